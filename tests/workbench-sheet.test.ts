import { expect, test } from 'vitest';
import { useSite } from './support/site.ts';
import { button, chooseFile, editorText, hydrated, openWorkbench, write } from './support/workbench.ts';

const site = useSite();
const verdict = (page) => page.locator('[data-verdict]').getAttribute('data-verdict');
const CHOIR = '005 Tb1\n008 kim\n011 f\n043 XA-DE\n110 Sängerkreis Talheim\n548 1950$4datb';

async function rename(page, name, year) {
  await button(page, 'Namen ändern …').click();
  await page.getByLabel('Neuer Name').fill(name);
  await page.getByLabel('Jahr der Änderung').fill(year);
}

test('a body is renamed twice, its unit in turn, and each change is one step', async () => {
  const page = await openWorkbench(site);
  await write(page, `${CHOIR}\n\n110 Sängerkreis Talheim$bJugend`);
  await rename(page, 'Chorgemeinschaft Oberland', '1990');
  await page.getByRole('checkbox', { name: 'Ländercode' }).uncheck();
  await button(page, 'Split ausführen').click();
  await button(page, 'Auch ändern: Sängerkreis Talheim. Jugend').click();
  await button(page, 'Split ausführen').click();
  await expect.poll(() => editorText(page)).toContain('110 Chorgemeinschaft Oberland$bJugend');
  const once = await editorText(page);
  expect(once.match(/XA-DE|1950\$b1990/g)).toEqual(['XA-DE', '1950$b1990']);

  await rename(page, 'Vokalensemble Süd', '2020');
  await button(page, 'Split ausführen').click();
  await expect.poll(() => editorText(page)).toContain('548 1990$b2020$4datb');
  await button(page, 'Auch ändern: Chorgemeinschaft Oberland. Jugend').waitFor();
  await button(page, 'Rückgängig').click();
  await expect.poll(() => editorText(page)).toBe(once);
  expect(await page.getByRole('button', { name: 'Auch ändern' }).count()).toBe(0);
});

test('a review holds the record as it was pasted, also after a reload', async () => {
  const page = await openWorkbench(site);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const sent = CHOIR.replace('kreis ', 'kreis  ');
  await write(page, sent);
  await page.locator('[data-fix]').click();
  await page.locator('[data-verdict="ok"]').waitFor();
  await page.reload();
  await hydrated(page);
  await page.getByText('Was nur Sie prüfen können').waitFor();
  await button(page, 'Befunde kopieren').click();
  await page.getByText('Befunde kopiert').waitFor();
  const review = await page.evaluate(() => navigator.clipboard.readText());
  expect(review).toContain(site.url('/pruefregeln/double-blank/'));
  expect(review).toContain(`== Vorher ==\n\n${sent}\n\n== Nachher ==\n\n${CHOIR}\n`);
});

test('an excerpt is not green in a sheet or in a file, and one button adds what it lacks', async () => {
  const page = await openWorkbench(site);
  async function complete() {
    await page.getByText('Ein ganzer Datensatz braucht noch').waitFor();
    expect(await verdict(page)).toBe('none');
    await button(page, 'Fehlende Felder einfügen').click();
    await expect.poll(() => editorText(page)).toMatch(/^005 Tb\n008 ?\n011 ?\n040 \$erda\n043 ?\n110 Chor$/);
  }
  await write(page, '110 Chor');
  await complete();
  await page.locator('[data-record] .cm-content:focus').waitFor();
  await page.keyboard.insertText('kim');
  await expect.poll(() => editorText(page)).toContain('008 kim');
  await chooseFile(page, 'auszug.txt', '110 Chor\n');
  await complete();
});
