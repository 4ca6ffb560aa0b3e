// Finds the records in a collection or in an SRU or OAI answer. Each is then parsed alone, so that a fault in one
// cannot reach its neighbours.
import { LIMITS, TOO_DEEP } from '../limits.ts';
import { damagedRecord, type Feed, type FeedResult, type WrittenRecord } from '../notation.ts';
import { Answer, failureIn, isNotice } from './answers.ts';
import { readEscapedRecord } from './escaped.ts';
import type { PlainReader } from './plain-record.ts';
import { localName, readXmlRecord } from './read-record.ts';
import type { XmlSchema } from './schemas.ts';
import { nextTag, recordEnd, type Tag } from './tags.ts';

const CUT_OFF = 'Das XML bricht ab, bevor alle Elemente geschlossen sind; die Datei ist unvollständig.';
const EMPTY = 'Der Datensatz enthält keine Felder.';

/** A place in the text, and the number of elements that are open there. */
interface Position {
  from: number;
  depth: number;
}

/** `readPlain` is a quicker way to the same result, for the records that it takes on. */
export function createXmlFeed(schema: XmlSchema, readPlain?: PlainReader): Feed {
  const answer = new Answer();
  const openElements: string[] = [];
  let count = 0;

  return (text, isLast) => {
    const records: WrittenRecord[] = [];
    /** The last `record` that was opened. It is ours once a field follows, and else belongs to SRU or OAI. */
    let candidate: (Position & { content: number; header?: string }) | undefined;
    let at = 0;
    let hasRecordTags = true;

    const startOfRecord = (from: number): Position => candidate ?? { from, depth: openElements.length };

    function add(record: WrittenRecord, next = at): undefined {
      records.push(record);
      count += 1;
      candidate = undefined;
      at = next;
    }

    /** Reading starts there again when more text has come. */
    function waitAt({ from, depth }: Position): FeedResult {
      openElements.length = depth;
      return { records, used: from };
    }

    function fail(from: number, message: string): FeedResult {
      return { records, used: text.length, fatal: { from, to: Math.min(from + 1, text.length), message } };
    }

    /** A last record without an end tag reaches to the end of what holds it. Bare fields need neither. */
    function endWithoutTag(depth: number): number {
      if (depth > 0) return text.indexOf(`</${openElements[depth - 1]}`, at);
      return candidate ? -1 : text.length;
    }

    function readRecord(firstField: Tag): FeedResult | undefined {
      const start = startOfRecord(firstField.from);
      const tagged = hasRecordTags ? recordEnd(text, firstField) : undefined;
      hasRecordTags = tagged !== undefined;
      if (!isLast && (tagged ?? text.length) === text.length) return waitAt(start);
      const to = tagged ?? endWithoutTag(start.depth);
      if (to < 0) return fail(start.from, CUT_OFF);
      const read = firstField.kind === 'escaped' ? readEscapedRecord : readXmlRecord;
      openElements.length = start.depth;
      return add(read(text.slice(start.from, to), start.from, schema), to);
    }

    function readNotice({ kind, name, local, from }: Tag): FeedResult | undefined {
      const end = kind === 'empty' ? at : text.indexOf(`</${name}>`, at);
      if (end < 0 && !isLast) return waitAt(startOfRecord(from));
      const to = Math.max(end, at);
      answer.readNotice(local, text.slice(from, to));
      // Inside a record, a failure takes that record's place.
      const failure = candidate && failureIn(local, text.slice(from, to));
      return failure ? add(damagedRecord(from, to, failure)) : undefined;
    }

    function followRecord({ kind, from, to }: Tag): void {
      const closed = kind === 'end' ? candidate : undefined;
      if (closed?.header) answer.readHeader(closed.header);
      if (kind === 'empty') add(damagedRecord(from, to, EMPTY));
      else if (closed && text.slice(closed.content, from).trim() === '') add(damagedRecord(closed.from, to, EMPTY));
      else candidate = kind === 'end' ? undefined : { from, content: to, depth: openElements.length };
    }

    function followDepth({ kind, name, from }: Tag): FeedResult | undefined {
      if (kind === 'start' && openElements.push(name) > LIMITS.xmlDepth) return fail(from, TOO_DEEP);
      if (kind === 'end' && openElements.includes(name)) openElements.length = openElements.lastIndexOf(name);
      return undefined;
    }

    /** Gives a result where reading stops. */
    function readTag(tag: Tag): FeedResult | undefined {
      const { kind, local } = tag;
      const opens = kind === 'start' || kind === 'empty';
      const plain = opens && local === 'record' && readPlain?.(text, tag.from);
      if (plain) return add(plain, plain.to);
      if (kind !== 'end' && schema.fields.includes(local)) return readRecord(tag);
      if (opens && isNotice(local, localName(openElements[0] ?? ''))) return readNotice(tag) ?? followDepth(tag);
      if (opens && local === 'header' && candidate) candidate.header = text.slice(tag.from, tag.to);
      if (local === 'record') followRecord(tag);
      return followDepth(tag);
    }

    for (let tag = nextTag(text, at); tag; tag = nextTag(text, at)) {
      at = tag.to;
      const result = readTag(tag);
      if (result) return result;
    }
    if (!isLast) return waitAt(startOfRecord(at));
    const endsInTag = text.lastIndexOf('<') >= Math.max(at, text.lastIndexOf('>'));
    if (openElements.length > 0 || endsInTag) return fail(Math.max(text.trimEnd().length - 1, 0), CUT_OFF);
    return {
      records,
      used: text.length,
      ...(count > 0 ? { gaps: answer.gaps(count) } : { refusal: answer.refusal() }),
    };
  };
}

export function* scanXml(text: string, feed: Feed): Generator<WrittenRecord> {
  const { records, fatal, refusal } = feed(text, true);
  yield* records;
  if (fatal) yield damagedRecord(fatal.from, fatal.to, fatal.message);
  if (refusal) yield damagedRecord(0, Math.min(1, text.length), refusal);
}
