import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

// The shell comes first: it is the same engine without a window around each page, and opens one three times as fast.
const CHROMIUM_NAMES: readonly string[] = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

const BY_HAND =
  'No browser could be installed. Run `npx playwright-core install --with-deps chromium`, or install Chrome ' +
  'and set CHROMIUM_PATH to it. On Ubuntu, the package `chromium` is only a stub for the snap.';

/**
 * Ubuntu's browser packages are scripts that fail until their snap is installed.
 * On Windows `--version` opens a window.
 */
function starts(file: string): boolean {
  return existsSync(file) && (process.platform === 'win32' || spawnSync(file, ['--version']).status === 0);
}

/** The browser that the environment variable names, or else the first of `names` on the PATH that starts. */
export function findBrowser(variable: string, names: readonly string[]): string | undefined {
  const setting = process.env[variable];
  if (setting && !existsSync(setting)) throw new Error(`${variable} names no file: ${setting}`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return setting || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(starts);
}

function findChromium(): string | undefined {
  return findBrowser('CHROMIUM_PATH', CHROMIUM_NAMES) ?? [chromium.executablePath()].find(starts);
}

/** The commands that install a Chromium. `system` is the text of /etc/os-release. */
export function installCommands(system: string, isRoot: boolean): string[][] {
  if (isRoot && /^ID="?debian"?$/m.test(system))
    return [
      ['apt-get', 'update', '-qq'],
      ['apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium-headless-shell'],
    ];
  const libraries = isRoot ? ['--with-deps'] : [];
  return [[process.execPath, 'node_modules/playwright-core/cli.js', 'install', ...libraries, 'chromium']];
}

function install(): void {
  const system = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const [command = '', ...args] of installCommands(system, process.getuid?.() === 0)) {
    console.log(`No working browser in CHROMIUM_PATH or on the PATH. Running: ${command} ${args.join(' ')}`);
    try {
      execFileSync(command, args, { stdio: 'inherit', env });
    } catch (cause) {
      throw new Error(BY_HAND, { cause });
    }
  }
}

/** The path of a Chromium, which is installed first if there is none. */
export function ensureChromium(): string {
  const present = findChromium();
  if (present) return present;
  install();
  const path = findChromium();
  if (!path) throw new Error(BY_HAND);
  return path;
}

const DISABLED_FEATURES: readonly string[] = [
  // A full Chromium starts processes for its own address bar with every clean profile,
  // which doubles the cost of a test.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton',
  // The flag replaces Playwright's own, so what these tests need of that stands here again.
  'AimEnabled,HttpsUpgrades,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch,PaintHolding',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,ThirdPartyStoragePartitioning',
];

/** No test or benchmark can then reach another host, whatever a page asks for. */
const ONLY_THIS_MACHINE = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';

export function launchChromium(flags: readonly string[] = [], withBackCache = false): Promise<Browser> {
  const args = [
    ONLY_THIS_MACHINE,
    '--disable-gpu',
    '--disable-quic',
    `--disable-features=${DISABLED_FEATURES.join()}`,
    ...flags,
  ];
  // Playwright turns off the back/forward cache, which a reader's browser has.
  const ignoreDefaultArgs = withBackCache ? ['--disable-back-forward-cache'] : [];
  if (withBackCache) args.push('--enable-bfcache');
  return chromium.launch({ executablePath: ensureChromium(), args, ignoreDefaultArgs });
}
