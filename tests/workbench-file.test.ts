import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { check, convert } from '../rules-core/index.ts';
import { axeFindingsInBothSchemes } from './support/axe.ts';
import { sidewaysScroll } from './support/pages.ts';
import { describeRealRecords, recordFile } from './support/shared.ts';
import { useSite } from './support/site.ts';
import {
  button,
  chooseFile,
  downloadBy,
  dropFile,
  editorText,
  figures,
  foundRules,
  openWorkbench,
  rows,
} from './support/workbench.ts';

const site = useSite();
const folder = mkdtempSync(join(tmpdir(), 'gnd-workbench-'));
afterAll(() => rmSync(folder, { recursive: true }));

const MARKUP = '=1+1 <img src=x onerror=alert(1)> & "Co"; Köln';
const SMALL = [
  '110 Turnverein 2\n410 Turnverein$nII',
  '110 Alter Bund\n510 Neuer Verband$4nach',
  '110 Neuer Verband',
  '005 Tp1\n100 Muster, Erika',
  `110 ${MARKUP}\n510 Bund`,
].join('\n\n');

/** Every tenth record has an error. */
const many = (count) =>
  Array.from({ length: count }, (_, index) => `110 Chor Ort${index + 1}${index % 10 === 9 ? '\n510 Bund' : ''}`).join(
    '\n\n',
  );

function onDisk(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const ended = (page) => page.locator('[data-file=ended]').waitFor({ timeout: 90_000 });
const shown = (page) => page.locator('[data-shown]').textContent();

test('a dropped file is followed through to its downloads, and nothing is sent', async () => {
  const page = await openWorkbench(site);
  const requests = [];
  page.context().on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  await dropFile(page, onDisk('Export.txt.gz', gzipSync(Buffer.from(SMALL, 'latin1'))));
  await ended(page);
  expect(await page.locator('.file-panel header').textContent()).toContain('PICA3, Windows-1252');
  expect((await figures(page)).slice(0, 4)).toEqual(['5 Datensätze', '1 ohne Befund', '1 übersprungen', '2 Fehler']);

  await page.locator('[data-bar=chain-reciprocal]').click();
  await expect.poll(() => shown(page)).toBe('1 von 5');
  await rows(page).click();
  await expect.poll(() => editorText(page)).toBe('110 Alter Bund\n510 Neuer Verband$4nach');
  expect(await foundRules(page)).toEqual(['chain-reciprocal']);
  expect(await axeFindingsInBothSchemes(page)).toEqual([]);

  await button(page, 'Filter aufheben').click();
  await rows(page).filter({ hasText: MARKUP }).click();
  await expect.poll(() => editorText(page)).toContain(MARKUP);
  expect(await page.locator('main img[onerror]').count()).toBe(0);

  const csv = await downloadBy(page, 'Befunde als CSV');
  expect(csv.name).toBe('Export-befunde.csv');
  expect(csv.text).toMatch(
    /^\ufeffDatei;Datensatz;.*\r\nExport\.txt\.gz;1;;Turnverein 2;Fehler;numbering-arabic;410;2;/,
  );
  expect(csv.text).toContain(`;"'${MARKUP.replaceAll('"', '""')}";`);
  expect(csv.text).toContain(';chain-reciprocal;');
  const xml = await downloadBy(page, 'Datei umwandeln');
  expect(xml).toEqual({ name: 'Export-marcxml.xml', text: `${convert(SMALL, 'marcxml').text}\n` });
  expect(requests.filter((request) => !request.startsWith(`GET ${site.url('/_astro/')}`))).toEqual([]);
});

describeRealRecords('a real export', () => {
  test('is dropped, filtered, opened as lines and downloaded', async () => {
    const page = await openWorkbench(site);
    await dropFile(page, recordFile('hbz-2024-rebuilt.mrc'));
    await ended(page);
    expect(await figures(page)).toEqual(expect.arrayContaining(['279 Datensätze', '1 Fehler']));
    await page.getByLabel('Befund', { exact: true }).selectOption('error');
    await expect.poll(() => rows(page).allTextContents()).toEqual([expect.stringContaining('10050247-7')]);
    await rows(page).click();
    await expect.poll(() => foundRules(page)).toContain('entity-code');
    expect(await editorText(page)).toContain('075 ## $$b gib');

    expect((await downloadBy(page, 'Befunde als CSV')).text).toMatch(/;\(DE-588\)10050247-7;.*;Fehler;entity-code;/);
    await page.getByLabel('Ganze Datei als').selectOption('pica3');
    expect(check((await downloadBy(page, 'Datei umwandeln')).text).records).toHaveLength(279);
    expect(await page.locator('.file-exports [data-losses]').textContent()).toContain('Datensätze, zuerst Nr.');
    expect(await axeFindingsInBothSchemes(page)).toEqual([]);
  });
});

test('50,000 records are listed with few rows, filtered and opened by keyboard', async () => {
  const page = await openWorkbench(site);
  await chooseFile(page, 'viele.txt', many(50_000));
  await ended(page);
  expect(await figures(page)).toEqual(['50.000 Datensätze', '45.000 ohne Befund', '5.000 Fehler']);
  await page.getByRole('listbox').focus();
  for (const key of ['End', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => editorText(page)).toBe('110 Chor Ort49999');
  expect(await rows(page).count()).toBeLessThan(40);

  await page.locator('.sheet:focus').waitFor();
  await button(page, 'Zurück zur Liste').press('Enter');
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => editorText(page)).toBe('110 Chor Ort50000\n510 Bund');

  await page.getByLabel('Name oder Nummer').fill('ort4711');
  await expect.poll(() => shown(page)).toBe('11 von 50.000');
  await page.getByLabel('Regel', { exact: true }).selectOption('code-missing');
  await expect.poll(() => rows(page).allTextContents()).toEqual([expect.stringContaining('Ort47110')]);
  await page.getByLabel('Name oder Nummer').fill('<b>x</b>');
  await page.getByText('Kein Datensatz passt').waitFor();
  expect(await axeFindingsInBothSchemes(page)).toEqual([]);
});

test('a check shows its progress, is cancelled and started again', async () => {
  const page = await openWorkbench(site);
  const worker = page.waitForEvent('worker');
  // Unlike a click from outside, this comes at the first progress however fast the machine is.
  const cancelled = page.locator('main').evaluate(
    (main) =>
      new Promise((done) => {
        new MutationObserver((_changes, observer) => {
          if (!main.querySelector('progress')?.value) return;
          observer.disconnect();
          main.querySelector('.job-progress button').click();
          done();
        }).observe(main, { subtree: true, attributes: true });
      }),
  );
  await chooseFile(page, 'viele.txt', many(30_000));
  await Promise.all([worker, cancelled]);
  expect(await page.getByRole('alert').textContent()).toBe('Sie haben die Prüfung abgebrochen.');
  await expect.poll(() => page.workers()).toEqual([]);
  expect(await figures(page)).toEqual([]);
  expect(await axeFindingsInBothSchemes(page)).toEqual([]);

  const { promise: arrival, resolve: arrive } = Promise.withResolvers();
  await page.context().route('**/worker-*.js', (route) => arrival.then(() => route.continue()));
  await button(page, 'Noch einmal prüfen').click();
  await page.getByRole('progressbar').waitFor();
  expect(await axeFindingsInBothSchemes(page)).toEqual([]);
  arrive();
  await ended(page);
  expect(await figures(page)).toContain('30.000 Datensätze');
});

test('a file is checked again in another profile', async () => {
  const page = await openWorkbench(site);
  const bar = page.locator('[data-bar=top-organ-variant]');
  await chooseFile(page, 'export.txt', '110 Chor\n\n110 Sängerbund\n410 Sängerbund$bVorstand$4spio');
  await bar.waitFor();
  await page.getByLabel('Beispiel öffnen').selectOption('lyon-2');
  await button(page, 'Im Profil Übergangsregeln prüfen').click();
  await page.getByText('· Profil Übergangsregeln').waitFor();
  expect(await bar.count()).toBe(0);
  await page.getByLabel('Profil').selectOption('rda');
  await bar.waitFor();
});

test('a huge paste goes the way of a file', async () => {
  const page = await openWorkbench(site, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.locator('[data-record]').click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), many(20_000));
  await page.keyboard.press('Control+V');
  await expect.poll(() => figures(page)).toContain('20.000 Datensätze');
  expect(await editorText(page)).toBe('');
});

test('on a phone a small file is listed, and mended as a whole in the editor', async () => {
  const page = await openWorkbench(site, { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
  await chooseFile(page, `${'Sehrlangername'.repeat(6)}.txt`, SMALL);
  await button(page, 'Alle im Editor öffnen').tap();
  await button(page, 'Alle sicheren Korrekturen …').tap();
  await button(page, '1 Korrektur anwenden').tap();
  expect((await downloadBy(page, 'Herunterladen')).text).toBe(`${SMALL.replace('$nII', '$n2')}\n`);
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await axeFindingsInBothSchemes(page)).toEqual([]);
});

describe('bad input', () => {
  const XML = convert(many(3), 'marcxml').text;

  test.each([
    ['an empty file', '', 'leer'],
    ['a PDF', '%PDF-1.7\n1 0 obj', 'PDF-Dokument'],
    ['a letter', 'Sehr geehrte Damen und Herren', 'kein erkennbares Feld'],
    ['XML cut in its first record', XML.slice(0, 200), 'XML'],
    ['XML with entities', `<!DOCTYPE c [<!ENTITY a "b">]>\n${XML.replace(/^.*\n/, '')}`, 'Entitäten'],
    ['cut gzip', gzipSync(SMALL).subarray(0, 40), 'gzip'],
    ['a record past the limit', `110 ${'x'.repeat(1_100_000)}`, '1.000.000 Zeichen'],
  ])('%s gets one sentence and no result', async (_what, content, cause) => {
    const page = await openWorkbench(site);
    await chooseFile(page, 'export.mrc', content);
    expect(await page.getByRole('alert').textContent()).toContain(cause);
    expect(await page.locator('.file-panel').textContent()).not.toMatch(/Error|undefined|ohne Befund|0 Fehler/);
    expect(await figures(page)).toEqual([]);
  });

  test('a dropped folder gets one sentence', async () => {
    const page = await openWorkbench(site);
    await dropFile(page, folder);
    expect(await page.getByRole('alert').textContent()).toContain('Ordner');
  });

  test('the records before a cut are shown, and said to be only a part', async () => {
    const page = await openWorkbench(site);
    await chooseFile(page, 'export.xml', XML.slice(0, XML.indexOf('Ort3')));
    expect(await page.getByRole('alert').textContent()).toMatch(/^Datensatz 3, Zeile \d+, Spalte \d+: /);
    await page.getByText('nur für die Datensätze vor dieser Stelle').waitFor();
    expect(await figures(page)).toContain('2 Datensätze');
    expect(await axeFindingsInBothSchemes(page)).toEqual([]);
  });

  test('a damaged record is listed with its number and place between its neighbours', async () => {
    const page = await openWorkbench(site);
    await chooseFile(page, 'export.dat', '029A \x1faChor\x1e\n029A \x1faBund\x1ekaputt\x1e\n029A \x1faVerein\x1e\n');
    await expect.poll(() => figures(page)).toEqual(['3 Datensätze', '2 ohne Befund', '1 beschädigt', '1 Fehler']);
    expect(await rows(page).nth(1).textContent()).toMatch(/^2 .*Zeile 2, Spalte 13: /);
    await rows(page).nth(1).click();
    await expect.poll(() => foundRules(page)).toEqual(['syntax']);
  });
});
