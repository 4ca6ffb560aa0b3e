import { expect, it } from 'vitest';
import { createChecker } from '../check.ts';
import { check, convert } from '../index.ts';
import { lineNotation } from '../notations/lines/notations.ts';
import { readRecords } from '../notations/notation.ts';
import { OLD_USAGE_NOTE } from '../vocabulary/usage-notes.ts';
import { safeAmong } from './safety.ts';

const safeRules = (text, options) =>
  check(text, options).records.flatMap(({ findings }) =>
    findings.filter(({ fixes }) => fixes.some(({ safe }) => safe)).map(({ rule }) => rule),
  );
const DATE = '548 1.7.2005$4datb';

it.for(['pica3', 'aleph', 'aleph-ids', 'alma', 'pica-plus', 'marcxml'])('grants a safe fix in %s', (notation) => {
  expect(safeRules(convert(`110 Bund\n\n110 Verein\n${DATE}`, notation).text)).toEqual(['date']);
});

it.for([
  '410 Institut für\nChemie',
  '678 $bGegründet mit\n250 Mitgliedern',
  '110 Bund',
  '410 Ca$h Money',
  '410 Ca$hFlow',
  '410 LO$T',
  '678 $bEintritt US$5',
  '410 Club US$45',
  '510 !!! (Band)$4vbal',
  '410 MÃ¼nchen',
  '410 1990â€“1995',
  '410 M\ufffdnchen',
])('grants none in a record with %j', (line) => {
  expect(safeRules(`110 Verein\n${line}\n${DATE}`)).toEqual([]);
});

it.for([
  '410 Ca$$h',
  '410 Fuß\u200bball-„Gruß“',
  '510 !...!Bund$4vbal$X',
  '410 TV$g',
  '410 „CAFÉ“',
  '410 Café\u00a0– Bar',
  '670 Homepage$b$uhttps://a.example',
])('has no doubt about %j', (line) => {
  expect(safeRules(`110 Verein\n${line}\n${DATE}`)).toContain('date');
});

it('judges each record on its own', () => {
  expect(safeRules(`110 Ca$h\n${DATE}\n\n110 Verein\n${DATE}`)).toEqual(['date']);
});

it('takes back a fix that brings an error, whatever topics are asked for', () => {
  expect(safeRules('110 Verein\n410 Club$4na\u00adch', { topics: ['format'] })).toEqual([]);
  expect(safeRules('110 Verein\n410 Club$4na\u00aduv', { topics: ['format'] })).toEqual(['invisible-character']);
});

it('takes back a fix after which the record would count as deleted', () => {
  expect(safeRules('010 D\n110 Verein')).toEqual([]);
});

it.for([
  ['110 2# $$a Verein\n410 2# $$a Club\n410 2# $$6 880-01 $$a Club', []],
  ['110 2# $$a Verein\n410 2# $$a Club\n410 1# $$a Club', []],
  ['110 2# $$a Verein\n410 2# $$6 880-01 $$a', []],
  ['110 2# $$a Verein\n548 ## $$a 1990- $$4 datw\n548 ## $$a -1990 $$4 datw', []],
  ['110 Verein$n2\n410 Verein$n2', []],
  ['110 Verein\n410 Club\n410 Club$vQuelle', []],
  [`110 Verein\n680 ${OLD_USAGE_NOTE}; nur für Provenienzen`, []],
  [`110 Verein\n680 ${OLD_USAGE_NOTE}.`, ['top-organ-note']],
  ['110 2# $$a Verein\n410 2# $$a $$9 v:', ['empty-subfield']],
  ['110 Bund$bRat\n410 Bund$bRat', ['duplicate-name']],
  ['110 Verein\n410 Club\n410 Club$4abku', ['duplicate-name']],
])('removes a field of %j unseen by %j', ([text, rules]) => {
  expect(safeRules(text)).toEqual(rules);
});

it.for([
  '548 1990\u00ad1995$4datb',
  '410 Baden\u00adWürttemberg',
  '410 Raum 1\u200b2',
  '410 <<Aktion>> Mensch',
  '065 6 5',
  ...['3D', '1-A', 'N3', 'CC', 'x', 'V', '2d'].map((numbering) => `410 Bund$n${numbering}`),
])('leaves %j to the cataloguer', (line) => {
  expect(safeRules(`110 Verein\n${line}`)).toEqual([]);
});

it('refuses what any rule may propose: removing a field that only starts like another, or an unread record', () => {
  const text = '110 Verein\n410 Bund\n410 Bund$bRat\n410 Bund';
  const notation = lineNotation('pica3');
  const granted = (text) => {
    const [record] = readRecords(text, notation);
    const field = record.fields[1];
    const fix = { edits: [{ from: field.from - 1, to: field.to, insert: '' }], safe: false };
    const source = { text, notation, check: createChecker(notation).check };
    return safeAmong([{ changes: [{ kind: 'remove-field', field }], fix }], record, source).length;
  };
  expect([text, text.slice(0, -9), `${text}\n410 Rest$`].map(granted)).toEqual([1, 0, 0]);
});

it('refuses a fix whose new value is not read back', () => {
  const text = '110 Verein\n410 Bund  Nord';
  const notation = lineNotation('pica3');
  const [record] = readRecords(text, notation);
  const [subfield] = record.fields[1].subfields;
  const granted = (insert) => {
    const fix = { edits: [{ from: subfield.valueFrom, to: subfield.valueTo, insert }], safe: false };
    const changes = [{ kind: 'set-value', subfield, value: 'Bund Nord' }];
    return safeAmong([{ changes, fix }], record, { text, notation, check: createChecker(notation).check }).length;
  };
  expect(['Bund Nord', 'Bund'].map(granted)).toEqual([1, 0]);
});
