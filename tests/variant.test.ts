import { beforeAll, describe, expect, test } from 'vitest';
import { useSite } from './support/site.ts';
import { variant } from './support/variant-build.ts';

// One build serves all tests of this file: under /gnd/, with the content of tests/fixtures/variant/ added.
const project = variant('gnd');

beforeAll(async () => {
  project.copy('tests/fixtures/variant');
  const { ok, output } = await project.build({ BASE_PATH: '/gnd/', SITE_URL: 'https://example.org' });
  expect(ok, output).toBe(true);
});

const site = useSite({ root: project.dist, base: '/gnd/' });

describe('under BASE_PATH', () => {
  test('the navigation leads to a guideline with its canonical address', async () => {
    const page = await site.open('/');
    await page.getByRole('navigation', { name: 'Hauptnavigation' }).getByRole('link', { name: 'Zählungen' }).click();
    await page.waitForURL(site.url('/richtlinien/zaehlungen/'));
    expect(await page.locator('link[rel=canonical]').getAttribute('href')).toBe(
      'https://example.org/gnd/richtlinien/zaehlungen/',
    );
  });
});
