// Installs the dependencies unless they match the lock file. Plain JavaScript: it runs before Node 24 is there.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.lock-hash';
const hash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hash) {
  console.log('Installiere die Abhängigkeiten …');
  // No scripts: `prepare` would build, and the caller does that next. Astro's engine warnings do not apply.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --loglevel=error';
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, hash);
}
