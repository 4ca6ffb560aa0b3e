import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';

export interface SiteOptions {
  root: string;
  /** 0 takes any free port. */
  port: number;
  /** The path that the site was built for, with both slashes. */
  base?: string;
  /** Sent with every response, as a host would. */
  headers?: Readonly<Record<string, string>>;
}

export interface SiteServer {
  url: string;
  close(): Promise<void>;
}

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.xml': 'application/xml',
};

/** The real path of what an address names, unless it is missing or lies outside the site. */
async function locate(root: string, path: string): Promise<string | undefined> {
  try {
    const file = await realpath(join(root, decodeURIComponent(path)));
    return file === root || file.startsWith(root + sep) ? file : undefined;
  } catch {
    return undefined;
  }
}

async function respond(root: string, base: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const { pathname, search } = new URL(`http://localhost${request.url?.replace(/^\/*/, '/')}`);
  const path = `${pathname}/`.startsWith(base) ? pathname.slice(base.length - 1) : undefined;
  let file = path === undefined ? undefined : await locate(root, path);
  if (file && (await stat(file)).isDirectory()) {
    if (!pathname.endsWith('/')) {
      response.writeHead(301, { Location: `${pathname.replace(/^\/+/, '/')}/${search}` }).end();
      return;
    }
    file = await locate(root, `${path}index.html`);
  }
  const sent = file ?? (await locate(root, '404.html'));
  response.writeHead(file ? 200 : 404, {
    'Content-Type': TYPES[extname(sent ?? '.txt')] ?? 'application/octet-stream',
    'X-Content-Type-Options': 'nosniff',
  });
  if (sent && request.method === 'GET') await pipeline(createReadStream(sent), response);
  else response.end();
}

export async function serveSite({ root, port, base = '/', headers = {} }: SiteOptions): Promise<SiteServer> {
  const realRoot = await realpath(root);
  const server = createServer((request, response) => {
    response.setHeaders(new Map(Object.entries(headers)));
    respond(realRoot, base, request, response).catch(() => response.destroy());
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
