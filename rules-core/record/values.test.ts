import { expect, it } from 'vitest';
import { check } from '../index.ts';
import { applyEdits } from './change.ts';
import { filingPart, readAtMark } from './filing.ts';
import { displayName } from './names.ts';

it('inserts before it replaces at one place, in whatever order the edits come', () => {
  const edits = [
    { from: 1, to: 2, insert: 'B' },
    { from: 1, to: 1, insert: '+' },
  ];
  expect(applyEdits('abc', edits)).toBe('a+Bc');
});

it('shows no second full stop after an abbreviation', () => {
  const subfields = [
    { code: 'a', value: 'Bund e.V.' },
    { code: 'b', value: 'Rat' },
  ];
  expect(displayName({ subfields })).toBe('Bund e.V. Rat');
});

it.for([
  ['Das @Haus', 'Haus'],
  ["L'@Atelier", 'Atelier'],
  ['Al-@Azhar', 'Azhar'],
  ['Kunst@Schule', 'Kunst@Schule'],
])('files %s under %s', ([name, filed]) => {
  expect(filingPart(readAtMark(name))).toBe(filed);
});

it('keeps an unknown subfield when a fix writes the field anew', () => {
  const text = '110 Verein\n548 seit 1990$4datb$qx';
  const { fixes } = check(text).records[0].findings.find(({ rule }) => rule === 'date');
  expect(applyEdits(text, fixes[0].edits)).toBe('110 Verein\n548 1990$4datb$qx');
});
