import { describe, expect, test } from 'vitest';
import { axeFindingsInBothSchemes } from './support/axe.ts';
import { sidewaysScroll } from './support/pages.ts';
import { ask, hitsFor, searchCases } from './support/search.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const PHONE = { viewport: { width: 360, height: 740 } };
const SEARCH_FILES = /\/pagefind\/|\/panel\./;

async function openDialog(path = '/richtlinien/codes/', options = {}) {
  const page = await site.open(path, options);
  await page.keyboard.press('/');
  return { page, dialog: page.getByRole('dialog', { name: 'Suche' }) };
}

test.each(['common', 'further'])('each query of %s.tsv has its place among the first three hits', async (name) => {
  const { dialog } = await openDialog();
  const cases = searchCases(name);
  expect(cases.length).toBeGreaterThanOrEqual(20);
  for (const [query, address] of cases) {
    const hits = (await ask(dialog, query)).slice(0, 3);
    if (address === '-') expect.soft(hits, query).toEqual([]);
    else expect.soft(hits, query).toContainEqual(expect.stringContaining(address));
  }
});

describe('the dialog', () => {
  test('loads nothing before it is used, and loses no key while it loads', async () => {
    const page = await site.newPage();
    const held = Promise.withResolvers();
    const requested = [];
    await page.route(SEARCH_FILES, async (route) => {
      requested.push(route.request().url());
      await held.promise;
      await route.continue();
    });
    await page.goto(site.url('/richtlinien/codes/'), { waitUntil: 'networkidle' });
    expect(requested).toEqual([]);
    await page.keyboard.type('/Lyon 2');
    await expect.poll(() => requested.length).toBeGreaterThan(0);
    held.resolve();
    expect((await hitsFor(page, 'Lyon 2'))[0]).toBe('/richtlinien/zaehlungen/#lyon-2');
  });

  test('works by keyboard alone at 360 px', async () => {
    const page = await site.open('/formate/', PHONE);
    await page.keyboard.press('Control+k');
    await page.keyboard.type('nau');
    await hitsFor(page, 'nau');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.type('v');
    const hits = await hitsFor(page, 'nauv');
    expect(await sidewaysScroll(page)).toBe(0);
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
    await page.waitForURL(site.url(hits[1]));
  });

  test('opens the first hit on Enter and closes, also for a sentence of the same page', async () => {
    const { page, dialog } = await openDialog('/richtlinien/namensaenderungen/');
    await ask(dialog, 'Rechtsform');
    await page.keyboard.press('Enter');
    await dialog.waitFor({ state: 'hidden' });
    await expect.poll(() => page.locator(':target').getAttribute('id')).toBe('terminus-kein-split');
  });

  test('closes on the first Escape and gives the focus back', async () => {
    const page = await site.open('/formate/');
    const trigger = page.getByRole('link', { name: 'Suchen' });
    await trigger.press('Enter');
    await ask(page, 'Split');
    await page.keyboard.press('Escape');
    expect(await page.getByRole('dialog').count()).toBe(0);
    expect(await trigger.evaluate((link) => link === document.activeElement)).toBe(true);
  });

  test('leaves the slash to a field and to a record', async () => {
    const page = await site.open('/register/');
    await page.getByLabel('Stichwort').pressSequentially('a/b');
    expect(await page.getByLabel('Stichwort').inputValue()).toBe('a/b');
    await page.goto(site.url('/richtlinien/zaehlungen/'));
    const record = page.locator('[data-example="lyon-2"] [data-record]');
    await record.click();
    await page.keyboard.type('/§/');
    await expect.poll(() => record.textContent()).toContain('/§/');
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  test.each(['Split', 'RDA 11.2.2.14.9'])('has no axe finding after asking for %s', async (query) => {
    const { page, dialog } = await openDialog('/ueber/');
    await ask(dialog, query);
    expect(await axeFindingsInBothSchemes(page)).toEqual([]);
  });

  test.each([/\/panel\./, /pagefind\.js/, /wasm\./, /pf_fragment/, /pf_index/])(
    'says so when %s cannot be loaded',
    async (file) => {
      const page = await site.open('/ueber/');
      // Pagefind leaves a rejection of its own unhandled.
      page.removeAllListeners('pageerror');
      await page.route(file, (route) => route.abort());
      await page.keyboard.type('/Split');
      await expect.poll(() => page.getByRole('dialog').getByRole('status').textContent()).toContain('nicht geladen');
    },
  );
});

describe('the search page', () => {
  const open = (query) => site.open(`/suche/?q=${encodeURIComponent(query)}`);

  test('labels a hit and marks the term that the query refers to', async () => {
    const page = await open('Umbenennung');
    await hitsFor(page, 'Umbenennung');
    const hit = page.locator('a[data-result]').first();
    expect(await hit.textContent()).toContain('Abschnitt');
    expect(await hit.textContent()).not.toContain('Umbenennung');
    expect(await hit.locator('mark').allTextContents()).toEqual(['Namensänderung']);
  });

  test('takes decomposed umlauts, and keeps a new query through a reload', async () => {
    const query = 'Würzburg'.normalize('NFD');
    const page = await site.open('/suche/');
    await ask(page, query);
    await page.reload();
    expect(await hitsFor(page, query)).toContain('/richtlinien/zaehlungen/#frauenklinik-wuerzburg');
  });

  test('shows markup as text', async () => {
    const page = await open('<b>x</b>');
    await hitsFor(page, '<b>x</b>');
    expect(await page.locator('main b').count()).toBe(0);
    await ask(page, 'Grafische Dortmund');
    expect(await page.locator('a[data-result=example]').textContent()).toContain('<<Das>>');
  });

  test.each([
    ['Außenministerium', 'its former SWD form', '#auswaertiges-amt-bibliothek'],
    ['SPD', 'its initials', '#spd-vorstand'],
  ])('finds an example for %s, by %s', async (query, _by, anchor) => {
    expect((await hitsFor(await open(query), query))[0]).toContain(anchor);
  });

  test('offers the rule above an absent one', async () => {
    const page = await open('RDA 11.2.2.14.9');
    await page.getByRole('button', { name: 'RDA 11.2.2.14', exact: true }).click();
    expect(await hitsFor(page, 'RDA 11.2.2.14')).toContain('/richtlinien/spitzenorgane/');
  });

  test('shows further hits on request and moves on to them', async () => {
    const page = await open('Name');
    const { length } = await hitsFor(page, 'Name');
    await page.getByRole('button', { name: 'Weitere Treffer' }).press('Enter');
    const next = page.locator('a[data-result]').nth(length);
    expect(await next.evaluate((link) => link === document.activeElement)).toBe(true);
  });
});
