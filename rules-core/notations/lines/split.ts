import { fieldInfo, TAG } from '../../format/fields.ts';
import { describeCharacter, WITHOUT_WIDTH } from '../../record/invisible.ts';
import type { Field, Problem } from '../../record/model.ts';
import type { WrittenRecord } from '../notation.ts';
import { OTHER_LEADER } from './lead.ts';

/** `skip` is a line of no content; `header` opens a record; `first` opens one and is a field. */
export type LineRole = 'skip' | 'header' | 'first' | 'field';

/** Reads one trimmed line that starts at `from`, and adds what it cannot read to `problems`. */
export type LineReader = (line: string, from: number, problems: Problem[]) => Field;

const DOWNLOAD_HEADER = /^(?:SET|Eingabe):\s/;
const LEADER = /^=?LDR\s/;
const RECORD_TYPE = new RegExp(String.raw`^${TAG.type}\s+T`);
const PICA_PLUS_NAME = fieldInfo(TAG.preferredName)?.picaPlus;
const NAME = new RegExp(String.raw`^=?1\d\d(?![A-Z@])|^${PICA_PLUS_NAME}`);
/** The fields that stand no later than the name. */
const UP_TO_NAME = new RegExp(String.raw`^(?:[01]\d\d\s|00\d[A-Z@]|${PICA_PLUS_NAME})`);
/** Blanks, what cannot be seen, and the marks with which a mail quotes. */
const MARGIN = new RegExp(String.raw`^[\s>${WITHOUT_WIDTH}]*`);
const UNSEEN = new RegExp(`[${WITHOUT_WIDTH}]`, 'g');

/** A line's tag, or the start of one at the end of a portion. The leader comes before all others. */
function tagOf(line: string): string | undefined {
  if (LEADER.test(line) || OTHER_LEADER.test(line)) return '000';
  return /^\d{1,2}$/.test(line) ? '999' : /^\d{3}(?![A-Z@])/.exec(line)?.[0];
}

interface Progress {
  lines: number;
  tags: Set<string | undefined>;
  hasType: boolean;
  hasName: boolean;
  /** How many empty lines follow each field, as in a paste from Alma. */
  spacing: number;
}

const noProgress = (): Progress => ({ lines: 0, tags: new Set(), hasType: false, hasName: false, spacing: 0 });

/** Whether a line after empty ones goes on with a record that has such lines after each field. */
function continuesSpaced({ lines, tags, hasName, spacing }: Progress, line: string, emptyLines: number): boolean {
  const tag = tagOf(line);
  if (tag === '000' || (hasName && NAME.test(line))) return false;
  if (lines === 1) {
    const [first] = tags;
    return first !== undefined && tag !== undefined && tag >= first;
  }
  // Some exports have a few of the opening fields after the name, but no control field and none twice.
  const startsOver = hasName && tag?.startsWith('0') && (tag.startsWith('00') || tags.has(tag));
  return emptyLines <= spacing && !startsOver;
}

/**
 * Follows trimmed lines and tells where records start. An empty line ends a record, unless one follows each field.
 * In a WinIBW download each record has a header and may hold empty lines; there it takes fields that start over.
 */
function createSplitter(): (line: string) => LineRole {
  let inDownload = false;
  let emptyLines = 0;
  let record = noProgress();

  function roleOf(line: string): LineRole {
    if (DOWNLOAD_HEADER.test(line)) return inDownload && record.lines === 0 ? 'skip' : 'header';
    const { hasName, hasType } = record;
    if (emptyLines > 0 && !inDownload && !continuesSpaced(record, line, emptyLines)) return 'first';
    if (emptyLines > 0 && inDownload && hasName && UP_TO_NAME.test(line)) {
      inDownload = false;
      return 'first';
    }
    const opens = hasName && (LEADER.test(line) || OTHER_LEADER.test(line) || (hasType && RECORD_TYPE.test(line)));
    return opens ? 'first' : 'field';
  }

  return (line) => {
    if (line === '') {
      emptyLines += 1;
      return 'skip';
    }
    const role = roleOf(line);
    if (role === 'header') inDownload = true;
    if (role !== 'field') record = noProgress();
    if (role === 'field' || role === 'first') {
      if (record.lines === 1) record.spacing = emptyLines;
      if (record.lines === 0 || record.spacing > 0) record.tags.add(tagOf(line));
      record.lines += 1;
      record.hasType ||= RECORD_TYPE.test(line);
      record.hasName ||= NAME.test(line);
    }
    emptyLines = 0;
    return role;
  };
}

/** The lines of a text, trimmed, each with the offset of its first character. */
export function* trimmedLines(text: string): Generator<[line: string, from: number]> {
  // Word ends a line with a vertical tab, and a page of a PDF ends with a form feed.
  const lineEnd = /\r\n?|\n\f|[\n\v\f\u2028\u2029\u0085]|$/g;
  for (let start = 0; start < text.length; ) {
    lineEnd.lastIndex = start;
    const end = lineEnd.exec(text);
    const line = text.slice(start, end?.index).replace(MARGIN, '');
    yield [line.trimEnd(), (end?.index ?? text.length) - line.length];
    start = lineEnd.lastIndex;
  }
}

/** Where a line would read well but for a character that cannot be seen, that character is its one problem. */
function unseenCause(line: string, from: number, readLine: LineReader): Problem | undefined {
  const at = line.search(UNSEEN);
  if (at < 0) return undefined;
  const left: Problem[] = [];
  readLine(line.replace(UNSEEN, ''), from, left);
  if (left.length > 0) return undefined;
  const { name, code } = describeCharacter(line.charAt(at));
  const message = `Ein unsichtbares Zeichen macht die Zeile unlesbar: ${name} (${code}). Löschen Sie es.`;
  return { from: from + at, to: from + at + 1, message };
}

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
    if (role === 'header') continue;
    record ??= { from, to: from, written: [], problems: [], idn };
    record.to = from + line.length;
    const known = record.problems.length;
    const field = readLine(line, from, record.problems);
    if (record.problems.length > known) {
      field.unread = line;
      const cause = unseenCause(line, from, readLine);
      if (cause) record.problems.splice(known, Number.POSITIVE_INFINITY, cause);
    }
    record.written.push(field);
  }
  if (record) yield record;
}
