import { SaxesParser } from 'saxes';
import { createField, createSubfield, type Field, type Subfield } from '../../record/model.ts';
import { isSubfieldCode } from '../exports/delimited.ts';
import { LIMITS, TOO_DEEP } from '../limits.ts';
import type { WrittenRecord } from '../notation.ts';
import type { XmlSchema } from './schemas.ts';

const CDATA = /^<!\[CDATA\[([^&<>]*)\]\]>$/;

/** saxes's English complaints, as far as they tell a cataloguer something. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/entity|unexpected end/, 'Ein & steht ungeschützt (richtig: &amp;), oder eine Entität ist unbekannt'],
  [/close tag|closing tag|unclosed tag/, 'Ein Start-Tag oder ein End-Tag fehlt'],
  [/attribute|quoted/, 'Ein Attribut ist falsch geschrieben'],
  [/tag name/, 'Ein < steht ungeschützt (richtig: &lt;), oder ein Tag ist falsch geschrieben'],
  [/disallowed character/, 'Hier steht ein Steuerzeichen, das XML nicht erlaubt'],
];

/** Ends the parsing of a record at its first fault. */
class Fault extends Error {}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The subfield whose element starts at `from`, and whose content runs from `start` to the end tag before `to`. */
function subfieldAt(xml: string, offset: number, open: OpenValue, to: number): Subfield {
  const { code, from, start, text } = open;
  const end = to === start ? start : xml.lastIndexOf('<', to - 1);
  // A control field's blanks have a meaning.
  const value = code ? text.trim() : text;
  let [valueFrom, valueTo] = [start, end];
  if (value.length !== end - start) {
    const raw = xml.slice(start, end);
    const content = raw.trim();
    const inner = CDATA.exec(content)?.[1]?.trim() ?? content;
    valueFrom += inner === content ? raw.indexOf(content) : raw.indexOf(inner, raw.indexOf('[CDATA[') + 7);
    valueTo = valueFrom + inner.length;
  }
  return { ...createSubfield(code, value, offset + from, offset + valueFrom, offset + valueTo), to: offset + to };
}

interface OpenValue {
  code: string;
  from: number;
  start: number;
  text: string;
}

/** Reads one `record` element, which starts at `offset` in its text. No entity but XML's own five is known. */
export function readXmlRecord(xml: string, offset: number, schema: XmlSchema): WrittenRecord {
  const record: WrittenRecord = { from: offset, to: offset + xml.trimEnd().length, written: [], problems: [] };
  const parser = new SaxesParser({ fragment: true, position: false, xmlns: false });
  let field: Field | undefined;
  let value: OpenValue | undefined;
  let depth = 0;
  /** The end of the last tag that was read without fault. */
  let sound = 0;

  function addText(text: string): void {
    if (value) value.text += text;
    else if (field && text.trim())
      throw new Fault(`In Feld ${field.writtenTag} steht Text außerhalb eines Unterfelds.`);
  }

  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    const local = localName(name);
    const start = parser.position;
    const from = xml.lastIndexOf('<', start - 1);
    depth += 1;
    if (depth > LIMITS.xmlDepth) throw new Fault(TOO_DEEP);
    if (field && !value && local === schema.subfield) {
      const code = attributes[schema.code] ?? '';
      if (code.length !== 1 || !isSubfieldCode(code.charCodeAt(0)))
        throw new Fault(`In Feld ${field.writtenTag} fehlt einem Unterfeld der Code: ein Buchstabe oder eine Ziffer.`);
      value = { code, from, start, text: '' };
    } else if (!field && schema.fields.includes(local)) {
      const head = schema.readHead(local, attributes);
      if (!head) throw new Fault(`Einem Feld fehlt ${schema.tagMissing}.`);
      field = createField(head.tag, head.indicators, [], offset + from, offset + start);
      if (head.isControl) value = { code: '', from: start, start, text: '' };
    } else if (field || local === schema.subfield) throw new Fault(`Das Element ${local} ist hier nicht vorgesehen.`);
    sound = start;
  });
  parser.on('closetag', ({ name, isSelfClosing }) => {
    const to = parser.position;
    // saxes closes an element at any end tag, and complains only afterwards.
    if (!isSelfClosing && !xml.startsWith(name, xml.lastIndexOf('<', to - 1) + 2)) parser.fail('unexpected close tag');
    depth -= 1;
    sound = to;
    if (!field) return;
    if (value) field.subfields.push(subfieldAt(xml, offset, value, to));
    if (!value?.code) {
      field.to = offset + to;
      record.written.push(field);
      field = undefined;
    }
    value = undefined;
  });

  try {
    parser.write(xml).close();
  } catch (error) {
    const { message: reason } = error as Error;
    // After a bare &, saxes reads on to the next semicolon, or to the end.
    const tagAt = xml.indexOf('<', sound);
    const bare = xml.slice(sound, tagAt < 0 ? undefined : tagAt).search(/&(?!(?:amp|lt|gt|quot|apos|#\w+);)/);
    const cause = CAUSES.find(([pattern]) => pattern.test(bare < 0 ? reason : 'entity'))?.[1];
    const message = error instanceof Fault ? reason : `Das XML ist nicht wohlgeformt${cause ? `: ${cause}` : ''}.`;
    const to = bare < 0 ? Math.min(parser.position, xml.trimEnd().length) : sound + bare + 1;
    const from = bare < 0 ? Math.max(xml.lastIndexOf('<', to - 1), Math.min(sound, to - 1), 0) : to - 1;
    record.problems.push({ from: offset + from, to: offset + to, message });
    record.damaged = true;
  }
  return record;
}
