import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { check, convert } from '../rules-core/index.ts';
import { serveSite } from '../src/cli/server.ts';
import { ensureChromium } from '../tools/browser.ts';
import { axeFindings } from './support/axe.ts';
import { sidewaysScroll } from './support/pages.ts';
import { describeRealRecords, recordFile } from './support/shared.ts';
import { useSite } from './support/site.ts';
import {
  button,
  chooseFile,
  downloadBy,
  downloadOfFile,
  dropFile,
  editorText,
  figures,
  foundRules,
  hydrated,
  openWorkbench,
  refuseToLeave,
  rows,
  tab,
  write,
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

const WHOLE = 'Ganze Datei mit Ihren Änderungen';

test('a dropped file is mended by hand and by the safe fixes, and its downloads hold that and no more', async () => {
  const saved = (text) => Buffer.from(`${text}\n`.replaceAll('\n', '\r\n'), 'latin1');
  const page = await openWorkbench(site);
  const requests = [];
  page.context().on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  const path = onDisk('Export.txt.gz', gzipSync(saved(SMALL)));
  await dropFile(page, path);
  await ended(page);
  // The work does not depend on the file staying where it was.
  rmSync(path);
  expect(await page.locator('.file-bar').textContent()).toContain('PICA3, Windows-1252');
  expect(await figures(page)).toEqual(['5 Datensätze', '1 ohne Befund', '1 übersprungen', '2 Fehler', '2 Warnungen']);
  expect(await page.locator('.row-number').allTextContents()).toEqual(['Nr. 5', 'Nr. 1', 'Nr. 2']);
  expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);

  const findings = await downloadOfFile(page, 'Offene Befunde als CSV');
  expect(findings.name).toBe('Export-befunde.csv');
  expect(findings.text).toMatch(
    /^\ufeffDatei;Datensatz;.*\r\nExport\.txt\.gz;1;;Turnverein 2;Fehler;numbering-arabic;410;2;/,
  );
  expect(findings.text).toContain(`;"'${MARKUP.replaceAll('"', '""')}";`);

  await expect.poll(() => editorText(page)).toContain(MARKUP);
  expect(await page.locator('main img[onerror]').count()).toBe(0);
  await write(page, '$4adue');
  await page.locator('[data-rule=web-markup] .set-aside').click();
  for (const key of ['Alt+ArrowDown', 'Alt+ArrowDown']) await page.keyboard.press(key);
  await expect.poll(() => foundRules(page)).toEqual(['chain-reciprocal']);
  await page.getByRole('button', { name: 'Nr. 3: Neuer Verband' }).click();
  await expect.poll(() => editorText(page)).toBe('110 Neuer Verband');
  await write(page, '\n510 Alter Bund$4vorg');
  await page.locator('[data-bar=chain-reciprocal]').waitFor({ state: 'detached' });
  expect(await axeFindings(page)).toEqual([]);

  await button(page, 'Sichere Korrekturen …').click();
  await expect.poll(() => page.getByRole('dialog').locator('del, ins').allTextContents()).toEqual(['II', '2']);
  await button(page, '1 Korrektur anwenden').click();
  await page.getByText('Kein Befund ist mehr offen').waitFor();
  await button(page, 'Alle zurücknehmen').click();
  await page.locator('[data-bar=numbering-arabic]').waitFor();
  await button(page, 'Wiederholen').click();

  const mended = SMALL.replace('$nII', '$n2')
    .replace('510 Bund', '510 Bund$4adue')
    .replace('110 Neuer Verband', '110 Neuer Verband\n510 Alter Bund$4vorg');
  expect(await downloadBy(page, 'Berichtigte Datei herunterladen', 'latin1')).toEqual({
    name: 'Export-korrigiert.txt',
    text: saved(mended).toString('latin1'),
  });
  const changed = mended.split('\n\n').filter((record) => !SMALL.split('\n\n').includes(record));
  expect((await downloadOfFile(page, 'Nur die geänderten Datensätze', 'latin1')).text).toBe(
    saved(changed.join('\n\n')).toString('latin1'),
  );
  expect((await downloadOfFile(page, 'Liste der Änderungen als CSV')).text.split('\r\n').slice(1)).toEqual([
    '1;;Turnverein 2;410 Turnverein$nII;410 Turnverein$n2',
    '3;;Neuer Verband;;510 Alter Bund$4vorg',
    expect.stringMatching(/^5;;"'=1.*;510 Bund;510 Bund\$4adue$/),
    '',
  ]);
  expect(await downloadOfFile(page, 'Umgewandelt in MARCXML')).toEqual({
    name: 'Export-marcxml.xml',
    text: `${convert(mended, 'marcxml').text}\n`,
  });
  expect(requests.filter((request) => !request.startsWith(`GET ${site.url('/_astro/')}`))).toEqual([]);
});

const saved = (page) => page.locator('[data-saved=true]').waitFor({ state: 'attached' });

test('work survives the browser, and goes on when the server is gone', async () => {
  const server = await serveSite({ root: 'dist', port: 0 });
  onTestFinished(() => server.close().catch(() => {}));
  async function startBrowser() {
    const options = { executablePath: ensureChromium(), args: ['--disable-gpu'] };
    const browser = await chromium.launchPersistentContext(join(folder, 'profile'), options);
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${server.url}werkbank/`);
    await hydrated(page);
    return page;
  }
  const file = '110 Chor\n043 XA-QQ;XA-ZZ\n\n110 Turnverein 2\n410 Turnverein$nII\n\n110 Bund\n410 B\n410 B\n';

  const today = await startBrowser();
  await chooseFile(today, 'export.txt', file);
  await rows(today).getByText('Turnverein').click();
  await today.locator('[data-rule=numbering-arabic] [data-fix]').click();
  await rows(today).getByText('Chor').click();
  await button(today, 'Zurückstellen').first().dblclick();
  await expect.poll(() => today.locator('.aside-list li').count()).toBe(1);
  await saved(today);
  await today.context().close();

  const page = await startBrowser();
  await ended(page);
  await server.close();
  expect(await page.locator('.aside-list').textContent()).toContain('XA-QQ');
  expect((await downloadOfFile(page, WHOLE)).text).toBe(file.replace('$nII', '$n2'));
  expect((await downloadOfFile(page, 'Offene Befunde als CSV')).text.match(/XA-(QQ|ZZ)/g)).toEqual(['XA-ZZ']);
  await button(page, 'Sichere Korrekturen …').click();
  await button(page, '1 Korrektur anwenden').click();
  await page.locator('[data-bar=duplicate-name]').waitFor({ state: 'detached' });
});

test('neither a wrong file nor a second window takes the work away, and the reader deletes it', async () => {
  const page = await openWorkbench(site);
  const warnings = refuseToLeave(page);
  await chooseFile(page, 'export.xml', convert('110 Chor', 'marcxml').text);
  await ended(page);
  await write(page, '\nhalb getippt');
  await button(page, 'Herunterladen').click();
  await button(page, WHOLE).click();
  await page.getByText('Datensatz 1 lässt sich so nicht in die Datei schreiben').waitFor();

  await chooseFile(page, 'brief.pdf', '%PDF-1.7\n1 0 obj');
  await page.getByText('„brief.pdf“ wurde nicht geöffnet').waitFor();
  await chooseFile(page, 'neu.txt', SMALL);
  await page.getByRole('dialog').getByRole('button', { name: 'Abbrechen' }).click();
  await saved(page);

  const second = await page.context().newPage();
  await second.goto(page.url());
  await expect.poll(() => editorText(second)).toContain('halb getippt');
  await button(second, 'Verwerfen').click();
  await write(second, ' & Co');
  await saved(second);
  await second.close();
  await page.getByText('Ein anderes Fenster').waitFor();
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => warnings).toEqual(['beforeunload']);
  await button(page, 'Stand des anderen Fensters laden').click();
  await expect.poll(() => editorText(page)).toContain('& Co');
  expect((await downloadOfFile(page, WHOLE)).text).toBe(convert('110 Chor & Co', 'marcxml').text);

  await button(page, 'Aus dem Browser löschen').click();
  await button(page, 'Arbeit löschen und schließen').click();
  await expect.poll(() => page.evaluate(countStored)).toBe(0);
});

function countStored() {
  return new Promise((done) => {
    indexedDB.open('gnd-regeln:datei:v1').onsuccess = ({ target: { result: database } }) => {
      database.transaction('work').objectStore('work').count().onsuccess = ({ target }) => done(target.result);
    };
  });
}

describeRealRecords('a real export', () => {
  test('opens on its one error, which is mended in ISO 2709 and nothing else', async () => {
    const path = recordFile('hbz-2024-rebuilt.mrc');
    const page = await openWorkbench(site);
    await dropFile(page, path);
    await ended(page);
    expect(await figures(page)).toEqual(expect.arrayContaining(['279 Datensätze', '1 Fehler']));
    await expect.poll(() => editorText(page)).toContain('075 ## $$b gib');
    await page.keyboard.press('Enter');
    await page.locator('[data-record] :focus').waitFor();
    for (const key of ['Backspace', 'Backspace', 'Backspace']) await page.keyboard.press(key);
    await page.keyboard.insertText('kiz');
    await expect.poll(() => figures(page)).not.toContain('1 Fehler');

    const { text } = await downloadOfFile(page, WHOLE, 'latin1');
    expect(text === readFileSync(path, 'latin1').replace('\x1fbgib', '\x1fbkiz')).toBe(true);
    expect((await downloadOfFile(page, 'Liste der Änderungen als CSV')).text).toMatch(
      /\(DE-588\)10050247-7;.*gib.*kiz/,
    );
    expect(check((await downloadOfFile(page, 'Umgewandelt in PICA3')).text).records).toHaveLength(279);
    expect(await page.locator('[data-losses]').textContent()).toContain('Datensätze, zuerst Nr.');
  });
});

test('50,000 records are listed with few rows, filtered and opened by keyboard', async () => {
  const page = await openWorkbench(site);
  await chooseFile(page, 'viele.txt', many(50_000));
  await ended(page);
  expect(await figures(page)).toEqual(['50.000 Datensätze', '45.000 ohne Befund', '5.000 Fehler']);
  await page.locator('[role=listbox]:focus').waitFor();
  for (const key of ['End', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => editorText(page)).toBe('110 Chor Ort49990\n510 Bund');
  expect(await rows(page).count()).toBeLessThan(40);
  await page.locator('[data-record] :focus').waitFor();
  await page.keyboard.press('Alt+ArrowUp');
  await expect.poll(() => editorText(page)).toBe('110 Chor Ort49980\n510 Bund');

  await page.getByLabel('Name oder Nummer').fill('ort4711');
  await expect.poll(() => shown(page)).toBe('11 von 50.000');
  await page.locator('[data-bar=code-missing]').click();
  await expect.poll(() => rows(page).allTextContents()).toEqual([expect.stringContaining('Ort47110')]);
  await page.getByLabel('Name oder Nummer').fill('<b>x</b>');
  await page.getByText('Kein Datensatz passt').waitFor();
  expect(await axeFindings(page)).toEqual([]);
});

test('a check shows its progress, is cancelled and started again', async () => {
  const page = await openWorkbench(site);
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
  await cancelled;
  expect(await page.getByRole('alert').textContent()).toBe('Sie haben die Prüfung abgebrochen.');
  expect(await figures(page)).toEqual([]);
  expect(await axeFindings(page)).toEqual([]);

  await button(page, 'Noch einmal prüfen').click();
  await ended(page);
  expect(await figures(page)).toContain('30.000 Datensätze');
});

test('a file does not take the profile of an example, and is checked again in another', async () => {
  const page = await openWorkbench(site);
  const bar = page.locator('[data-bar=top-organ-variant]');
  await page.getByLabel('Beispiel öffnen').selectOption('lyon-2');
  await page.getByText('nach den Übergangsregeln von 2012').waitFor();
  await chooseFile(page, 'export.txt', '110 Chor\n\n110 Sängerbund\n410 Sängerbund$bVorstand$4spio');
  await bar.waitFor();
  await page.getByLabel('Profil').selectOption('gnd-2012');
  await bar.waitFor({ state: 'detached' });
  await button(page, 'Nach RDA prüfen').click();
  await bar.waitFor();
});

test('a huge paste goes the way of a file', async () => {
  const page = await openWorkbench(site, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.locator('[data-record]').click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), many(20_000));
  await page.keyboard.press('Control+V');
  await expect.poll(() => figures(page)).toContain('20.000 Datensätze');
  await tab(page, 'Entwurf').click();
  await expect.poll(() => editorText(page)).toBe('');
});

test('on a phone a finding is fixed, and another set aside and taken up again', async () => {
  const page = await openWorkbench(site, { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
  await chooseFile(page, `${'Sehrlangername'.repeat(6)}.txt`, SMALL.replace(MARKUP, 'Chor'));
  await page.locator('[data-rule=numbering-arabic] [data-fix]').tap();
  await button(page, 'Erledigt, weiter zum nächsten').tap();
  await button(page, 'Zurückstellen').tap();
  await expect.poll(() => page.locator('[data-done]').textContent()).toBe('2 von 3 erledigt');
  expect((await downloadOfFile(page, 'Offene Befunde als CSV')).text).not.toContain('Fehler');
  await button(page, 'Wieder aufnehmen').tap();
  await expect.poll(() => foundRules(page)).toEqual(['code-missing']);
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await axeFindings(page)).toEqual([]);
});

describe('bad input', () => {
  const XML = convert(many(3), 'marcxml').text;

  test('a PDF gets one sentence and no result', async () => {
    const page = await openWorkbench(site);
    await chooseFile(page, 'export.mrc', '%PDF-1.7\n1 0 obj');
    expect(await page.getByRole('alert').textContent()).toContain('PDF-Dokument');
    expect(await page.locator('.file-view').textContent()).not.toMatch(/Error|undefined|ohne Befund|0 Fehler/);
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
    expect(await axeFindings(page)).toEqual([]);
  });
});
