// PICA+ with one record a line and U+001E before each field. A number may open the line.

import type { WrittenRecord } from '../notation.ts';
import { FIELD_END, RECORD_END, SUBFIELD_START } from './delimited.ts';
import { RECORD_NUMBER, readNormalizedField, separatedPica } from './pica-normalized.ts';
import { PICA_PLUS_TAG } from './pica-plain.ts';

const LINE = new RegExp(String.raw`[^\s${RECORD_END}][^\r\n${RECORD_END}]*`, 'g');
const START = new RegExp(`^(?:${RECORD_NUMBER})?${FIELD_END}`);
const FIELD = new RegExp(String.raw`[^\s${FIELD_END}][^${FIELD_END}]*`, 'g');
const FIELD_HEAD = new RegExp(`${FIELD_END}${PICA_PLUS_TAG} ${SUBFIELD_START}`, 'g');

/** Whether a text is written so, and not in the import format, where each field has a line of its own. */
export function hasRecordLines(sample: string): boolean {
  const lines = (sample.match(LINE) ?? []).filter((line) => !line.startsWith('#'));
  const records = lines.filter((line) => START.test(line) && (line.match(FIELD_HEAD)?.length ?? 0) > 1);
  return records.length > 0 && (2 * records.length >= lines.length || /^\d/.test(records[0] ?? ''));
}

function* scan(text: string): Generator<WrittenRecord> {
  let record: WrittenRecord | undefined;
  for (const { 0: line, index } of text.matchAll(LINE)) {
    if (line.startsWith('#')) continue;
    const start = START.exec(line)?.[0] ?? '';
    // Any other line is the rest of a field with a line end in it, and damages its record.
    if (start && record) yield record;
    if (start || !record) record = { from: index, to: index, written: [], problems: [] };
    for (const field of line.slice(start.length).matchAll(FIELD)) {
      const from = index + start.length + field.index;
      readNormalizedField(text, from, from + field[0].trimEnd().length, record);
    }
    record.to = index + line.trimEnd().length;
    if (record.written.length + record.problems.length === 0) readNormalizedField(text, index, record.to, record);
    record.damaged = record.problems.length > 0;
  }
  if (record) yield record;
}

export const picaLines = separatedPica('pica-import', 'PICA+ (ein Datensatz je Zeile)', scan);
