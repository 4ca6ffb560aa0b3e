// From a key to its underline and verdict, or its hits, on screen: in Chromium, beside a bare CodeMirror.
import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { build, type Rolldown } from 'vite';
import { PAUSE_MS } from '../../components/editor/pause.ts';
import { serveSite } from '../../src/cli/server.ts';
import { launchChromium } from '../browser.ts';
import { timeKey, timeList } from './key-timer.ts';
import { median, printTable, printTarget, quantile, type Section } from './section.ts';

const KEYS = 300;
const WARM_UP_KEYS = 10;
const LIST_KEYS = 20;
const MAX_RATIO = 1.8;
const SEARCH_MS = 50;
const QUERIES = 'tests/fixtures/search/common.tsv';
/** Without these, each time would include an idle wait of up to 17 ms for the next tick of the screen. */
const UNTHROTTLED: readonly string[] = ['--disable-frame-rate-limit', '--disable-gpu-vsync'];

// Both texts end in a numbering. An I typed over its digit makes an error; a 1 typed over that mends it.
const LAST_LINE = '410 $k Université Claude Bernard Lyon $n 1';
const EXAMPLE = [
  '093 $a kiz',
  '110 $k Université Claude Bernard Lyon 1',
  '670 $a Homepage $u http://www.univ-lyon1.fr/',
  LAST_LINE,
];
const LARGE_RECORD = [
  ...EXAMPLE.slice(0, -1),
  ...Array.from({ length: 98 }, (_, index) => `410 $k Université de Lyon $b Faculté ${index} $h Lyon $4 nauv`),
  ...Array.from({ length: 98 }, (_, index) => `510 $k Institut des Sciences ${index} $4 vorg $9 (DE-588)...`),
  LAST_LINE,
];

interface EditorCase {
  label: string;
  path: string;
  scope: string;
  lines: readonly string[];
}

const CASES: readonly EditorCase[] = [
  { label: 'example', path: 'richtlinien/zaehlungen/', scope: '#lyon-2', lines: EXAMPLE },
  { label: `workbench, ${LARGE_RECORD.length} fields`, path: 'werkbank/', scope: 'main', lines: LARGE_RECORD },
];

const characterOf = (key: number): string => (key % 2 === 0 ? 'I' : '1');

async function open(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  await page.goto(url);
  return page;
}

async function openEditor(browser: Browser, site: string, { path, scope, lines }: EditorCase): Promise<Page> {
  const page = await open(browser, site + path);
  await page.locator(`${scope} [data-record]`).first().click();
  await page.locator(`${scope} .cm-content`).waitFor();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(lines.join('\n'));
  await page.keyboard.press('ControlOrMeta+End');
  return page;
}

async function openBareEditor(browser: Browser, { lines }: EditorCase): Promise<Page> {
  const lib = { entry: 'tools/bench/bare-editor.ts', name: 'bareEditor', formats: ['iife' as const] };
  const [bundle] = (await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib },
  })) as Rolldown.RolldownOutput[];
  const page = await open(browser, 'about:blank');
  await page.addScriptTag({
    content: `${bundle?.output[0].code};bareEditor.start(${JSON.stringify(lines.join('\n'))})`,
  });
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+End');
  return page;
}

/** The two editors take turns key by key, so whatever else the machine does slows both alike. */
async function timeKeys(ours: Page, bare: Page, { scope }: EditorCase): Promise<{ ours: number[]; bare: number[] }> {
  const times = { ours: [] as number[], bare: [] as number[] };
  const watched = [`${scope} [data-verdict="error"]`, `${scope} .underline-error`];
  for (let key = 0; key < WARM_UP_KEYS + KEYS; key += 1) {
    const character = characterOf(key);
    await ours.keyboard.press('Shift+ArrowLeft');
    const { milliseconds, seen } = await timeKey(ours, character, watched);
    if (seen.some((found) => found.length > 0 !== (character === 'I')))
      throw new Error(`In ${scope}, a key's underline and verdict were not on screen in the frame that was timed.`);
    times.ours.push(milliseconds);
    await bare.keyboard.press('Shift+ArrowLeft');
    times.bare.push((await timeKey(bare, character, watched)).milliseconds);
  }
  return { ours: times.ours.slice(WARM_UP_KEYS), bare: times.bare.slice(WARM_UP_KEYS) };
}

async function timeLists(page: Page): Promise<number[]> {
  const times: number[] = [];
  await page.waitForTimeout(2 * PAUSE_MS);
  for (let key = 0; key < LIST_KEYS; key += 1) {
    await page.keyboard.press('Shift+ArrowLeft');
    times.push(await timeList(page, characterOf(key)));
  }
  return times;
}

/** Every key of every query is a search, the broad first letters too. */
async function timeSearch(page: Page): Promise<number[]> {
  const lines = readFileSync(QUERIES, 'utf8').split('\n');
  const queries = lines.filter((line) => line && !line.startsWith('#')).map((line) => line.split('\t')[0] ?? '');
  await page.locator('main [data-result]').first().waitFor();
  await page.waitForLoadState('networkidle');
  const times: number[] = [];
  for (const query of queries) {
    await page.locator('main input[type=search]').fill('');
    for (const character of query) {
      // Playwright's keyboard has no key for an umlaut.
      if (character > '~') await page.keyboard.insertText(character);
      else times.push((await timeKey(page, character)).milliseconds);
    }
  }
  return times;
}

const slow = (times: readonly number[]): number => quantile(times, 0.95);

function row(label: string, times: readonly number[]): string[] {
  return [label, String(times.length), median(times).toFixed(1), slow(times).toFixed(1)];
}

export const benchResponse: Section = async () => {
  const [site, browser] = await Promise.all([serveSite({ root: 'dist', port: 0 }), launchChromium(UNTHROTTLED)]);
  console.log(`\nFrom a key to the frame that shows its result, in Chromium ${browser.version()}\n`);
  const rows = [['', 'keys', 'median ms', '95th percentile ms']];
  const targets: Parameters<typeof printTarget>[] = [];
  try {
    for (const editorCase of CASES) {
      const { label } = editorCase;
      const pages = [
        await openEditor(browser, site.url, editorCase),
        await openBareEditor(browser, editorCase),
      ] as const;
      const { ours, bare } = await timeKeys(...pages, editorCase);
      rows.push(
        row(`${label}: underline and verdict`, ours),
        row('  bare CodeMirror, same text', bare),
        row(`  list of findings, with its pause of ${PAUSE_MS} ms`, await timeLists(pages[0])),
      );
      const ratio = slow(ours) / slow(bare);
      targets.push([`${label} within ${MAX_RATIO} times a bare CodeMirror`, ratio.toFixed(2), ratio <= MAX_RATIO]);
      await Promise.all(pages.map((page) => page.close()));
    }
    const search = await timeSearch(await open(browser, `${site.url}suche/?q=Code`));
    rows.push(row('warm search', search));
    targets.push([`warm search within ${SEARCH_MS} ms`, `${slow(search).toFixed(1)} ms`, slow(search) <= SEARCH_MS]);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
  printTable(rows);
  return targets.map((target) => printTarget(...target)).every(Boolean);
};
