import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from '../rules-core/index.ts';
import { LEAGUE, TOWN } from '../rules-core/testing/sru.ts';
import { axeFindings } from './support/axe.ts';
import { CLIPBOARD, readClipboard } from './support/example.ts';
import { sidewaysScroll } from './support/pages.ts';
import { useSite } from './support/site.ts';
import { answerService } from './support/sru.ts';

const site = useSite();
const PAGE = '/hilfen/neuer-datensatz/';
const SOURCE = ['https://example.org/', '', '1.7.2026'];
const recordOn = (page) => page.locator('.record-text').innerText();

/** Tabs to a control and presses it. */
async function press(page, name) {
  for (let presses = 0; presses < 80; presses += 1) {
    await page.keyboard.press('Tab');
    const text = await page.evaluate(() => document.activeElement.closest('a, button')?.textContent ?? '');
    if (text.includes(name)) return page.keyboard.press('Enter');
  }
  throw new Error(`The keyboard does not reach „${name}“.`);
}

/** Answers with keys alone, from wherever the page has put the focus: a number is a reply's place, null keeps. */
async function answer(page, answers) {
  for (const [id, given] of Object.entries(answers)) {
    await page.locator(`[data-question=${id}] input:focus`).waitFor();
    if (typeof given === 'number') {
      await page.keyboard.press('Space');
      for (let at = 0; at < given; at += 1) await page.keyboard.press('ArrowDown');
    } else
      for (const [at, text] of [given ?? []].flat().entries()) {
        if (at > 0) await page.keyboard.press('Tab');
        await page.keyboard.insertText(text);
      }
    await page.keyboard.press('Enter');
  }
}

async function wholeRecord(page) {
  await page.getByRole('heading', { name: 'Ihr Datensatz hat alle Pflichtfelder' }).waitFor();
  await press(page, 'Datensatz kopieren');
  const shown = await recordOn(page);
  await expect.poll(() => readClipboard(page)).toBe(shown);
  const [{ findings, excerpt }] = check(shown).records;
  expect([excerpt, findings.filter(({ rule }) => rule !== 'link-placeholder')]).toEqual([false, []]);
  return shown;
}

const END = { otherNames: null, predecessors: null, source: SOURCE };
const KEPT = { name: null, kind: null, superior: null, seat: null, country: null };

test.each([
  ['PICA3', (text) => text],
  ['Alma', (text) => text.replace(/ [\d#]{2} \$\$a /g, ' ').replace(/ \$\$(\w) /g, '$$$1')],
])('an institute, an office and a twice renamed association become whole records in %s', async (notation, plain) => {
  const page = await site.open('/', CLIPBOARD);
  await press(page, 'Datensatz anlegen');
  await page.locator('[data-question=name]').waitFor();
  await press(page, notation);
  while (!(await page.locator('input:focus').count())) await page.keyboard.press('Shift+Tab');

  await answer(page, { name: 'Institut für Geographie', kind: 0, superior: 'Universität Musterstadt' });
  await answer(page, { superiorKind: 3, type5: 0, rest: null, seat: 'Musterstadt', country: 'Bayern', years: '1971' });
  await answer(page, { ...END, level: 2, subset: 0 });
  const institute = plain(await wholeRecord(page));
  expect(institute).toContain('110 Universität Musterstadt$bInstitut für Geographie\n');
  expect(institute).toMatch(/Tb3|gnd3/);

  await press(page, 'Weiteren Datensatz anlegen');
  await answer(page, { name: 'Umweltamt der Stadt Musterstadt', kind: 1, superior: 'Musterstadt', superiorKind: 0 });
  await answer(page, { bodyType: 0, rest: null, seat: 'Musterstadt', country: 'DE-BY', years: '1986', ...END });
  const office = plain(await wholeRecord(page));
  expect(office).toMatch(/kio.*110 Musterstadt\$bUmweltamt\n.*\n551 [^\n]*Musterstadt\$4adue/s);

  await press(page, 'Weiteren Datensatz anlegen');
  await answer(page, { name: 'Naturforum Musterstadt e.V.', kind: 0, superior: null, legalForm: 0 });
  await answer(page, { seat: 'Musterstadt', country: 'XA-DE', years: '2010', otherNames: 'NFM' });
  await answer(page, { predecessors: 'Umweltbund Musterstadt', source: SOURCE });
  expect(plain(await wholeRecord(page))).toMatch(/110 Naturforum Musterstadt\n.*Umweltbund Musterstadt\$4vorg/s);
  await press(page, 'Auch den Vorgänger');
  await answer(page, { ...KEPT, years: '1980', otherNames: null, predecessors: 'Vogelschutzverein Musterstadt' });
  await answer(page, { successors: null, source: SOURCE });
  expect(plain(await wholeRecord(page))).toMatch(
    /verein Musterstadt\$4vorg.*forum Musterstadt\$4nach.*1980(\$b|-)2010/s,
  );
  await press(page, 'Auch den Vorgänger');
  await answer(page, {
    ...KEPT,
    years: '1921',
    otherNames: null,
    predecessors: null,
    successors: null,
    source: SOURCE,
  });
  expect(plain(await wholeRecord(page))).toMatch(/110 Vogelschutz.*Umweltbund Musterstadt\$4nach.*1921(\$b|-)1980/s);
});

test('on a phone the record stays in view; a hit links; Back, a reload and a link lose nothing', async () => {
  const page = await site.newPage({ ...CLIPBOARD, viewport: { width: 360, height: 640 } });
  const service = await answerService(page);
  await page.goto(site.url(PAGE));
  await page.getByRole('textbox').focus();
  await answer(page, { name: '<b>Jugendchor</b>', kind: 3 });
  async function link(name) {
    await page.getByRole('textbox').fill(name);
    await page.locator('[data-lookup]').click();
    await page.getByRole('button', { name: `Verknüpfen: ${name}`, exact: true }).click();
  }
  expect(service.requests).toEqual([]);
  await link(LEAGUE.name);
  await answer(page, { superior: null, superiorKind: 4, type1: 1, type2: 1, type3: 0, rest: null });
  await link(TOWN.name);
  await expect.poll(() => recordOn(page)).toContain(`551 !${TOWN.idn}!Mühltal$4orta`);
  const { y, height } = await page.locator('.record-text > div', { hasText: '551' }).boundingBox();
  expect(y + height).toBeLessThanOrEqual(640);
  expect([await axeFindings(page), await sidewaysScroll(page)]).toEqual([[], 0]);
  await page.getByRole('textbox').fill('Mühlheim');
  await expect.poll(() => recordOn(page)).toContain('551 !...!Mühlheim$4orta');

  const record = await recordOn(page);
  expect(record).toContain(`110 ${LEAGUE.name}$b<b>Jugendchor</b>\n`);
  expect(record).toContain(`510 !${LEAGUE.idn}!${LEAGUE.name}$4adue`);
  await page.reload();
  await page.locator('[data-question=seat]').waitFor();
  await page.goBack();
  await page.locator('[data-question=rest]').waitFor();
  expect(await recordOn(page)).toBe(record);

  await page.getByRole('button', { name: 'Diesen Fall als Link teilen' }).click();
  await expect.poll(() => readClipboard(page)).toContain(`${PAGE}#entwurf=1.`);
  const shared = await readClipboard(page);
  const frozen = JSON.parse(readFileSync('tests/fixtures/new-record-v1.json', 'utf8'));
  await page.goto(site.url(`${PAGE}#${frozen.fragment}`));
  await expect.poll(() => recordOn(page)).toBe(frozen.record);
  await page.goBack();
  await expect.poll(() => recordOn(page)).toBe(record);
  const other = await site.newPage();
  await other.goto(shared);
  await expect.poll(() => recordOn(other)).toBe(record);
  await other.goto(shared.slice(0, -9));
  await other.getByRole('alert').getByText('beschädigt').waitFor();
});

test('the search leads to the questions', async () => {
  const page = await site.open('/suche/?q=neuen+Datensatz+anlegen');
  expect(await page.locator('a[data-result]').first().getAttribute('href')).toBe(PAGE);
});
