import { describe, expect, test } from 'vitest';
import { guidelinePaths, sitemapPaths } from './support/pages.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const linkTo = (scope, name) => scope.getByRole('link', { name }).first().getAttribute('href');

describe('a guideline page', () => {
  test.each([
    ['zaehlungen', ['Historische Richtlinie', 'Bearbeiter DNB, hebis', 'undatiert', 'RSWK 602,5'], 'RDA-E-K010'],
    ['spitzenorgane', ['Fortgeführte Richtlinie', 'ZDB', '22. April 2015', 'EH-K-12'], 'STA-KL-SPITZENORGAN'],
    ['namensaenderungen', ['Aktuelle Richtlinie', 'OBV', '31. Mai 2024', 'EH-K-21'], 'RDA-E-K060'],
  ])('%s states its standing, issuer, date and references', async (name, facts, official) => {
    const head = (await site.open(`/richtlinien/${name}/`)).locator('.guideline-head');
    for (const fact of [...facts, 'Inoffizielle Wiedergabe']) expect(await head.textContent()).toContain(fact);
    await head.locator('summary').click();
    expect(await linkTo(head, official)).toBe(`https://sta.dnb.de/doc/${official}`);
  });

  test('shows its standing, the way to today’s rule and its first heading on a phone’s first screen', async () => {
    const page = await site.newPage({ viewport: { width: 360, height: 740 } });
    expect(guidelinePaths()).toHaveLength(5);
    for (const path of guidelinePaths()) {
      await page.goto(site.url(path));
      const { y, height } = await page.locator('.prose h2').first().boundingBox();
      console.log(`${path}: the first heading ends at ${Math.round(y + height)} px`);
      expect.soft(y + height, path).toBeLessThanOrEqual(620);
      expect.soft(await linkTo(page.locator('.standing'), 'Was heute gilt'), path).toMatch(/^\/heute\//);
      expect.soft(await page.locator('.prose .remark a[href^="/heute/"]').count(), path).toBeGreaterThan(0);
    }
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
    expect(await page.locator('.imprint .facts').isVisible()).toBe(true);
    expect(await page.locator('#spd-vorstand [data-record]').isVisible()).toBe(true);
    expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(0, 0, 0)');
  });
});

test('each page on today’s rules compares, links the official rule, and opens a source in place', async () => {
  const page = await site.newPage();
  const paths = sitemapPaths().filter((path) => /^\/heute\/./.test(path));
  expect(paths).toHaveLength(6);
  for (const path of paths) {
    await page.goto(site.url(path));
    const comparisons = /bevorzugter-name|datensatz/.test(path) ? 0 : 1;
    expect.soft(await page.locator('.heading:has(#damals-und-heute) ~ table').count(), path).toBe(comparisons);
    const [rules] = (await page.locator('.prose').textContent()).split('Was offen ist');
    expect.soft(rules, path).not.toMatch(/nicht gesehen|nicht gefunden|kennen wir|Exporten?\b/);
    expect.soft(await page.locator('.article-head a[href^="https://sta.dnb.de/"]').count(), path).toBeGreaterThan(0);
    expect.soft(await page.locator('[data-example]').count(), path).toBeGreaterThan(0);
  }
  await page.goto(site.url('/heute/unterordnung/'));
  await page.locator('#eigener-name + .source-marks button').press('Enter');
  expect(await page.locator(':popover-open').textContent()).toMatch(/International.*Schwedische Nationalbibliothek/s);
  await page.keyboard.press('Escape');
  expect(await page.locator(':popover-open').count()).toBe(0);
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

test('a historical example is marked in the search, on landing and in the register', async () => {
  const page = await site.open('/suche/?q=27th+Infantry+Division', { viewport: { width: 360, height: 740 } });
  const hit = page.locator('a[data-result][href$="#usa-27th-division"]');
  expect(await hit.textContent()).toContain('historisch');
  await hit.click();
  await page.waitForURL(/#usa-27th-division$/);
  const caution = page.locator('#usa-27th-division [data-caution]');
  await expect.poll(async () => (await caution.boundingBox()).y).toBeLessThan(200);
  expect(await caution.textContent()).toContain('historisch');
  expect(await linkTo(caution, 'Zur heutigen Regel')).toBe('/heute/zaehlungen/#militaer');
  await page.goto(site.url('/register/'));
  expect(await page.locator('p:has(> a[href*="/richtlinien/zaehlungen/"])', { hasNotText: 'historisch' }).count()).toBe(
    0,
  );
  expect(await page.locator('p:has(> a[href*="/heute/zaehlungen/"]) .work', { hasText: 'historisch' }).count()).toBe(0);
});

test('the complete edition holds every guideline and page on today’s rules, with examples that wake', async () => {
  const page = await site.open('/gesamtausgabe/');
  const pages = await page.locator('article').evaluateAll((all) => all.map(({ dataset }) => dataset.page));
  expect(pages.sort()).toEqual(
    sitemapPaths()
      .filter((path) => /^\/(richtlinien|heute)\/./.test(path))
      .sort(),
  );
  expect(await linkTo(page, '1160758921')).toBe('https://d-nb.info/gnd/1160758921');
  await page.locator('[data-example=lyon-2] [data-record]').click();
  await page.locator('[data-example=lyon-2] .cm-editor').waitFor();
});
