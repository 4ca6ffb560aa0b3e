import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import frozen from './fixtures/record-link-v1.json' with { type: 'json' };
import { CLIPBOARD, exampleIn, readClipboard } from './support/example.ts';
import { sidewaysScroll } from './support/pages.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const LYON = '/beispiele/lyon-2/';

test('a shared edit opens in a clean profile with its notation and its rules', async () => {
  const page = await site.open('/richtlinien/zaehlungen/', CLIPBOARD);
  const example = exampleIn(page, 'lyon-2');
  await example.button('Alma').click();
  await example.button(/römisch/).click();
  await example.choose('Alle Regeln', 'switch');
  await page.keyboard.press('Escape');
  await example.expectRules(['numbering-arabic']);
  await example.choose('Link kopieren, mit Ihrer Änderung');
  await expect.poll(() => readClipboard(page)).toContain(`${LYON}#datensatz=1.`);

  const other = await site.newPage();
  await other.goto(await readClipboard(page));
  const shared = exampleIn(other, 'lyon-2');
  await shared.expectText(await example.text());
  await shared.expectRules(['numbering-arabic']);
  expect(await shared.root.getByRole('switch', { includeHidden: true }).isChecked()).toBe(true);
  expect(await other.evaluate(() => localStorage.length)).toBe(0);
});

test('a link of version 1 wins over the reader’s own notation, and reset shows the original', async () => {
  const page = await site.open(LYON);
  const example = exampleIn(page, 'lyon-2');
  await example.button('PICA3').click();
  await example.expectText(expect.stringContaining('008 kiz'));
  await page.goto(site.url(`${LYON}#${frozen.fragment}`));
  await example.expectText(frozen.value.text);
  await page.reload();
  await example.expectText(frozen.value.text);
  await expect.poll(() => example.root.textContent()).toContain('Profil RDA');
  await example.button('Zurücksetzen').click();
  await example.expectText(expect.stringContaining('Homepage'));
  await expect.poll(() => example.root.textContent()).toContain('Profil Übergangsregeln');
});

test('a link that is cut says so and leaves the example alone', async () => {
  const page = await site.open(`${LYON}#${frozen.fragment.slice(0, -9)}`);
  await expect.poll(() => page.getByRole('alert').textContent()).toContain('unvollständig');
  expect(await exampleIn(page, 'lyon-2').text()).toContain('Homepage');
});

test('the workbench gets the text as it is at the click', async () => {
  const page = await site.open(LYON);
  const example = exampleIn(page, 'lyon-2');
  await example.clickEndOf('110');
  await page.keyboard.type(' Ost');
  await example.choose('In der Werkbank öffnen', 'link');
  await page.waitForURL(/\/werkbank\//);
  await expect.poll(() => page.locator('[data-record]').first().innerText()).toContain('Lyon 2 Ost');
});

test('the embed code works on another origin with storage blocked, and links leave the frame', async () => {
  const alone = await site.open(LYON, CLIPBOARD);
  await alone.getByText('In Moodle oder ILIAS einbetten').click();
  await alone.getByRole('button', { name: 'Code kopieren' }).click();
  await expect.poll(() => readClipboard(alone)).toContain(`<iframe src="${site.url(LYON)}"`);
  const course = `<!doctype html><meta charset="utf-8"><title>Kurs</title>${await readClipboard(alone)}`;
  const server = createServer((_request, response) => response.setHeader('content-type', 'text/html').end(course));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());

  const page = await site.newPage();
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    });
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const example = exampleIn(page.frameLocator('iframe'), 'lyon-2');
  await example.clickEndOf('410');
  await page.keyboard.type('nd');
  await example.button('PICA3').click();
  await example.expectText(expect.stringContaining('$n2nd'));
  await example.expectRules(['numbering-arabic']);

  for (const [follow, address] of [
    [() => example.root.getByRole('link', { name: 'Zur Prüfregel' }).click(), '/pruefregeln/numbering-arabic/'],
    [() => example.choose('In der Werkbank öffnen', 'link'), '/werkbank/'],
  ]) {
    const opened = page.context().waitForEvent('page');
    await follow();
    await (await opened).waitForURL((url) => url.pathname === address);
  }
  expect(await example.text()).toContain('$n2nd');
});

test('the page leads back to its passage, and its projector view is large and lasts', async () => {
  const page = await site.open(LYON);
  const size = () =>
    page.locator('[data-record]').evaluate((record) => Number.parseFloat(getComputedStyle(record).fontSize));
  const usual = await size();
  await page.getByRole('switch', { name: 'Beamer' }).click();
  await page.waitForURL(/ansicht=beamer/);
  await page.reload();
  await expect.poll(size).toBeGreaterThan(1.8 * usual);
  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(() => sidewaysScroll(page)).toBe(0);
  await page.getByRole('link', { name: /Zur Richtlinie/ }).click();
  await page.waitForURL(site.url('/richtlinien/zaehlungen/#lyon-2'));
});

test('on a phone, „(DE-588)“ is not cut at its hyphen', async () => {
  const page = await site.newPage({ viewport: { width: 360, height: 740 } });
  await page.goto(site.url('/beispiele/austrian-standards/'));
  const prefixes = page.locator('.token-mark', { hasText: '(DE-588)' });
  const rows = await prefixes.evaluateAll((all) => all.map((one) => one.getClientRects().length));
  expect(new Set(rows)).toEqual(new Set([1]));
});
