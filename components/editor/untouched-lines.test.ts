import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LINE_NOTATION_IDS } from '../../rules-core/entries/records.ts';
import { changeText, startText } from './edited-text.ts';

const RECORDS = {
  pica3:
    '008 kiz\n005 Tb1\n110 Chor$bJugend\n' +
    '510 !040123456!Chor$4adue\n551 !040044114!Bamberg$4orta\n670 Homepage\n667 Notiz',
  aleph: '110 $k Chor  $b Jugend\n093 $a kiz\n510 $k Chor $4 adue $9 (DE-588)2012345-6\n670 $a Homepage\n667 $a Notiz',
  'aleph-ids':
    '110 2_ $a Chor $b Jugend\n510 1_ $a Chor $4 adue $0 (DE-588)2012345-6\n670 __ $a Homepage\n667 __ $a Notiz',
  alma: [
    '005 20200101120000.0\n075 ## $$b kiz $$2 gndspec\n110 2# $$a Chor $$b Jugend',
    '510 2# $$0 (DE-588)2012345-6 $$a Chor $$4 adue $$w r $$i Ueberordnung\n670 ## $$a Homepage\n667 ## $$a Notiz',
  ].join('\n'),
};
const PAIRS = LINE_NOTATION_IDS.flatMap((own) => LINE_NOTATION_IDS.flatMap((to) => (own === to ? [] : [[own, to]])));

const show = (state, notation) => changeText(state, { kind: 'switch', notation });
const edit = (state, from, to) => changeText(state, { kind: 'edit', text: state.view.text.replace(from, to) });

describe.each(PAIRS)('a text in %s that is edited in %s', (own, other) => {
  const record = RECORDS[own];
  const result = (from, to, text = record) =>
    show(edit(show(startText({ text, notation: own }), other), from, to), own).view.text;

  test.each([
    ['a key', 'Homepage', 'Homepages'],
    ['a deleted line', /\n670.*/, ''],
    ['a new line', /\n670(.*)Homepage/, '$&\n670$1Satzung'],
    ['two lines that change places', /(670.*)\n(667.*)/, '$2\n$1'],
  ])('differs by no more than %s', (_what, from, to) => {
    expect(result(from, to)).toBe(record.replace(from, to));
  });

  test('keeps all other lines when its name changes', () => {
    const rest = (text) => text.replace(/^110.*/m, '110');
    expect(rest(result('Jugend', 'Kinder'))).toBe(rest(record));
    expect(result('Jugend', 'Kinder')).toContain('Kinder');
  });

  test('keeps each record its own lines when another is deleted', () => {
    const second = record.replace('Jugend', 'Senioren').replace('2012345-6', '1234567-8').replace('0123456', '7654321');
    expect(result(/^.*?\n\n/s, '', `${record}\n\n${second}`)).toBe(second);
  });

  test('hands nothing down to another record that is pasted over it', () => {
    const pasted = show(startText({ text: '008 kiz\n110 Ruderverein Mainz\n670 Satzung', notation: 'pica3' }), other);
    const lines = (text) => text.split('\n').sort();
    const alone = show(startText({ text: pasted.view.text, notation: other }), own);
    expect(lines(result(/.*/s, () => pasted.view.text))).toEqual(lines(alone.view.text));
  });
});

test('edits in any series of notations leave the other lines alone', () => {
  const notation = fc.constantFrom(...LINE_NOTATION_IDS);
  fc.assert(
    fc.property(notation, fc.array(notation, { maxLength: 6 }), (own, series) => {
      const start = startText({ text: RECORDS[own], notation: own });
      const edited = series.reduce((state, other) => edit(show(state, other), 'Homepage', 'Homepage!'), start);
      expect(show(edited, own).view.text).toBe(RECORDS[own].replace('Homepage', `$&${'!'.repeat(series.length)}`));
    }),
    { seed: 1, numRuns: 60 },
  );
});
