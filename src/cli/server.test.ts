import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { baseOf, serveOnFreePort } from './serve.ts';
import { serveSite } from './server.ts';

const folder = mkdtempSync(join(tmpdir(), 'gnd-regeln-'));
const root = join(folder, 'site');
let server;

beforeAll(async () => {
  mkdirSync(join(root, 'über'), { recursive: true });
  const files = { 'index.html': 'home', '404.html': 'missing', 'über/index.html': 'about', '../site.txt': 'outside' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  symlinkSync(folder, join(root, 'link'), 'junction');
  server = await serveSite({ root, port: 0 });
});
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike `fetch`, this sends the path as it is. */
const ask = (path, method = 'GET', url = server.url) =>
  new Promise((resolve, reject) => {
    const answer = async (response) =>
      resolve({ status: response.statusCode, ...response.headers, body: (await response.toArray()).join('') });
    request(url, { path, method }, answer).on('error', reject).end();
  });

it('serves pages on loopback', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await ask('/')).toMatchObject({ status: 200, 'content-type': 'text/html; charset=utf-8', body: 'home' });
  expect(await ask('/%C3%BCber/?q=1')).toMatchObject({ status: 200, body: 'about' });
  expect(await ask('//%C3%BCber?q=1')).toMatchObject({ status: 301, location: '/%C3%BCber/?q=1' });
  expect(await ask('/', 'HEAD')).toMatchObject({ status: 200, body: '' });
  expect(await ask('/', 'POST')).toMatchObject({ status: 405 });
});

it.for(['/nichts', '/../site.txt', '/..%2fsite.txt', '/%2e%2e/site.txt', '/link/site.txt', '/%00', '/%'])(
  'answers %s with the 404 page',
  async (path) => {
    expect(await ask(path)).toMatchObject({ status: 404, body: 'missing' });
  },
);

it('serves a site under the path that it was built for', async () => {
  const nested = await serveSite({ root, port: 0, base: baseOf('<link rel="icon" href="/gnd/favicon.svg">') });
  onTestFinished(nested.close);
  expect(await ask('/gnd/', 'GET', nested.url)).toMatchObject({ status: 200, body: 'home' });
  expect(await ask('/index.html', 'GET', nested.url)).toMatchObject({ status: 404 });
});

it('moves on from a busy port only where it may', async () => {
  const port = Number(new URL(server.url).port);
  await expect(serveOnFreePort({ root, port }, 0)).rejects.toThrow(`Port ${port} ist schon belegt`);
  const next = await serveOnFreePort({ root, port }, 20);
  onTestFinished(next.close);
  expect(Number(new URL(next.url).port)).toBeGreaterThan(port);
});
