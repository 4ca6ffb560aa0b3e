import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES: readonly string[] = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

function onPath(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
}

function installed(): string | undefined {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH names no file: ${setting}`);
  return setting || onPath() || [chromium.executablePath()].find((file) => existsSync(file));
}

function install(): void {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.log("No browser in CHROMIUM_PATH or on the PATH: installing Debian's chromium.");
    execFileSync('apt-get', ['update', '-qq'], options);
    execFileSync('apt-get', ['install', '-y', '-qq', 'chromium'], options);
  } else {
    console.log("No browser in CHROMIUM_PATH or on the PATH: installing Playwright's Chromium.");
    execFileSync(process.execPath, ['node_modules/playwright-core/cli.js', 'install', 'chromium'], options);
  }
}

/** The path of a Chromium, which is installed first if there is none. */
export function ensureChromium(): string {
  if (!installed()) install();
  const path = installed();
  if (!path) throw new Error('No browser could be installed. Set CHROMIUM_PATH to a Chromium or Chrome.');
  return path;
}

export function launchChromium(flags: readonly string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChromium(), args: ['--disable-gpu', '--disable-quic', ...flags] });
}
