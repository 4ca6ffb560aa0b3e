import { afterAll, expect, it, vi } from 'vitest';

// The table is changed before anything has read it, and no other test gets to see that.
vi.resetModules();
afterAll(() => vi.resetModules());

const { TABLE } = await import('../../rules-core/format/table.ts');
const { LISTS } = await import('../../rules-core/format/lists.ts');
const { sub } = await import('../../rules-core/format/subfields.ts');
TABLE.office = {
  tag: '371',
  label: 'Anschrift',
  picaPlus: '032A',
  marc: '370',
  once: true,
  subfields: [sub('a', 'Straße'), sub('d', 'Land der Anschrift', { list: LISTS.country, marc: 'c' })],
};

const { check, convert } = await import('../../rules-core/index.ts');
const { lineNotation } = await import('../../rules-core/notations/lines/notations.ts');
const { withMeanings } = await import('./known-values.ts');
const { suggestAt } = await import('./suggest.ts');

const RECORD = '110 Talverein\n371 Am Bach 1$dXA-DE';
const rulesOf = (text) => check(text).records[0].findings.map(({ rule }) => rule);

it('reads and checks a field that is one row of the table', () => {
  expect(rulesOf(RECORD)).toEqual([]);
  expect(rulesOf('110 Talverein\n371 Am Bach 1$dDE$qx\n371 Am Berg 2')).toEqual([
    'unlisted-value',
    'unknown-subfield',
    'repeated-field',
  ]);
  expect(rulesOf('110 2# $$a Talverein\n370 ## $$a Am Bach 1 $$c DE')).toEqual(['unlisted-value']);
});

it.for([
  ['alma', '370 ## $$a Am Bach 1 $$c XA-DE'],
  ['aleph', '371 $a Am Bach 1 $d XA-DE'],
  ['pica-plus', '032A $aAm Bach 1$dXA-DE'],
])('converts it to %s and back', ([id, line]) => {
  const { text } = convert(RECORD, id);
  expect(text.split('\n')).toContain(line);
  expect(convert(text, 'pica3')).toEqual({ text: RECORD, losses: [] });
});

it.for([
  ['37', 'Anschrift'],
  ['371 Am Bach 1$', 'Land der Anschrift'],
  ['371 Am Bach 1$dXA-D', 'Deutschland'],
])('completes it after %s', async ([line, detail]) => {
  const { suggestions } = await withMeanings(() => suggestAt(line, line.length, lineNotation('pica3')));
  expect(suggestions.map((suggestion) => suggestion.detail)).toContain(detail);
});
