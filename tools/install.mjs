// Installs the dependencies unless they match the lock file. Plain JavaScript: it runs before Node 24 is there.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, resolve, sep } from 'node:path';

const STAMP = 'node_modules/.lock-hash';
const RETIRED_NODE = '.cache/retired-node';
const hash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

const isInstalledHere = (path) => resolve(path).startsWith(resolve('node_modules') + sep);

function install() {
  // No scripts: `prepare` would build, and the caller does that next. Astro's engine warnings do not apply.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --loglevel=error';
  // npm must not run on the Node that it is about to delete.
  const folders = (process.env.PATH ?? '').split(delimiter);
  process.env.PATH = folders.filter((folder) => !isInstalledHere(folder)).join(delimiter);
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}

/** `npm ci` empties node_modules, where this Node lies. Windows can move a running program, but not delete it. */
function installBesideOwnNode() {
  mkdirSync(dirname(RETIRED_NODE), { recursive: true });
  renameSync(process.execPath, RETIRED_NODE);
  const status = install();
  // Where npm gave up before it deleted anything, the old installation stays whole.
  if (existsSync(dirname(process.execPath)) && !existsSync(process.execPath))
    renameSync(RETIRED_NODE, process.execPath);
  return status;
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hash) {
  console.log('Installiere die Abhängigkeiten …');
  const status = process.platform === 'win32' && isInstalledHere(process.execPath) ? installBesideOwnNode() : install();
  if (status !== 0) process.exit(status);
  writeFileSync(STAMP, hash);
}
