import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkBytes, iso2709 } from '../../testing/exports.ts';
import { FIELDS } from '../../vocabulary/fields.ts';

// Every tag of the vocabulary, so that a rule which starts to read a further field makes this fail.
const tags = fc.constantFrom(...FIELDS.map(({ marc }) => marc), '001', '003', '005', '008', '042', '913');
const VALUES = [
  '',
  ' ',
  'Verein',
  'Verein <Ulm>',
  'II',
  'vorg',
  'kio',
  'gndspec',
  'v:',
  'v:zg',
  'Z:31.02.2000',
  ' Z:31.02.2000',
  'g:2',
  '(DE-588)',
  '(DE-588b)',
  '(DE-588)35077-2',
  '//d-nb.info/gnd/1',
  'Nicht für die Formalerschließung verwenden',
];
const subfield = fc
  .tuple(fc.constantFrom(...'aabgnz0249 '), fc.constantFrom(...VALUES))
  .map(([code, value]) => `$${code}${value}`);
const field = fc.tuple(
  tags,
  fc.array(subfield, { maxLength: 3 }).map((subfields) => `  ${subfields.join('')}`),
);

const outcome = async (text, skim) => (await checkBytes(text, { skim })).reports.map(({ item, ...report }) => report);

it('finds the same with and without skimming', async () => {
  const property = fc.asyncProperty(fc.array(field, { maxLength: 4 }), async (fields) => {
    const text = iso2709([['075', '  $bb$2gndgen'], ['079', '  $ag$qs'], ['110', '2 $aVerein'], ...fields]);
    expect(await outcome(text, true)).toEqual(await outcome(text, false));
  });
  await fc.assert(property, { seed: 2709, numRuns: Number(process.env.PROPERTY_RUNS ?? 1500) });
});

it('leaves out a sound field that no rule reads', async () => {
  const { reports } = await checkBytes(
    iso2709([
      ['110', '2 $aVerein'],
      ['913', '  $aVerein <Ulm>'],
    ]),
    { skim: true },
  );
  expect(reports[0].item.record.written.map(({ writtenTag }) => writtenTag)).toEqual(['LDR', '110']);
});
