import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sitemapPaths } from './support/pages.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const AT_REST_BYTES = 30_000;
const FIRST_EDIT_BYTES = 250_000;

const PATHS = sitemapPaths().filter((path) => /^\/(richtlinien|heute)\/./.test(path));

test.each(PATHS)('%s loads at most 30 kB gzipped at rest, and 250 kB up to the first edit', async (path) => {
  const page = await site.newPage();
  const loads = [];
  page.context().on('response', (response) => {
    loads.push(response.body().then((body) => ({ url: response.url(), bytes: gzipSync(body).length })));
  });
  async function weigh(when, budget) {
    await page.waitForLoadState('networkidle');
    const files = await Promise.all(loads);
    const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
    console.log(`${path} ${when}: ${total} bytes gzipped in ${files.length} requests`);
    expect(files.map(({ url }) => url)).toContain(site.url(path));
    expect.soft(total, JSON.stringify(files, null, 1)).toBeLessThanOrEqual(budget);
  }

  await page.goto(site.url(path));
  // Reading to the end is no interaction either.
  await page.locator('footer.site-footer').scrollIntoViewIfNeeded();
  await weigh('at rest', AT_REST_BYTES);

  const example = page.locator('[data-example]').first();
  await example.locator('[data-record]').click();
  await example.locator('.cm-editor').waitFor();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('\nkein Feld');
  await example.locator('[data-rule=syntax]').waitFor();
  await weigh('up to the first edit', FIRST_EDIT_BYTES);
});
