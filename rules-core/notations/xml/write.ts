import { codePointOf } from '../../record/invisible.ts';
import type { FieldData, SubfieldData } from '../../record/model.ts';
import { LEADER, leaderApart } from '../exports/marc-export.ts';
import type { WriteContext, Writer } from '../notation.ts';
import { type Attributes, MARCXML, type XmlSchema } from './schemas.ts';
import { isValidControlField, validField, validLeader } from './slim.ts';

/** How one text sets its XML down, so that a fix can do likewise. */
export interface XmlHabits {
  /** With its colon. */
  prefix: string;
  /** The line end and the indentation before a field and before a subfield. */
  beforeField: string;
  beforeSubfield: string;
  /** Whether the records stand as escaped text. */
  escaped: boolean;
}

export const USUAL_HABITS: XmlHabits = {
  prefix: '',
  beforeField: '\n    ',
  beforeSubfield: '\n      ',
  escaped: false,
};

export const XML_FRAME = {
  head: '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n',
  between: '\n',
  tail: '\n</collection>',
};

const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const reference = (character: string): string => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`;

/** The non-filing marks are invisible, so they stand as references, as in the DNB's exports. */
function escapeText(text: string): string {
  return text.replace(FORBIDDEN, '').replace(/[&<>\r\u007f-\u009f]/g, reference);
}

function writeAttributes(attributes: Attributes): string {
  let text = '';
  for (const name in attributes) text += ` ${name}="${escapeText(attributes[name] ?? '').replaceAll('"', reference)}"`;
  return text;
}

export function xmlWriter(schema: XmlSchema, { prefix, beforeField, beforeSubfield, escaped }: XmlHabits): Writer {
  const tagged = (name: string, attributes: Attributes, content: string): string =>
    `<${prefix}${name}${writeAttributes(attributes)}>${content}</${prefix}${name}>`;

  function subfield({ code, value }: SubfieldData): string {
    return beforeSubfield + tagged(schema.subfield, { [schema.code]: code || 'a' }, escapeText(value));
  }

  function field(data: FieldData): string {
    const { element, attributes, isControl } = schema.writeHead(data);
    const [first] = data.subfields;
    if (!first) return tagged(element, attributes, '');
    const beforeEnd = beforeSubfield && beforeField;
    const content = isControl ? escapeText(first.value) : data.subfields.map(subfield).join('') + beforeEnd;
    return tagged(element, attributes, content);
  }

  const packed = (xml: string): string => (escaped ? xml.replace(/[&<>]/g, reference) : xml);
  return {
    field: (data) => packed(field(data)),
    subfield: (data) => packed(subfield(data)),
    value: (text) => packed(escapeText(text)),
    fieldSeparator: beforeField,
  };
}

const usualWriter = xmlWriter(MARCXML, USUAL_HABITS);

function reportForbidden(texts: readonly string[], place: string, context: WriteContext): void {
  for (const character of new Set(texts.join(' ').match(FORBIDDEN))) {
    context.lose(`In ${place} entfällt das Zeichen ${codePointOf(character)}, das XML nicht erlaubt.`);
  }
}

function writeField(field: FieldData | string, context: WriteContext): string {
  if (typeof field === 'string') {
    reportForbidden([field], 'einer nicht lesbaren Zeile', context);
    return `<!-- ${field.replace(FORBIDDEN, '').replace(/-(?=-)/g, '- ')} -->`;
  }
  const values = field.subfields.map(({ value }) => value);
  reportForbidden(values, `Feld ${field.tag}`, context);
  return usualWriter.field(field);
}

/** In the order that the schema demands. A line that could not be read stands as a comment. */
export function writeXmlRecord(fields: readonly (FieldData | string)[], context: WriteContext): string {
  const { leader, others } = leaderApart(fields, context);
  const valid = others.map((field) => (typeof field === 'string' ? field : validField(field, context.lose)));
  const isControl = (field: FieldData | string): boolean => typeof field !== 'string' && isValidControlField(field);
  const all = [
    { tag: LEADER, subfields: [{ code: '', value: validLeader(leader, context.lose) }] },
    ...valid.filter(isControl),
    ...valid.filter((field) => !isControl(field)),
  ];
  const lines = all.map((field) => USUAL_HABITS.beforeField + writeField(field, context));
  return `  <record>${lines.join('')}\n  </record>`;
}
