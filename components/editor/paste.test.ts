import { expect, test } from 'vitest';
import { lineNotation } from '../../rules-core/notations/lines/notations.ts';
import { adaptPaste } from './paste.ts';

const TEXT = '110 Frankenbund\n';
const paste = (clipboard, from = TEXT.length, to = from) =>
  adaptPaste(clipboard, TEXT, { from, to }, lineNotation('pica3'));

test('lines in another notation join the record in its own', () => {
  expect(paste('410 $k Bund $h Franken\r\n')).toBe('410 Bund$gFranken\n');
});

test.each([
  ['replaces everything', '110 $k Bund $h Franken', 0, TEXT.length],
  ['lands inside a line', '410 $k Bund', 6, 6],
  ['would lose something', '510 2# $$a Bund $$0 (DE-588)2012345-6', TEXT.length, TEXT.length],
  ['is no field', 'Bund der Franken', TEXT.length, TEXT.length],
])('a paste that %s stays as it is', (_case, clipboard, from, to) => {
  expect(paste(clipboard, from, to)).toBe(clipboard);
});
