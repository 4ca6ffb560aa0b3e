import { expect, test } from 'vitest';
import { fold, stem } from './fold.ts';

test.each([
  ['Zählung', 'Zaehlung'],
  ['Zählung', 'Zahlung'],
  ['Zählung', 'Zählung'.normalize('NFD')],
  ['ÜBERORDNUNG', 'Ueberordnung'],
  ['Gebäude', 'Gebaeude'],
  ['Ausschuß', 'Ausschuss'],
  ['Université', 'universite'],
  ['unselbstständig', 'unselbständig'],
  ['grafisch', 'graphisch'],
  ['Schifffahrt', 'Schiffahrt'],
  ['instanziell', 'instantiell'],
  ['Kommission', 'Commission'],
  ['Zentrum', 'Centrum'],
  ['Rat', 'Rath'],
])('%s and %s fold to one', (a, b) => {
  expect(fold(a)).toBe(fold(b));
});

test.each([
  ['nafr', 'nasp'],
  ['Frauen', 'Fraun'],
  ['Kirche', 'Kirsche'],
])('%s and %s stay apart', (a, b) => {
  expect(fold(a)).not.toBe(fold(b));
});

test.each([
  ['Name', 'Namen', 'Namens'],
  ['Regel', 'Regeln'],
  ['Amt', 'Ämter', 'Ämtern', 'Amtes'],
  ['früher', 'früherer', 'früheren'],
  ['Verzeichnis', 'Verzeichnisse'],
  ['Datensatz', 'Datensätzen'],
])('the forms of %s share a stem', (...forms) => {
  expect(new Set(forms.map((form) => stem(fold(form)))).size).toBe(1);
});
