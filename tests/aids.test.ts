import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { axeFindings } from './support/axe.ts';
import { CLIPBOARD, holdScripts, readClipboard } from './support/example.ts';
import { exerciseOn } from './support/exercise.ts';
import { sidewaysScroll } from './support/pages.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const SPLIT = '/richtlinien/namensaenderungen/';
const SUBORDINATION = '/richtlinien/untergeordnete-koerperschaften/';
const TOP_ORGAN = '/richtlinien/spitzenorgane/';

function aidOn(page) {
  const root = page.locator('[data-aid]');
  return {
    root,
    verdict: () => root.getByRole('status').innerText(),
    drafts: () => root.locator('[data-draft] .record-text').allInnerTexts(),
    next: () => root.getByRole('button', { name: 'Weiter' }).press('Enter'),
    async reply(question, name) {
      await root.getByRole('group', { name: question }).getByRole('radio', { name }).check();
      await this.next();
    },
  };
}

test('split or no split: names typed and a button clicked before the core arrives all count', async () => {
  const page = await site.newPage(CLIPBOARD);
  const release = await holdScripts(page, /_astro\/mount.*\.js$/);
  await page.goto(site.url(SPLIT));
  const aid = aidOn(page);
  expect(await aid.verdict()).toBe('Split');
  await aid.root.getByLabel('Früherer Name').fill('Glaswerk GmbH');
  await aid.root.getByLabel('Späterer Name').fill('Glaswerk AG');
  await aid.root.getByRole('button', { name: 'PICA3' }).click();
  await aid.root.getByRole('button', { name: 'Kopieren' }).click();
  release();
  await expect.poll(aid.verdict).toBe('Kein Split');
  await expect.poll(() => readClipboard(page)).toBe('110 Glaswerk AG\n410 Glaswerk GmbH');
  expect(await aid.root.locator('td').allInnerTexts()).toEqual(['GmbH', 'AG', 'geringfügig']);

  await aid.root.getByLabel('Späterer Name').fill('<b>Porzellanwerk</b> GmbH');
  await expect.poll(aid.verdict).toBe('Split');
  expect(await aid.root.locator('b').count()).toBe(0);
  expect(await axeFindings(page)).toEqual([]);
  await aid.root.getByLabel('Späterer Name').fill('Porzellanwerk GmbH');
  await aid.root.getByLabel('Früherer Name').fill('005 Tb1\n110 Glaswerk GmbH\n548 1950$4datb');
  await aid.root.getByLabel('Jahr der Änderung').fill('2020');
  await expect.poll(async () => (await aid.drafts())[0]).toContain('548 1950$b2020$4datb');
  await aid.root.getByRole('button', { name: 'In der Werkbank öffnen' }).click();
  await page.waitForURL('**/werkbank/**');
  await expect.poll(exerciseOn(page).text).toContain('510 !...!Glaswerk GmbH$4vorg');
});

test('independent or subordinate: the answers decide, and doubt means independent', async () => {
  const page = await site.open(SUBORDINATION, { viewport: { width: 360, height: 740 } });
  const aid = aidOn(page);
  expect([await aid.verdict(), await aid.drafts()]).toEqual(['Noch offen', []]);
  await aid.root.getByLabel('wie vorgefunden').fill('Archiv der Stiftung Nord');
  await aid.root.getByLabel('Bevorzugter Name').fill('Stiftung Nord');
  await aid.next();
  await aid.reply('Was ist die übergeordnete', 'eine andere');
  await aid.reply('Enthält ihr Name', 'ja');
  await expect.poll(() => aid.root.getByLabel('Was bleibt').inputValue()).toBe('Archiv');
  await aid.next();
  await aid.reply('„Archiv“ eine Unterordnung', 'nein');
  await aid.reply('untergeordnete Funktion', 'zweifelhaft');
  await aid.reply('zu unbestimmt', 'nein');
  await expect.poll(aid.verdict).toBe('Selbstständig');
  await aid.root.getByRole('button', { name: 'Ändern: Zu unbestimmt' }).click();
  await aid.reply('zu unbestimmt', 'ja');
  await expect
    .poll(aid.drafts)
    .toEqual(['110 Stiftung Nord$bArchiv\n410 Archiv der Stiftung Nord\n510 !...!Stiftung Nord$4adue']);
  expect(await axeFindings(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
});

test("an aid's own page starts with today's rules, and its case opens from a link", async () => {
  const page = await site.open('/hilfen/unterordnung/', CLIPBOARD);
  const aid = aidOn(page);
  await aid.root.getByLabel('wie vorgefunden').fill('Amt für Umweltschutz');
  await aid.root.getByLabel('Bevorzugter Name').fill('Solingen. Oberstadtdirektor');
  await aid.next();
  await aid.reply('Was ist die übergeordnete', 'eine Gebietskörperschaft');
  await aid.reply('besonderen Arten', 'keine davon');
  await aid.reply('als Teil einer anderen', 'nein');
  await aid.reply('administrative Unterordnung', 'ja');
  expect(await aid.root.locator('[data-question]').count()).toBe(1);
  await aid.reply('ebenso heißen', 'nein');
  await expect.poll(aid.drafts).toEqual([expect.stringMatching(/^110 Solingen\$bAmt für Umweltschutz\n/)]);
  const drafts = await aid.drafts();
  await aid.root.getByRole('button', { name: 'Diesen Fall als Link teilen' }).click();
  await expect.poll(() => readClipboard(page)).toContain('/hilfen/unterordnung/#fall=1.');
  const link = await readClipboard(page);

  const other = await site.newPage();
  await other.goto(link);
  await expect.poll(aidOn(other).drafts).toEqual(drafts);
  await other.goto(link.slice(0, -9));
  await other.getByRole('alert').getByText('beschädigt').waitFor();

  await aid.root.getByRole('button', { name: 'Zum ganzen Datensatz' }).click();
  await page.locator('[data-question=kind]').waitFor();
  expect(await page.locator('.record-text').innerText()).toContain(drafts[0]);
});

test('cases of version 1 still open', async () => {
  const page = await site.newPage();
  for (const { fragment, value, verdict, draft } of JSON.parse(
    readFileSync('tests/fixtures/case-link-v1.json', 'utf8'),
  )) {
    await page.goto(site.url(`/hilfen/${value.aid}/#${fragment}`));
    await expect.poll(async () => (await aidOn(page).drafts())[0]).toContain(draft);
    expect(await aidOn(page).verdict()).toBe(verdict);
  }
});

test('top organ: the variant stays until all offices have answered', async () => {
  const page = await site.open(TOP_ORGAN);
  const aid = aidOn(page);
  const record = '110 $k Alpenbund\n410 $k Alpenbund $b Senat $4 spio\n410 $k Synode $h Alpenbund $4 spio';
  await aid.root.getByRole('textbox').fill(record);
  await aid.root.getByRole('checkbox', { name: 'Synode' }).uncheck();
  await expect
    .poll(aid.drafts)
    .toEqual([
      '110 Alpenbund$bSenat\n410 Senat$gAlpenbund\n510 !...!Alpenbund$4adue',
      expect.stringMatching(/410 Alpenbund\$bSenat\$4spio\n.*\n680 Bis zum RDA-Vollumstieg .* wie Senat in der/),
    ]);
  await aid.root.getByLabel('Alle Redaktionen').check();
  await aid.root.getByRole('button', { name: 'Alma' }).click();
  await expect
    .poll(async () => (await aid.drafts())[1])
    .toMatch(/^110 2# \$\$a Alpenbund\n410 2# \$\$a Synode .*\n680/);
  expect(await aid.root.getByRole('textbox').inputValue()).toBe(record);
  expect(await axeFindings(page)).toEqual([]);
});

test('an untouched aid follows the notation that the reader chose elsewhere', async () => {
  const page = await site.open(TOP_ORGAN);
  await page.locator('[data-example]').first().getByRole('button', { name: 'Alma' }).click();
  await page.locator('[data-aid][data-awake]').waitFor();
  await page.reload();
  await expect.poll(() => aidOn(page).root.getByRole('textbox').inputValue()).toContain('$$4 spio');
  expect((await aidOn(page).drafts())[0]).toContain('$$b Vorstand');
});

test.each([SPLIT, SUBORDINATION, TOP_ORGAN])('%s shows its aid without JavaScript, and says so', async (path) => {
  const page = await site.open(path, { javaScriptEnabled: false });
  expect(await aidOn(page).verdict()).not.toBe('');
  expect(await page.locator('.aid').innerText()).toContain('nur mit JavaScript');
  expect(await page.locator('.aid button:visible').count()).toBe(0);
});

test('an aid on its own page keeps its case through a reload', async () => {
  const page = await site.open('/hilfen/split/');
  const later = aidOn(page).root.getByRole('textbox').nth(1);
  await later.fill('Singkreis Talheim');
  await page.waitForFunction(() => history.state);
  await page.reload();
  await expect.poll(() => later.inputValue()).toBe('Singkreis Talheim');
});
