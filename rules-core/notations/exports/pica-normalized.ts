// Normalized PICA+: a record is a line, a field ends with U+001E. Binary PICA+ ends a record with U+001D instead.
import { createField } from '../../record/model.ts';
import { picaPlusDialect } from '../dialects/pica-plus.ts';
import type { Notation, NotationId, WrittenRecord } from '../notation.ts';
import { FIELD_END, onOneLine, RECORD_END, readSubfields, SUBFIELD_START } from './delimited.ts';
import { PICA_PLUS_TAG, picaPlusWriter } from './pica-plain.ts';

/** Some dumps set a number before each record. */
export const RECORD_NUMBER = String.raw`\d{1,12}[Xx]?[ \t]{0,20}`;
const NUMBER = new RegExp(`${RECORD_NUMBER}(?<=\\s)(?=${PICA_PLUS_TAG} ${SUBFIELD_START})`, 'y');
const HEAD = new RegExp(`${PICA_PLUS_TAG}(?= ?${SUBFIELD_START})`, 'y');
/** A line end may stand inside a field. It ends the record only where another field follows at once. */
const END = new RegExp(`[${FIELD_END}${RECORD_END}]|[\r\n](?=${PICA_PLUS_TAG} ${SUBFIELD_START})|$`, 'g');
const CONTENT = new RegExp(String.raw`[^\s${FIELD_END}${RECORD_END}]|$`, 'g');
const ENDS_RECORD = new RegExp(`[\r\n${RECORD_END}]`);

function find(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.exec(text)?.index ?? text.length;
}

export function readNormalizedField(
  text: string,
  from: number,
  end: number,
  { written, problems }: WrittenRecord,
): void {
  HEAD.lastIndex = from;
  if (!HEAD.test(text)) {
    problems.push({ from, to: end, message: 'Hier steht kein Feld: Die Feldnummer oder ihr erstes Unterfeld fehlt.' });
    return;
  }
  const tag = text.slice(from, HEAD.lastIndex);
  const source = { text, offset: 0, mark: SUBFIELD_START, doubling: false, problems };
  written.push(createField(tag, '', readSubfields(source, tag, from + tag.length, end), from, end));
}

function* scan(text: string): Generator<WrittenRecord> {
  let record: WrittenRecord | undefined;
  for (let from = find(CONTENT, text, 0); from < text.length; ) {
    if (!record) {
      record = { from, to: from, written: [], problems: [] };
      NUMBER.lastIndex = from;
      if (NUMBER.test(text)) from = NUMBER.lastIndex;
    }
    const end = find(END, text, from);
    readNormalizedField(text, from, end, record);
    const closed = text[end] === FIELD_END || text[end] === RECORD_END;
    record.to = closed ? end + 1 : end;
    if (!closed) {
      const message = 'Der Datensatz bricht mitten in einem Feld ab.';
      record.problems.push({ from, to: end, message });
    }
    from = find(CONTENT, text, end);
    if (from < text.length && (from === end + 1 ? text[end] === FIELD_END : !ENDS_RECORD.test(text.slice(end, from))))
      continue;
    record.damaged = record.problems.length > 0;
    yield record;
    record = undefined;
  }
}

/** The forms that set these fields down differ only in what stands between them. */
export function separatedPica(
  id: NotationId,
  label: string,
  scan: Notation['scan'],
  fieldSeparator = FIELD_END,
): Notation {
  const writer = picaPlusWriter(SUBFIELD_START, fieldSeparator, onOneLine);
  return { id, label, dialect: picaPlusDialect, mark: '$', scan, writer };
}

export const picaNormalized = separatedPica('pica-normalized', 'PICA+ (normalisiert)', scan);
