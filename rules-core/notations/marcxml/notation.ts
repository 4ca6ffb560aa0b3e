import { exportDialect } from '../exports/marc-export.ts';
import type { WritableNotation } from '../notation.ts';
import { createXmlFeed, scanXml } from './envelope.ts';
import { USUAL_HABITS, writeXmlRecord, XML_FRAME, type XmlHabits, xmlWriter } from './write.ts';

const startTag = (name: string): RegExp => new RegExp(String.raw`(\r?\n[ \t]{0,80})?(<|&lt;)([\w.-]{1,60}:)?${name}\b`);

/** The habits of the first field and subfield in a sample. */
export function xmlHabitsOf(sample: string): XmlHabits {
  const [, beforeField = '', bracket, prefix = ''] = startTag('datafield').exec(sample) ?? [];
  const [, beforeSubfield = ''] = startTag('subfield').exec(sample) ?? [];
  return { prefix, beforeField, beforeSubfield, escaped: bracket === '&lt;' };
}

export function marcXml(habits = USUAL_HABITS): WritableNotation {
  return {
    id: 'marcxml',
    label: 'MARCXML',
    dialect: exportDialect,
    mark: '$',
    scan: scanXml,
    createFeed: createXmlFeed,
    writer: xmlWriter(habits),
    writeRecord: writeXmlRecord,
    frame: XML_FRAME,
  };
}
