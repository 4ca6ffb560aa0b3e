import { beforeAll, describe, expect, test } from 'vitest';
import { ask } from './support/search.ts';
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

describe('a sixth guideline, added as content only', () => {
  const guideline = '/gnd/richtlinien/ortszusaetze/';

  test('is in the navigation', async () => {
    const page = await site.open('/');
    await page.getByRole('navigation', { name: 'Hauptnavigation' }).getByRole('link', { name: 'Ortszusätze' }).click();
    await page.getByRole('heading', { level: 1, name: 'Ortszusätze bei Körperschaften' }).waitFor();
    expect(new URL(page.url()).pathname).toBe(guideline);
  });

  test.each([
    ['begriff-ortszusaetze-koerperschaften', guideline],
    ['begriff-gleichnamigkeit', `${guideline}#ort-im-zusatz`],
    ['begriff-namensvetter', '#begriff-gleichnamigkeit'],
    ['unterfeld-g', `${guideline}#ort-im-zusatz`],
    ['fundstelle-rswk-699-1-4', guideline],
    ['koerperschaft-wanderimkerverein-musterdorf', `${guideline}#imkerverein-musterdorf`],
  ])('is in the register under %s', async (entry, address) => {
    const page = await site.open('/register/');
    expect(await page.locator(`#${entry} a[href="${address}"]`).count()).toBe(1);
  });

  test.each([
    ['Ortszusaetze', guideline],
    ['Namensvetter', `${guideline}#ort-im-zusatz`],
    ['RSWK 699,3', guideline],
    ['Imker', `${guideline}#imkerverein-musterdorf`],
  ])('is the first hit for %s', async (query, address) => {
    const page = await site.open('/');
    await page.keyboard.press('/');
    expect((await ask(page.getByRole('dialog'), query))[0]).toBe(address);
  });
});
