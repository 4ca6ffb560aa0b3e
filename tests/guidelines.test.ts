import { describe, expect, test } from 'vitest';
import { useSite } from './support/site.ts';

const site = useSite();
const linkTo = (scope, name) => scope.getByRole('link', { name }).first().getAttribute('href');

describe('a guideline page', () => {
  test.each([
    ['zaehlungen', ['Historische Richtlinie', 'DNB, hebis', 'undatiert', 'RSWK 602,5'], 'RDA-E-K010'],
    ['spitzenorgane', ['Fortgeführte Richtlinie', 'ZDB', '22. April 2015', 'EH-K-12'], 'STA-KL-SPITZENORGAN'],
    ['namensaenderungen', ['Aktuelle Richtlinie', 'OBV', '31. Mai 2024', 'EH-K-21'], 'RDA-E-K060'],
  ])('%s states its standing, issuer, date and references', async (name, facts, official) => {
    const head = (await site.open(`/richtlinien/${name}/`)).locator('.guideline-head');
    for (const fact of [...facts, 'Inoffizielle Wiedergabe']) expect(await head.textContent()).toContain(fact);
    expect(await linkTo(head, official)).toBe(`https://sta.dnb.de/doc/${official}`);
  });

  test('links its codes, references and rules', async () => {
    const main = (await site.open('/richtlinien/spitzenorgane/')).locator('main');
    expect(await linkTo(main, /^spio$/)).toBe('/formate/#code-spio');
    expect(await linkTo(main, /^\$h$/)).toBe('/formate/#unterfeld-g');
    expect(await linkTo(main, 'AWB-A02-b')).toBe('/richtlinien/codes/');
    expect(await linkTo(main, 'EH-K-13')).toBe('https://sta.dnb.de/doc/STA-KL-AMTSINHABER');
    expect(await main.locator('.entries a[href="/pruefregeln/top-organ-form/"]').count()).toBe(1);
  });

  test('keeps a run of normative sentences together as one paragraph', async () => {
    const page = await site.open('/richtlinien/zaehlungen/');
    expect(await page.locator('p:has(> #weitere-namensformen)').textContent()).toMatch(
      /Namensformen\. Eine von ihnen .* Ziffern\.$/,
    );
  });

  test('colours the fixed GKD and SWD forms with the colours of the live records', async () => {
    const comparison = (await site.open('/richtlinien/untergeordnete-koerperschaften/')).locator('#frankenbund');
    const style = (text) => comparison.locator('.line span', { hasText: text }).first().getAttribute('style');
    expect(await style('150')).toBe('color:var(--token-tag)');
    expect(await style('|k|')).toBe('color:var(--token-mark)');
    expect(await style('!...!')).toBe('color:var(--token-link)');
    expect(await comparison.locator('[data-record]').count()).toBe(1);
  });

  test('prints its text and records in black, without navigation or controls', async () => {
    const page = await site.open('/richtlinien/spitzenorgane/', { colorScheme: 'dark' });
    await page.emulateMedia({ media: 'print' });
    const controls = page.locator(':is(nav, .button, .copy-links, input, select, textarea):visible');
    expect(await controls.evaluateAll((all) => all.map((control) => control.outerHTML))).toEqual([]);
    expect(await page.locator('#spd-vorstand [data-record]').isVisible()).toBe(true);
    expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(0, 0, 0)');
  });
});

describe('a rule page', () => {
  test('gives its severity in each profile, quotes its source and shows both examples', async () => {
    const page = await site.open('/pruefregeln/numbering-variant/');
    expect(await page.locator('dd[data-profile="gnd-2012"]').textContent()).toContain('Warnung');
    expect(await page.locator('dd[data-profile=rda]').textContent()).toContain('Hinweis');
    expect(await page.locator('#numbering-variant-falsch [data-rule=numbering-variant]').count()).toBeGreaterThan(0);
    expect(await page.locator('#numbering-variant-richtig [data-rule]').count()).toBe(0);

    const quoted = await page.locator('.quotation [data-cited]').textContent();
    await page.locator('.quotation figcaption a').click();
    expect(await page.locator('.norm:target').textContent()).toBe(quoted);
  });
});
