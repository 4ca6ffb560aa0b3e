// ISO 2709, read from decoded text. The separators cut the record; its lengths, which count bytes, only prove it whole.
import { createControlField, createField, type Field, type Problem } from '../../record/model.ts';
import { type DelimitedText, FIELD_END, RECORD_END, readSubfields, SUBFIELD_START } from '../exports/delimited.ts';
import { holdsNoSubfields, LEADER } from '../exports/marc-export.ts';
import type { Feed, WrittenRecord } from '../notation.ts';
import { ENTRY_LENGTH, LEADER_LENGTH, utf8Length } from './layout.ts';

export const LEADER_PATTERN = String.raw`\d{5}[a-z ]{5}22\d{5}[ -~]{3}45[ -~]{2}\w{3}\d{9}`;
const NEXT_LEADER = new RegExp(LEADER_PATTERN);
/** Line ends between records, and the padding and end-of-file marks of old systems. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const CONTENT = /[^\s\u0000\u001a\u001d]|$/g;

/** The number that `count` digits spell, or -1. */
function digitsAt(text: string, start: number, count: number): number {
  let number = 0;
  for (let at = start; at < start + count; at += 1) {
    const digit = text.charCodeAt(at) - 0x30;
    if (!(digit >= 0 && digit <= 9)) return -1;
    number = number * 10 + digit;
  }
  return number;
}

/** Tools that change a file's encoding or Unicode form leave its lengths as they were, so each form counts. */
function hasLength(text: string, start: number, end: number, length: number): boolean {
  if (end - start === length || utf8Length(text, start, end) === length) return true;
  return ['NFC', 'NFD'].some((form) => utf8Length(text.slice(start, end).normalize(form)) === length);
}

/** The offsets of the directory's entries, in the order of their data, or nothing if it is no directory. */
function readDirectory(text: string, start: number, end: number): number[] | undefined {
  const entries: number[] = [];
  let previous = -1;
  let ordered = true;
  for (let at = start; at < end; at += ENTRY_LENGTH) {
    const position = digitsAt(text, at + 7, 5);
    if (position < 0 || at + ENTRY_LENGTH > end) return undefined;
    ordered &&= position > previous;
    previous = position;
    entries.push(at);
  }
  return ordered ? entries : entries.sort((a, b) => digitsAt(text, a + 7, 5) - digitsAt(text, b + 7, 5));
}

function readField(source: DelimitedText, tag: string, from: number, to: number): Field {
  const { text } = source;
  const marked = from + 2 < to && text[from + 2] === SUBFIELD_START;
  if (!marked && holdsNoSubfields(tag)) return createControlField(tag, text.slice(from, to), from, from, to);
  const start = Math.min(from + 2, to);
  return createField(
    tag,
    start - from < 2 ? '  ' : text.slice(from, start),
    readSubfields(source, tag, start, to),
    from,
    to,
  );
}

/** Reads the fields between `from` and `end`, and stops at the first fault. */
function readFields(source: DelimitedText, from: number, end: number, written: Field[]): Problem | undefined {
  const { text } = source;
  const leaderEnd = Math.min(from + LEADER_LENGTH, end);
  const directoryEnd = text.slice(0, end).indexOf(FIELD_END, from);
  const declared = digitsAt(text, from, 5);
  if (declared < 0 || directoryEnd < leaderEnd || digitsAt(text, from + 12, 5) < 0)
    return { from, to: leaderEnd, message: 'Die Satzkennung (Leader) ist beschädigt.' };
  const entries = readDirectory(text, leaderEnd, directoryEnd);
  if (!entries)
    return { from: leaderEnd, to: directoryEnd, message: 'Das Inhaltsverzeichnis (Directory) ist beschädigt.' };

  written.push(createControlField(LEADER, text.slice(from, leaderEnd), from, from, leaderEnd));
  const base = directoryEnd + 1 - from;
  let bytes = 0;
  let start = directoryEnd + 1;
  for (const entry of entries) {
    const tag = text.slice(entry, entry + 3);
    const length = digitsAt(text, entry + 3, 4);
    const to = text.indexOf(FIELD_END, start);
    if (to < 0 || to >= end) return { from: start, to: end, message: `Der Datensatz bricht in Feld ${tag} ab.` };
    if (!hasLength(text, start, to, length - 1) || digitsAt(text, entry + 7, 5) !== bytes) {
      const message = `Feld ${tag} hat nicht die Länge oder die Stelle, die das Inhaltsverzeichnis (Directory) nennt.`;
      return { from: start, to, message };
    }
    written.push(readField(source, tag, start, to));
    if (source.problems.length > 0) return undefined;
    bytes += length;
    start = to + 1;
  }
  // The directory gives the order of the fields, wherever their data stands.
  if (entries.some((entry, at) => entry !== leaderEnd + at * ENTRY_LENGTH)) {
    for (const [at, field] of written.slice(1).entries())
      written[1 + ((entries[at] ?? 0) - leaderEnd) / ENTRY_LENGTH] = field;
  }
  if (start < end) return { from: start, to: end, message: 'Nach dem letzten Feld stehen weitere Zeichen.' };
  // Some systems leave the length at zero.
  if ((declared !== 0 && declared !== base + bytes + 1) || digitsAt(text, from + 12, 5) !== base)
    return { from, to: leaderEnd, message: 'Die Längenangaben in der Satzkennung (Leader) stimmen nicht.' };
  return undefined;
}

function readRecord(text: string, from: number, end: number): WrittenRecord {
  const written: Field[] = [];
  const problems: Problem[] = [];
  const fault = readFields({ text, offset: 0, mark: SUBFIELD_START, doubling: false, problems }, from, end, written);
  const closed = text[end] === RECORD_END;
  if (fault) problems.push(fault);
  else if (!closed) problems.push({ from: end - 1, to: end, message: 'Das Satzendezeichen fehlt.' });
  else if (text[from + 9] !== 'a' && text.slice(from, end).includes('\u001b'))
    problems.push({ from, to: from + LEADER_LENGTH, message: MARC_8 });
  return { from, to: closed ? end + 1 : end, written, problems, damaged: problems.length > 0 };
}

export const MARC_8 = 'Die Daten sind im Zeichensatz MARC-8 kodiert; exportieren Sie sie bitte in UTF-8.';

export function* scanIso(text: string, limit = text.length): Generator<WrittenRecord> {
  let end = -1;
  for (let at = 0; ; ) {
    CONTENT.lastIndex = at;
    const from = CONTENT.exec(text)?.index ?? text.length;
    if (from >= limit) return;
    if (end < from) end = text.indexOf(RECORD_END, from);
    if (end < 0) end = text.length;
    let record = readRecord(text, from, end);
    // A record that lost its end runs into the next one, which may well be whole.
    const next = record.damaged ? text.slice(from + 1, end).search(NEXT_LEADER) : -1;
    if (next >= 0) record = readRecord(text, from, from + 1 + next);
    yield record;
    at = record.to;
  }
}

export const feedIso: Feed = (text, isLast) => {
  const used = isLast ? text.length : text.lastIndexOf(RECORD_END) + 1;
  return { records: [...scanIso(text, used)], used };
};
