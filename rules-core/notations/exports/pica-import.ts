// PICA's import format: U+001D stands before each record, and U+001E before each field, which has a line of its own.

import type { Notation, WrittenRecord } from '../notation.ts';
import { FIELD_END, RECORD_END } from './delimited.ts';
import { readNormalizedField, separatedPica } from './pica-normalized.ts';

/** A separator with what follows it on its line, a line without one, or a blank line. */
const PIECE = new RegExp(
  String.raw`([${FIELD_END}${RECORD_END}]|(?=\S))([^\r\n${FIELD_END}${RECORD_END}]*)|(?:\n[ \t]*\r?\n|\r[ \t]*\r)`,
  'g',
);

function* scan(text: string): Generator<WrittenRecord> {
  let record: WrittenRecord | undefined;
  for (const { 1: separator = '', 2: line = '', index } of text.matchAll(PIECE)) {
    const content = line.trimEnd();
    if (!separator && content.startsWith('#')) continue;
    if (record && (separator === RECORD_END || content === '')) {
      yield record;
      record = undefined;
    }
    if (content === '') continue;
    const from = index + separator.length;
    record ??= { from: index, to: index, written: [], problems: [] };
    record.to = from + content.length;
    readNormalizedField(text, from, record.to, record);
    record.damaged = record.problems.length > 0;
  }
  if (record) yield record;
}

export function picaImport(lineEnd: string): Notation {
  return separatedPica('pica-import', 'PICA+ (Importformat)', scan, lineEnd + FIELD_END);
}
