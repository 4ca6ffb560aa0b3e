// A file of 100 MB in the workbench: opened, edited, reloaded and downloaded in Chromium,
// beside the command on the same file.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { serveSite } from '../../src/cli/server.ts';
import { launchChromium } from '../browser.ts';
import { printTable, printTarget, type Section } from './section.ts';

const SIZE = 100_000_000;
const SOURCE = 'Prüfung der Werkbank';
const PATIENCE_MS = 600_000;

async function seconds(work: () => unknown): Promise<string> {
  const start = performance.now();
  await work();
  return ((performance.now() - start) / 1000).toFixed(1);
}

async function addField(page: Page): Promise<void> {
  await page.locator('[data-record] .cm-content').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText(`\n670 ## $$a ${SOURCE}`);
}

async function download(page: Page, path: string): Promise<void> {
  await page.getByRole('button', { name: 'Herunterladen', exact: true }).click();
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Ganze Datei mit' }).click();
  await (await started).saveAs(path);
}

function changedRecords(before: string, after: string): string[] {
  const [old, now] = [before, after].map((path) => readFileSync(path, 'utf8').split('\u001d'));
  return now?.length === old?.length ? (now ?? []).filter((record, at) => record !== old?.[at]) : (now ?? []);
}

export const benchWorkbench: Section = async ({ sample }) => {
  const folder = mkdtempSync(join(tmpdir(), 'gnd-bench-'));
  const [input, output] = [join(folder, 'export.mrc'), join(folder, 'mended.mrc')];
  const bytes = readFileSync(sample);
  writeFileSync(input, Buffer.concat(Array.from({ length: Math.ceil(SIZE / bytes.length) }, () => bytes)));
  const command = (...args: string[]): Promise<string> =>
    seconds(() => spawnSync(process.execPath, ['lib/src/cli/main.js', ...args, input], { stdio: 'ignore' }));
  const [site, browser] = await Promise.all([serveSite({ root: 'dist', port: 0 }), launchChromium()]);
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(`${site.url}werkbank/`);
    const checking = await seconds(async () => {
      await page.locator('input[type=file]').setInputFiles(input);
      await page.locator('[data-file=ended]').waitFor();
    });
    await addField(page);
    await page.locator('[data-saved=true]').waitFor();
    const restoring = await seconds(async () => {
      await page.reload();
      await page.locator('[data-file=ended]').waitFor();
    });
    const writing = await seconds(() => download(page, output));
    const fixing = await seconds(async () => {
      await page.getByRole('button', { name: 'Sichere Korrekturen' }).click();
      await page.locator('dialog [role=status]:not(:empty)').waitFor();
    });
    console.log(`\n100 MB of ISO 2709 in the workbench, in Chromium ${browser.version()}\n`);
    printTable([
      ['', 'workbench s', 'command s'],
      ['check', checking, await command('check')],
      ['open again with one edit', restoring, ''],
      ['download with one edit', writing, ''],
      ['find the safe fixes', fixing, await command('fix', '--diff')],
    ]);
    const changed = changedRecords(input, output);
    const isExact = changed.length === 1 && changed.every((record) => record.includes(SOURCE));
    return printTarget('the download differs in the edited record alone', `${changed.length} changed`, isExact);
  } finally {
    await Promise.all([browser.close(), site.close()]);
    rmSync(folder, { recursive: true });
  }
};
