import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { axeFindings, axeFindingsOnPhone } from './support/axe.ts';
import { pagePaths, samplePaths, sidewaysScroll, sitemapPaths } from './support/pages.ts';
import { useSite } from './support/site.ts';
import { THOROUGH } from './support/thorough.ts';

const site = useSite();
const DESKTOP = { width: 1280, height: 900 };
const PHONE = { width: 360, height: 740 };
const PATHS = THOROUGH ? pagePaths().sort() : samplePaths();

// Starting a browser profile costs more than checking a page, so each test takes several pages through one tab.
const BATCH = 10;
const batches = PATHS.flatMap((first, index) => (index % BATCH ? [] : [[first, PATHS.slice(index, index + BATCH)]]));

test.each(batches)(
  'the pages from %s on are accessible, fit a phone and ask no other host',
  { timeout: 600_000 },
  async (_, paths) => {
    const page = await site.newPage();
    const hosts = new Set();
    page.on('request', (request) => hosts.add(new URL(request.url()).hostname));
    for (const path of paths) {
      await page.setViewportSize(DESKTOP);
      await page.goto(site.url(path));
      expect.soft(await axeFindings(page), path).toEqual([]);
      await page.setViewportSize(PHONE);
      expect.soft(await sidewaysScroll(page), `sideways scroll of ${path}`).toBe(0);
      if (THOROUGH) expect.soft(await axeFindingsOnPhone(page), `${path} on a phone`).toEqual([]);
    }
    expect([...hosts].filter(Boolean)).toEqual(['127.0.0.1']);
  },
);

test('every page is described, and in the sitemap unless it says noindex', () => {
  const listed = sitemapPaths();
  for (const path of pagePaths()) {
    const html = readFileSync(`dist${path.replace(/\/$/, '/index.html')}`, 'utf8');
    expect.soft(/<meta name="description" content="[^"]*\w/.test(html), `description of ${path}`).toBe(true);
    expect
      .soft(listed.includes(path), `${path} in the sitemap`)
      .toBe(!html.includes('name="robots" content="noindex"'));
  }
});

test('these checks notice a faulty page', async () => {
  const page = await site.open('/ueber/', { viewport: PHONE });
  await page.locator('main').evaluate((main) => {
    main.insertAdjacentHTML('afterbegin', '<p style="width: 400px; color: #222">Nur im Hellen lesbar</p>');
  });
  expect(await axeFindings(page, { dark: true })).toEqual([expect.stringMatching(/^dark color-contrast/)]);
  expect(await sidewaysScroll(page)).toBeGreaterThan(0);
});
