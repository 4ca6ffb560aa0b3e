// MarcEdit's text form: `=110  2\$aFrankenbund`.

import { WITHOUT_WIDTH } from '../../record/invisible.ts';
import {
  createControlField,
  createField,
  type Field,
  type FieldData,
  type Problem,
  type SubfieldData,
} from '../../record/model.ts';
import { noFieldMessage } from '../lines/no-field.ts';
import { scanLines } from '../lines/split.ts';
import type { Notation, Writer } from '../notation.ts';
import { onOneLine, readSubfields } from './delimited.ts';
import { exportDialect, holdsNoSubfields } from './marc-export.ts';
import { fromMnemonics, toMnemonics } from './mnemonics.ts';

const HEAD = /^=(\w{3})(?:\s{1,2}|$)/;
/** Direction marks keep the indicators in their place before a text that runs from right to left. */
const GAP = String.raw`[\s${WITHOUT_WIDTH}]*`;
const INDICATORS = new RegExp(String.raw`^[${WITHOUT_WIDTH}]*([ -#%-~]{2}|[\w\\# ]?)${GAP}(?=\$|$)`);
/** A file that came from MARC-8 spells its accents out, before their letter. */
const MARC_8_ACCENT = /\{(?:uml|acute|grave|circ|tilde|caron|cedil|ring|macr|breve|dot|ogon|eszett|esc)\}/;

function decodeValues(field: Field, problems: Problem[]): void {
  for (const subfield of field.subfields) {
    const accent = MARC_8_ACCENT.exec(subfield.value)?.[0];
    if (accent) {
      const message = `${accent} stammt aus dem Zeichensatz MARC-8. Wandeln Sie die Datei in MarcEdit nach UTF-8 um.`;
      problems.push({ from: subfield.valueFrom, to: subfield.valueTo, message });
    }
    subfield.value = subfield.writtenValue = fromMnemonics(subfield.value);
  }
}

function readLine(line: string, offset: number, problems: Problem[]): Field {
  const to = offset + line.length;
  const [head = '', tag = ''] = HEAD.exec(line) ?? [];
  if (!tag) {
    const message = String.raw`Diese Zeile ist kein Feld. In MarcEdit beginnt ein Feld wie „=110  2\$aFrankenbund“.`;
    problems.push({ from: offset, to, message: noFieldMessage(line) ?? message });
    return createField('', '', [], offset, to);
  }
  const content = line.slice(head.length);
  if (holdsNoSubfields(tag))
    return createControlField(tag, fromMnemonics(content.replaceAll('\\', ' ')), offset, offset + head.length, to);
  const [lead = '', signs = ''] = INDICATORS.exec(content) ?? [];
  const indicators = signs
    .replace(/[\\#_]/g, ' ')
    .padEnd(2)
    .slice(0, 2);
  const source = { text: line, offset, mark: '$', doubling: false, problems };
  const subfields = readSubfields(source, tag, head.length + lead.length, line.length);
  const field = createField(tag, indicators, subfields, offset, to);
  if (content.includes('{')) decodeValues(field, problems);
  return field;
}

function marcEditWriter(fieldSeparator: string): Writer {
  const value = (text: string): string => toMnemonics(onOneLine(text));
  const subfield = ({ code, value: text }: SubfieldData): string => `$${code}${value(text)}`;
  const field = ({ tag, indicators, subfields }: FieldData): string =>
    `=${tag}  ${(indicators || '  ').replaceAll(' ', '\\')}${subfields.map(subfield).join('')}`;
  return { field, subfield, value, fieldSeparator };
}

export function marcEdit(lineEnd: string): Notation {
  return {
    id: 'marcedit',
    label: 'MarcEdit',
    dialect: exportDialect,
    mark: '$',
    scan: (text) => scanLines(text, readLine),
    writer: marcEditWriter(lineEnd),
  };
}
