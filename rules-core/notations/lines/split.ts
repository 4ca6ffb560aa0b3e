import type { Field, Problem } from '../../record/model.ts';
import type { WrittenRecord } from '../notation.ts';

/** `skip` is a line of no content; `end` closes a record; `header` opens one; `first` opens one and is a field. */
export type LineRole = 'skip' | 'end' | 'header' | 'first' | 'field';

/** Reads one trimmed line that starts at `from`, and adds what it cannot read to `problems`. */
export type LineReader = (line: string, from: number, problems: Problem[]) => Field;

const DOWNLOAD_HEADER = /^(?:SET|Eingabe):\s/;
const LEADER = /^=?LDR\s/;
const RECORD_TYPE = /^005\s+T/;

/**
 * Follows trimmed lines and tells where records start and end. A blank line ends a record, except in a WinIBW
 * download, where each record has a header and may hold blank lines.
 */
function createSplitter(): (line: string) => LineRole {
  let inDownload = false;
  let hasFields = false;
  let hasType = false;
  let hasName = false;
  return (line) => {
    let role: LineRole = 'field';
    if (line === '') role = inDownload ? 'skip' : 'end';
    else if (DOWNLOAD_HEADER.test(line)) role = inDownload && !hasFields ? 'skip' : 'header';
    else if (LEADER.test(line) ? hasName : hasType && hasName && RECORD_TYPE.test(line)) role = 'first';
    if (role === 'skip') return role;
    if (role !== 'field') hasType = hasName = false;
    if (role === 'header') inDownload = true;
    hasFields = role === 'field' || role === 'first';
    hasType ||= RECORD_TYPE.test(line);
    hasName ||= /^=?1\d\d/.test(line);
    return role;
  };
}

/** The lines of a text, trimmed, each with the offset of its first character. */
export function* trimmedLines(text: string): Generator<[line: string, from: number]> {
  const lineEnd = /\r\n?|[\n\u2028\u2029\u0085]|$/g;
  for (let start = 0; start < text.length; ) {
    lineEnd.lastIndex = start;
    const end = lineEnd.exec(text);
    const line = text.slice(start, end?.index).trimStart();
    yield [line.trimEnd(), (end?.index ?? text.length) - line.length];
    start = lineEnd.lastIndex;
  }
}

/** The records of a text that has one field a line. */
export function* scanLines(text: string, readLine: LineReader): Generator<WrittenRecord> {
  const roleOf = createSplitter();
  let record: WrittenRecord | undefined;
  let idn: string | undefined;
  for (const [line, from] of trimmedLines(text)) {
    const role = roleOf(line);
    if (role === 'skip') continue;
    if (record && role !== 'field') {
      yield record;
      record = undefined;
    }
    if (role !== 'field') idn = role === 'header' ? /\bPPN: (\w+)/.exec(line)?.[1] : undefined;
    if (role === 'end' || role === 'header') continue;
    record ??= { from, to: from, written: [], problems: [], idn };
    record.to = from + line.length;
    const known = record.problems.length;
    const field = readLine(line, from, record.problems);
    if (record.problems.length > known) field.unread = line;
    record.written.push(field);
  }
  if (record) yield record;
}
