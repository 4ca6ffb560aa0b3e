import { globSync, readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { explainRecords } from '../rules-core/explain/explain.ts';
import { plainText } from '../rules-core/explain/phrase.ts';
import { check, convert } from '../rules-core/index.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../rules-core/notations/lines/notations.ts';
import { exampleIn } from './support/example.ts';
import { describeRealRecords, recordFile } from './support/shared.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const GENERIC = /^$|undefined|^Das Feld „.*“ enthält|nicht als Feld|kennt kein Feld|noch leer|noch nicht eingetragen/;

/** The lines that get no sentence of their own, in any of the four notations. */
function unexplained(source) {
  return LINE_NOTATION_IDS.flatMap((id) => {
    const { text } = convert(source, id);
    const fields = explainRecords(text, lineNotation(id)).flat();
    const told = fields.filter(({ meaning }) => !GENERIC.test(meaning.map(plainText).join(' ')));
    const starts = new Set(told.map(({ from }) => from));
    const lines = [...text.matchAll(/^.+$/gm)].filter(({ index }) => !starts.has(index));
    return lines.map(([line]) => `${id}: ${line}`);
  });
}

test('every field of every example has a sentence of its own', () => {
  const records = globSync('dist/beispiele/*/index.html').map((file) => {
    const { document } = parseHTML(readFileSync(file, 'utf8'));
    return JSON.parse(document.querySelector('[data-live]').dataset.live).example.record;
  });
  // A rule's page shows a faulty field on purpose, and the sentence then says what is amiss.
  const faults = ['syntax', 'unknown-field', 'empty-subfield'];
  const sound = records.filter(
    (text) => !check(text).records.some(({ findings }) => findings.some(({ rule }) => faults.includes(rule))),
  );
  expect(sound.length).toBeGreaterThan(records.length - 10);
  expect(sound.flatMap(unexplained)).toEqual([]);
});

describeRealRecords('the explanation of real records', () => {
  test.each(['hbz-2024-rebuilt.mrc', 'k10plus.mrc', 'winibw-2012.pica3.txt', 'dnb-nfd.dat'])('%s', (name) => {
    expect(unexplained(readFileSync(recordFile(name), 'utf8'))).toEqual([]);
  });
});

test('„Erklären“ loads on demand, follows an edit and the notation, and leads to the format', async () => {
  const page = await site.newPage();
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto(site.url('/richtlinien/zaehlungen/'));
  const example = exampleIn(page, 'lyon-2');
  const sentences = example.root.locator('[data-explanation]');
  await example.clickEndOf('110');
  await example.editorReady();
  expect(scripts.filter((url) => /ExplainedRecords.*\.js/.test(url))).toEqual([]);

  await example.button('Erklären').click();
  await expect.poll(() => sentences.count()).toBe((await example.text()).split('\n').length);
  await example.clickEndOf('110');
  await page.keyboard.type(' <b>');
  await sentences.filter({ hasText: /bevorzugte Name.*Lyon 2 <b>/ }).waitFor();
  await example.button('Alma').click();
  await sentences.filter({ hasText: 'Hinter $$n steht die Zählung 2' }).first().waitFor();
  await sentences.getByRole('link', { name: 'Mehr zu „Abweichender Name“' }).first().click();
  await page.waitForURL('**/formate/#feld-410');

  await page.goto(site.url('/beispiele/lyon-2/'));
  await page.locator('[data-explanation]').first().waitFor();
});
