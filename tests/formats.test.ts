import { expect, test } from 'vitest';
import { ENTITY_CODES, RELATION_CODES } from '../rules-core/format/codes.ts';
import { FIELDS } from '../rules-core/format/fields.ts';
import { exampleIn } from './support/example.ts';
import { sidewaysScroll } from './support/pages.ts';
import { useSite } from './support/site.ts';

const site = useSite();

test('every field and code of the table has its entry, and so have the marks', async () => {
  const page = await site.open('/formate/');
  const keys = await page.locator('[data-format]').evaluateAll((entries) => entries.map(({ dataset }) => dataset.key));
  const codes = [...RELATION_CODES, ...ENTITY_CODES].map(({ code }) => code);
  expect(keys).toEqual(expect.arrayContaining([...FIELDS.map(({ tag }) => tag), ...codes, '@', '<<…>>', '!…!', '%%']));
});

test('a code answers on the first screen of a phone, in the reader’s notation, and leads on', async () => {
  const page = await site.open('/formate/#code-nauv', { viewport: { width: 360, height: 740 } });
  const entry = page.locator('#code-nauv');
  await page.getByRole('button', { name: 'Alma' }).click();
  await page.reload();
  await expect.poll(() => entry.innerText()).toContain('410 2# $$a Berliner Festspiele GmbH $$4 nauv');
  const text = await entry.innerText();
  expect(text).toMatch(/Erfassen Sie ihn, wenn.*für den Namen in unveränderter Form/s);
  expect(text).not.toContain('GmbH$4nauv');
  await expect
    .poll(() =>
      entry.evaluate((element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return top >= document.querySelector('.sample-switch').offsetHeight && bottom <= innerHeight;
      }),
    )
    .toBe(true);
  expect(await sidewaysScroll(page)).toBe(0);

  const address = (name) => entry.getByRole('link', { name }).getAttribute('href');
  expect(await address('Richtlinie')).toBe('/richtlinien/codes/#nauv');
  expect(await address('Bei der DNB')).toBe('https://sta.dnb.de/doc/GND-RC-NAUV');
  const id = (await address('Am Beispiel')).split('#')[1];
  await entry.getByRole('link', { name: 'Am Beispiel' }).click();
  await exampleIn(page, id).expectText(expect.stringContaining('$$4 nauv'));
});

test('an entry that no example shows opens its line in the workbench', async () => {
  const page = await site.open('/formate/');
  await page.locator('#feld-675').getByRole('link', { name: 'In der Werkbank' }).click();
  await expect.poll(() => page.locator('[data-record]').first().innerText()).toContain('675 Vereinsregister');
});
