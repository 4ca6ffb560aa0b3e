import { expect, test } from 'vitest';
import { useSite } from './support/site.ts';

const site = useSite();
const GUIDELINE = '/richtlinien/zaehlungen/';
const EXAMPLE = '#lyon-2';
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

/** An example keeps these controls in its menu. */
async function copied(page, scope, role, name) {
  if (scope === EXAMPLE) await page.locator(scope).getByRole('button', { name: 'Mehr' }).press('Enter');
  const control = page.locator(scope).getByRole(role, { name });
  await control.press('Enter');
  await page.locator('.copy-status', { hasText: 'kopiert' }).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

test.each([
  ['section', `${GUIDELINE}#altdaten`, '.heading:has(#altdaten)'],
  ['sentence', `${GUIDELINE}#arabische-ziffern`, '#arabische-ziffern'],
  ['example', `${GUIDELINE}#lyon-2`, EXAMPLE],
  ['rule', '/pruefregeln/numbering-arabic/', '.heading:has(h1)'],
])('copies the link to the %s', async (_, address, scope) => {
  const page = await site.open(address.split('#')[0], CLIPBOARD);
  expect(await copied(page, scope, 'link', /^Link kopieren/)).toBe(site.url(address));
});

test.each([
  ['altdaten', 'Abschnitt „Altdaten“', '.heading:has(#altdaten)'],
  ['lyon-2', 'Beispiel „Université Lumière Lyon 2“', EXAMPLE],
])('cites %s with issuer, standing, address and day', async (anchor, opening, scope) => {
  const page = await site.open(GUIDELINE, CLIPBOARD);
  await page.clock.setFixedTime(new Date(2026, 2, 5, 12));
  expect(await copied(page, scope, 'button', /^Zitierangabe kopieren/)).toBe(
    `${opening}. In: Zählungen bei Körperschaften (Bearbeiter: DNB, hebis, Aleph-Verbünde; undatiert; historisch). ` +
      `Inoffizielle Wiedergabe auf „GND-Regeln: Körperschaften“. ` +
      `${site.url(GUIDELINE)}#${anchor} (abgerufen am 05.03.2026).`,
  );
});

test('without a clipboard, the link is selected for copying by hand', async () => {
  const page = await site.open(GUIDELINE);
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await page.locator('#arabische-ziffern [data-copy-link]').press('Enter');
  await expect.poll(() => page.locator('.copy-status').textContent()).toContain('Strg+C');
  expect(await page.evaluate(() => getSelection().toString())).toBe(site.url(`${GUIDELINE}#arabische-ziffern`));
  await page.keyboard.press('Escape');
  await expect.poll(() => page.locator('.copy-status').textContent()).toBe('');
});

test.each(['altdaten', 'arabische-ziffern', 'lyon-2'])('#%s is highlighted and in view on arrival', async (anchor) => {
  const page = await site.open(GUIDELINE);
  const target = page.locator(`#${anchor}`);
  const look = () => target.evaluate((element) => getComputedStyle(element).boxShadow);
  const before = await look();
  await page.goto(site.url(`${GUIDELINE}#${anchor}`));
  await expect.poll(look).not.toBe(before);
  const header = await page.locator('.site-header').boundingBox();
  const { y } = await target.boundingBox();
  expect(y).toBeGreaterThanOrEqual(header.height);
  expect(y).toBeLessThan(page.viewportSize().height);
});
