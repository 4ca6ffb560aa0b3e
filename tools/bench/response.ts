// From a key to its findings or its hits on screen, in Chromium, beside a bare CodeMirror.
import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { build, type Rolldown } from 'vite';
import { serveSite } from '../../src/cli/server.ts';
import { launchChromium } from '../browser.ts';
import { type KeyTime, timeKey } from './key-timer.ts';
import { median, printTable, printTarget, quantile, type Section } from './section.ts';

const KEYS = 200;
const WARM_UP_KEYS = 10;
const QUERIES = 'tests/fixtures/search/common.tsv';
/** Without these, each time would include an idle wait of up to 17 ms for the next tick of the screen. */
const UNTHROTTLED: readonly string[] = ['--disable-frame-rate-limit', '--disable-gpu-vsync'];

// Both texts end in a numbering. An I typed over its digit makes an error; a 2 typed over that mends it.
const LAST_LINE = '410 $k Université Lumière Lyon $n 2';
const EXAMPLE = [
  '093 $a kiz',
  '110 $k Université Lumière Lyon 2',
  '670 $a Homepage $u http://www.univ-lyon2.fr/',
  LAST_LINE,
];
const LARGE_RECORD = [
  ...EXAMPLE.slice(0, -1),
  ...Array.from({ length: 98 }, (_, index) => `410 $k Université de Lyon $b Faculté ${index} $h Lyon $4 nauv`),
  ...Array.from({ length: 98 }, (_, index) => `510 $k Institut des Sciences ${index} $4 vorg $9 (DE-588)...`),
  LAST_LINE,
];

async function typeOverLastCharacter(page: Page): Promise<KeyTime[]> {
  const times: KeyTime[] = [];
  await page.keyboard.press('ControlOrMeta+End');
  for (let key = 0; key < WARM_UP_KEYS + KEYS; key += 1) {
    await page.keyboard.press('Shift+ArrowLeft');
    times.push(await timeKey(page, key % 2 === 0 ? 'I' : '2'));
  }
  return times.slice(WARM_UP_KEYS);
}

async function timeEditor(page: Page, scope: string, lines: readonly string[]): Promise<KeyTime[]> {
  await page.locator(`${scope} [data-record]`).first().click();
  await page.locator(`${scope} .cm-content`).waitFor();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(lines.join('\n'));
  const times = await typeOverLastCharacter(page);
  const late = times.some(({ findings }, key) => findings === times[key - 1]?.findings);
  if (late) throw new Error(`In ${scope}, a key's findings were not on screen in the frame that was timed.`);
  return times;
}

async function timeBareEditor(page: Page, lines: readonly string[]): Promise<KeyTime[]> {
  const lib = { entry: 'tools/bench/bare-editor.ts', name: 'bareEditor', formats: ['iife' as const] };
  const [bundle] = (await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib },
  })) as Rolldown.RolldownOutput[];
  await page.addScriptTag({
    content: `${bundle?.output[0].code};bareEditor.start(${JSON.stringify(lines.join('\n'))})`,
  });
  await page.locator('.cm-content').click();
  return typeOverLastCharacter(page);
}

/** Every key of every query is a search, the broad first letters too. */
async function timeSearch(page: Page): Promise<KeyTime[]> {
  const lines = readFileSync(QUERIES, 'utf8').split('\n');
  const queries = lines.filter((line) => line && !line.startsWith('#')).map((line) => line.split('\t')[0] ?? '');
  await page.locator('main [data-result]').first().waitFor();
  await page.waitForLoadState('networkidle');
  const times: KeyTime[] = [];
  for (const query of queries) {
    await page.locator('main input[type=search]').fill('');
    for (const character of query) {
      // Playwright's keyboard has no key for an umlaut.
      if (character > '~') await page.keyboard.insertText(character);
      else times.push(await timeKey(page, character));
    }
  }
  return times;
}

async function inPage(browser: Browser, url: string, measure: (page: Page) => Promise<KeyTime[]>): Promise<number[]> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  await page.goto(url);
  const times = await measure(page);
  await page.close();
  return times.map(({ milliseconds }) => milliseconds);
}

export const benchResponse: Section = async () => {
  const [site, browser] = await Promise.all([serveSite({ root: 'dist', port: 0 }), launchChromium(UNTHROTTLED)]);
  console.log(`\nFrom a key to the frame that shows its result, in Chromium ${browser.version()}\n`);
  const cases: [label: string, url: string, measure: (page: Page) => Promise<KeyTime[]>, target?: number][] = [
    ['example', `${site.url}richtlinien/zaehlungen/`, (page) => timeEditor(page, '#lyon-2', EXAMPLE), 16],
    ['bare CodeMirror, same text', 'about:blank', (page) => timeBareEditor(page, EXAMPLE)],
    [
      `workbench, ${LARGE_RECORD.length} fields`,
      `${site.url}werkbank/`,
      (page) => timeEditor(page, 'main', LARGE_RECORD),
      50,
    ],
    ['bare CodeMirror, same text', 'about:blank', (page) => timeBareEditor(page, LARGE_RECORD)],
    ['warm search', `${site.url}suche/?q=Code`, timeSearch, 50],
  ];
  try {
    const results: { label: string; times: number[]; slow: number; target: number | undefined }[] = [];
    for (const [label, url, measure, target] of cases) {
      const times = await inPage(browser, url, measure);
      results.push({ label, times, slow: quantile(times, 0.95), target });
    }
    printTable([
      ['', 'keys', 'median ms', '95th percentile ms'],
      ...results.map(({ label, times, slow }) => [
        label,
        String(times.length),
        median(times).toFixed(1),
        slow.toFixed(1),
      ]),
    ]);
    return results
      .map(
        ({ label, slow, target }) =>
          !target || printTarget(`${label} within ${target} ms`, `${slow.toFixed(1)} ms`, slow <= target),
      )
      .every(Boolean);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
};
