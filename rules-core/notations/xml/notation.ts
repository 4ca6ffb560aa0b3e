import { picaPlusDialect } from '../dialects/pica-plus.ts';
import { exportDialect } from '../exports/marc-export.ts';
import type { Feed, Notation, WritableNotation } from '../notation.ts';
import { createXmlFeed, scanXml } from './envelope.ts';
import { createPlainReader, type PlainReader } from './plain-record.ts';
import { MARCXML, PICA_XML, PPXML, type XmlSchema } from './schemas.ts';
import { schemaFault } from './slim.ts';
import { USUAL_HABITS, writeXmlRecord, XML_FRAME, type XmlHabits, xmlWriter } from './write.ts';

const startTag = (name: string): RegExp => new RegExp(String.raw`(\r?\n[ \t]{0,80})?(<|&lt;)([\w.-]{1,60}:)?${name}\b`);

function habitsOf(sample: string, { fields, subfield }: XmlSchema): XmlHabits {
  const [, beforeField = '', bracket, prefix = ''] = startTag(fields[0]).exec(sample) ?? [];
  const [, beforeSubfield = ''] = startTag(subfield).exec(sample) ?? [];
  return { prefix, beforeField, beforeSubfield, escaped: bracket === '&lt;' };
}

function syntaxOf(
  schema: XmlSchema,
  habits: XmlHabits,
  readPlain?: PlainReader,
): Pick<Notation, 'mark' | 'scan' | 'createFeed' | 'writer'> {
  const createFeed = (): Feed => createXmlFeed(schema, readPlain);
  return { mark: '$', scan: (text) => scanXml(text, createFeed()), createFeed, writer: xmlWriter(schema, habits) };
}

/** In the habits of a sample, if there is one. */
export function marcXml(sample?: string): WritableNotation {
  const habits = sample === undefined ? USUAL_HABITS : habitsOf(sample, MARCXML);
  return {
    id: 'marcxml',
    label: 'MARCXML',
    dialect: exportDialect,
    ...syntaxOf(MARCXML, habits, createPlainReader(habits.prefix)),
    recordEnd: `</${habits.prefix}record>`,
    schemaFault,
    writeRecord: writeXmlRecord,
    frame: XML_FRAME,
  };
}

export function picaXml(sample: string): Notation {
  return {
    id: 'pica-xml',
    label: 'PICA-XML',
    dialect: picaPlusDialect,
    ...syntaxOf(PICA_XML, habitsOf(sample, PICA_XML)),
  };
}

export function ppXml(sample: string): Notation {
  return { id: 'ppxml', label: 'PICA+ (ppxml)', dialect: picaPlusDialect, ...syntaxOf(PPXML, habitsOf(sample, PPXML)) };
}
