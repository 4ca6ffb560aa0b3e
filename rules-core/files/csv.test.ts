import { expect, it } from 'vitest';
import { CSV_HEAD, csvRows } from './csv.ts';

const finding = { rule: 'date', severity: 'warning', message: 'Prüfen; bitte.', tag: '548', line: 7, column: 5 };
const rowFor = (name) => csvRows('a.mrc', { record: 3, id: '2179-9', name, findings: [finding] });

it('writes what German Excel expects', () => {
  expect(CSV_HEAD).toMatch(/^\ufeffDatei;Datensatz;.*;Meldung\r\n$/);
  expect(rowFor('Der "Bund"')).toBe('a.mrc;3;(DE-588)2179-9;"Der ""Bund""";Warnung;date;548;7;5;"Prüfen; bitte."\r\n');
});

it.for(['=1+1', '+49 Verein', '-x', '@home', ' =A1'])('keeps %s from being a formula', (name) => {
  expect(rowFor(name)).toContain(`;'${name};`);
});

it('spells out control and direction characters', () => {
  expect(rowFor('\tA\u001b\u202eB\u200f\n')).toContain(';<U+0009>A<U+001B><U+202E>B<U+200F><U+000A>;');
});
