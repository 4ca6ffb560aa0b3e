import { expect, test } from 'vitest';
import { axeFindings, axeFindingsInBothSchemes } from './support/axe.ts';
import { pagePaths, sidewaysScroll, sitemapPaths } from './support/pages.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const PHONE = { width: 360, height: 740 };

const LISTED = sitemapPaths();

test.each(pagePaths())('%s is described, accessible and fits a phone', async (path) => {
  const page = await site.open(path);
  expect(await page.locator('meta[name=description]').getAttribute('content')).not.toBe('');
  const indexed = (await page.locator('meta[name=robots][content=noindex]').count()) === 0;
  expect(LISTED.includes(path), 'in the sitemap').toBe(indexed);
  expect(await axeFindingsInBothSchemes(page)).toEqual([]);
  await page.setViewportSize(PHONE);
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await axeFindings(page, ['target-size', 'scrollable-region-focusable', 'link-name', 'button-name'])).toEqual(
    [],
  );
});

test('these checks notice a faulty page', async () => {
  const page = await site.open('/ueber/', { viewport: PHONE });
  await page.locator('main').evaluate((main) => {
    main.insertAdjacentHTML('afterbegin', '<p style="width: 400px; color: #222">Nur im Hellen lesbar</p>');
  });
  expect(await axeFindingsInBothSchemes(page)).toEqual([expect.stringMatching(/^dark color-contrast/)]);
  expect(await sidewaysScroll(page)).toBeGreaterThan(0);
});
