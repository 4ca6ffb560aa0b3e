import { expect, test } from 'vitest';
import { checkText } from '../../rules-core/check.ts';
import { lineNotation } from '../../rules-core/notations/lines/notations.ts';
import { summarize } from './verdict.ts';

const WHOLE = '005 Tb1\n008 kiz\n011 f\n043 XA-DE\n110 Frankenbund';

test.each([
  [WHOLE, 'ok', 'Keine Befunde'],
  ['110 Frankenbund', 'ok', 'Keine Befunde in diesem Auszug'],
  [' \n', 'none', 'Kein Datensatz: Es gibt nichts zu prüfen'],
  ['005 Tp1\n100 Goethe', 'none', '1 Datensatz nicht geprüft'],
  ['110 Frankenbund\n\n005 Tp1\n100 Goethe', 'none', '1 Datensatz nicht geprüft'],
  ['110 Frankenbund\nx\ny', 'error', '2 Fehler'],
])('%j: %s', (text, tone, words) => {
  expect(summarize(checkText(text, lineNotation('pica3')).records)).toEqual({ tone, text: words });
});

test.each([
  [WHOLE, 'ok', 'Keine Befunde'],
  ['110 Chor', 'none', 'Keine Befunde in diesem Auszug'],
  [`${WHOLE}\n\n110 Chor`, 'none', 'Keine Befunde, aber 1 Auszug'],
])('where a whole record is wanted, %j: %s', (text, tone, words) => {
  expect(summarize(checkText(text, lineNotation('pica3')).records, true)).toEqual({ tone, text: words });
});

test('counts each severity and takes the tone of the gravest', () => {
  const findings = ['info', 'warning', 'info'].map((severity) => ({ severity }));
  expect(summarize([{ findings }])).toEqual({ tone: 'warning', text: '1 Warnung, 2 Hinweise' });
});
