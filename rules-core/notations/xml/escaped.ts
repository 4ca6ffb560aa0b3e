// With `recordPacking=string`, SRU sends a record as escaped text.
import type { Span } from '../../record/model.ts';
import type { WrittenRecord } from '../notation.ts';
import { readXmlRecord } from './read-record.ts';
import type { XmlSchema } from './schemas.ts';

const ESCAPE = /&(lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);/g;
const NAMED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

function character(name: string): string {
  if (!name.startsWith('#')) return NAMED.get(name) ?? '';
  const point = Number(name.replace('#', '0'));
  return point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
}

export function withoutEscapes(escaped: string): string {
  return escaped.replace(ESCAPE, (_, name: string) => character(name));
}

/** The same, and for each of its offsets the one in the escaped text. */
function unescapeXml(escaped: string): { xml: string; origins: number[] } {
  const origins: number[] = [];
  let done = 0;
  const xml = escaped.replace(ESCAPE, (entity, name: string, at: number) => {
    const text = character(name);
    for (; done < at; done += 1) origins.push(done);
    for (let unit = 0; unit < text.length; unit += 1) origins.push(at);
    done = at + entity.length;
    return text;
  });
  for (; done <= escaped.length; done += 1) origins.push(done);
  return { xml, origins };
}

export function readEscapedRecord(escaped: string, offset: number, schema: XmlSchema): WrittenRecord {
  const { xml, origins } = unescapeXml(escaped);
  const record = readXmlRecord(xml, 0, schema);
  const origin = (at: number): number => offset + (origins[at] ?? escaped.length);
  const move = (span: Span): void => {
    span.from = origin(span.from);
    span.to = origin(span.to);
  };
  for (const span of [record, ...record.problems, ...record.written]) move(span);
  for (const subfield of record.written.flatMap(({ subfields }) => subfields)) {
    move(subfield);
    subfield.valueFrom = origin(subfield.valueFrom);
    subfield.valueTo = origin(subfield.valueTo);
  }
  return record;
}
