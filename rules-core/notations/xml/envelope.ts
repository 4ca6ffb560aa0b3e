// Finds the records in a collection or in an SRU or OAI answer. Each is then parsed alone, so that a fault in one
// cannot reach its neighbours.
import type { Problem } from '../../record/model.ts';
import { LIMITS, TOO_DEEP } from '../limits.ts';
import { damagedRecord, type Feed, type Portion, type WrittenRecord } from '../notation.ts';
import { Answer, failureIn, isNotice } from './answers.ts';
import { readEscapedRecord } from './escaped.ts';
import type { PlainReader } from './plain-record.ts';
import { localName, readXmlRecord } from './read-record.ts';
import type { XmlSchema } from './schemas.ts';

const PREFIX = String.raw`(?:[\w.-]{1,60}:)?`;
/** A comment, any tag, or an escaped start tag. CDATA is looked into, since SRU may pack a record so. */
const OUTSIDE = /<!--|<(\/?)([\w.:-]+)(?=[\s/>])[^<>]*>|&lt;()([\w.:-]+)/g;
const INSIDE = new RegExp(String.raw`<!--|<(/?)${PREFIX}record(?=[\s/>])[^<>]*>`, 'g');
const INSIDE_ESCAPED = new RegExp(String.raw`<|&lt;(?:(/)${PREFIX}record\s*(?:&gt;|>)|${PREFIX}record\b)`, 'g');

const CUT_OFF = 'Das XML bricht ab, bevor alle Elemente geschlossen sind; die Datei ist unvollständig.';

/** The next match that is not inside a comment. */
function nextTag(pattern: RegExp, text: string, start: number): RegExpExecArray | undefined {
  for (let at = start; ; ) {
    pattern.lastIndex = at;
    const match = pattern.exec(text) ?? undefined;
    if (match?.[0] !== '<!--') return match;
    const end = text.indexOf('-->', match.index + 4);
    if (end < 0) return undefined;
    at = end + 3;
  }
}

/** After its end tag, or before the start tag of the next record if it has none. */
function recordEnd(text: string, start: number, escaped: boolean): number | undefined {
  const tag = nextTag(escaped ? INSIDE_ESCAPED : INSIDE, text, start);
  return tag && tag.index + (tag[1] ? tag[0].length : 0);
}

/** `readPlain` is a quicker way to the same result, for the records that it takes on. */
export function createXmlFeed(schema: XmlSchema, readPlain?: PlainReader): Feed {
  /** The names of the elements that are open where the next portion starts. */
  let open: string[] = [];
  let found = false;
  let count = 0;
  const answer = new Answer();

  return (text, isLast) => {
    const records: WrittenRecord[] = [];
    const stack = [...open];
    /** The last `record` that was opened. It is ours once a field follows, and else belongs to SRU or OAI. */
    let candidate: { from: number; inner: number; depth: number; header?: string } | undefined;
    let at = 0;
    let hasRecordTags = true;

    function pause(used: number, depth: number): Portion {
      open = stack.slice(0, depth);
      count += records.length;
      return { records, used };
    }
    function fail(from: number, message: string): Portion {
      const fatal: Problem = { from, to: Math.min(from + 1, text.length), message };
      return { records, used: text.length, fatal };
    }

    for (let tag = nextTag(OUTSIDE, text, at); tag; tag = nextTag(OUTSIDE, text, at)) {
      const escaped = tag[4] !== undefined;
      const name = tag[2] ?? tag[4] ?? '';
      const local = localName(name);
      const [closes, empty] = [tag[1] === '/', tag[0].endsWith('/>')];
      at = tag.index + tag[0].length;
      const opensRecord = local === 'record' && !closes && !escaped;
      const plain = opensRecord ? readPlain?.(text, tag.index) : undefined;
      if (plain) {
        records.push(plain);
        [at, candidate, found] = [plain.to, undefined, true];
        continue;
      }
      if (schema.fields.includes(local) && !closes) {
        const { from, depth } = candidate ?? { from: tag.index, depth: stack.length };
        let to: number | undefined = hasRecordTags ? recordEnd(text, at, escaped) : undefined;
        hasRecordTags = to !== undefined;
        if (!isLast && (to === undefined || to === text.length)) return pause(from, depth);
        // Without an end tag, the last record reaches to the end of what holds it. Bare fields need neither.
        if (to === undefined && depth > 0) to = text.indexOf(`</${stack[depth - 1]}`, at);
        to ??= candidate ? -1 : text.length;
        if (to < 0) return fail(from, CUT_OFF);
        records.push((escaped ? readEscapedRecord : readXmlRecord)(text.slice(from, to), from, schema));
        [at, stack.length, candidate, found] = [to, depth, undefined, true];
        continue;
      }
      if (!closes && !escaped && isNotice(local, localName(stack[0] ?? ''))) {
        const end = empty ? at : text.indexOf(`</${name}>`, at);
        if (end < 0 && !isLast) return pause(candidate?.from ?? tag.index, candidate?.depth ?? stack.length);
        const notice = text.slice(tag.index, Math.max(end, at));
        const message = failureIn(local, notice);
        // Inside a record, it takes that record's place.
        if (message && candidate) records.push(damagedRecord(tag.index, Math.max(end, at), message));
        answer.readNotice(local, notice);
        if (message && candidate) [candidate, found] = [undefined, true];
      }
      if (local === 'header' && !closes && candidate) candidate.header = tag[0];
      if (local === 'record') {
        if (closes && candidate?.header) answer.readHeader(candidate.header);
        const blank =
          closes && candidate && text.slice(candidate.inner, tag.index).trim() === '' ? candidate : undefined;
        if (blank || empty) {
          records.push(damagedRecord(blank?.from ?? tag.index, at, 'Der Datensatz enthält keine Felder.'));
          found = true;
        }
        candidate = closes || empty ? undefined : { from: tag.index, inner: at, depth: stack.length };
      }
      if (escaped || empty) continue;
      if (!closes && stack.push(name) > LIMITS.xmlDepth) return fail(tag.index, TOO_DEEP);
      if (closes && stack.includes(name)) stack.length = stack.lastIndexOf(name);
    }

    if (!isLast) {
      return candidate ? pause(candidate.from, candidate.depth) : pause(at, stack.length);
    }
    if (stack.length > 0 || /<[^>]*$/.test(text.slice(Math.max(at, text.lastIndexOf('<')))))
      return fail(Math.max(text.trimEnd().length - 1, 0), CUT_OFF);
    const portion = pause(text.length, 0);
    return found ? { ...portion, gaps: answer.gaps(count) } : { ...portion, refusal: answer.refusal() };
  };
}

export function* scanXml(text: string, feed: Feed): Generator<WrittenRecord> {
  const { records, fatal, refusal } = feed(text, true);
  yield* records;
  if (fatal) yield damagedRecord(fatal.from, fatal.to, fatal.message);
  if (refusal) yield damagedRecord(0, Math.min(1, text.length), refusal);
}
