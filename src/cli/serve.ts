import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { DEFAULT_PORT, EXIT, type ExitCode, readCall, UsageError } from './call.ts';
import { type SiteOptions, type SiteServer, serveSite } from './server.ts';
import { codeOf, print } from './terminal.ts';

const SPARE_PORTS = 20;

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new UsageError(`„${text}“ ist kein Port. Möglich sind ganze Zahlen von 0 bis 65535.`);
  return Number(text);
}

/** The path that a site was built for, as the address of its icon shows it. */
export function baseOf(homePage: string): string {
  return /href="(\/[^"]*?)favicon\.svg"/.exec(homePage)?.[1] ?? '/';
}

/** Takes the first free port among `port` and the `spare` ones after it. */
export async function serveOnFreePort(options: SiteOptions, spare: number): Promise<SiteServer> {
  try {
    return await serveSite(options);
  } catch (error) {
    const code = codeOf(error);
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    if (spare > 0) return serveOnFreePort({ ...options, port: options.port + 1 }, spare - 1);
    const state = code === 'EACCES' ? 'ist gesperrt' : 'ist schon belegt';
    throw new Error(`Port ${options.port} ${state}. Wählen Sie mit --port einen anderen.`);
  }
}

export async function serve(args: string[]): Promise<ExitCode> {
  const { options, files } = readCall(args, ['port']);
  if (files.length > 0) throw new UsageError(`Der Befehl serve nimmt keine Angabe wie „${files[0]}“.`);
  const port = options.port === undefined ? DEFAULT_PORT : readPort(options.port);
  const root = join(dirname(createRequire(import.meta.url).resolve('gnd-regeln/package.json')), 'dist');
  const home = join(root, 'index.html');
  if (!existsSync(home)) throw new Error('Die Website ist noch nicht gebaut. Rufen Sie zuerst „npm run build“ auf.');

  const base = baseOf(readFileSync(home, 'utf8'));
  const { url } = await serveOnFreePort({ root, port, base }, options.port === undefined ? SPARE_PORTS : 0);
  await print(`GND-Regeln läuft unter ${url}\nBeenden mit Strg+C.\n`);
  return EXIT.ok;
}
