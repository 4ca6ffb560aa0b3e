// Reads MARCXML as nearly every system writes it, several times as fast as a parser for all of XML can: one pattern
// proves a record plain, and then its parts stand at known distances. Whatever else a record holds, sound or not,
// leaves it to `read-record.ts`, which gives the same for the records that are read here.
import { createField, createSubfield, type Field, type Subfield, withSubfield } from '../../record/model.ts';
import { LEADER } from '../exports/marc-export.ts';
import type { WrittenRecord } from '../notation.ts';
import { withoutEscapes } from './escaped.ts';

const GAP = String.raw`[ \t\r\n]*`;
/** Markup, line ends that XML would change, and characters that it forbids or that come in two halves. */
const SPECIAL = String.raw`<>&\x00-\x1f\ud800-\udfff\ufffe\uffff`;
const TEXT = `[^${SPECIAL}]*`;
/** Without blanks around it, which would move its span. */
const VALUE = String.raw`(?!\s)${TEXT}(?:&(?:amp|lt|gt|quot|apos|#15[26]|#x9[8cC]);${TEXT})*(?<!\s)`;
/** None may come twice. Each is compared with all that follow, so a record with many is not plain. */
const ATTRIBUTES = String.raw`(?:[ \t\r\n]+([a-z][\w:]*)="[^"${SPECIAL}]*"(?![^>]*\s\1=)){0,8}`;
const TAG = String.raw`tag="\w{3}"`;
const INDICATORS = String.raw`ind1="[ \d]" ind2="[ \d]"`;

const TAG_LENGTH = 'tag="110" '.length;
const INDICATOR_LENGTH = 'ind1="2" '.length;

function plainRecord(prefix: string): RegExp {
  const name = prefix.replaceAll('.', '\\.');
  const element = (local: string, attributes: string, content: string): string =>
    `<${name}${local}${attributes}>${content}</${name}${local}>`;
  const subfield = element('subfield', ' code="[a-zA-Z0-9]"', VALUE);
  const fields = [
    // Alma puts the tag last.
    element('datafield', ` (?:${TAG} ${INDICATORS}|${INDICATORS} ${TAG})`, `${GAP}(?:${subfield}${GAP})*`),
    element('controlfield', ` ${TAG}`, TEXT),
    element('leader', '', TEXT),
  ];
  return new RegExp(element('record', ATTRIBUTES, `${GAP}(?:(?:${fields.join('|')})${GAP})+`), 'y');
}

function readSubfield(text: string, from: number, prefixLength: number): Subfield {
  const valueFrom = from + prefixLength + '<subfield code="a">'.length;
  const valueTo = text.indexOf('<', valueFrom);
  const written = text.slice(valueFrom, valueTo);
  const value = written.includes('&') ? withoutEscapes(written) : written;
  const subfield = createSubfield(text.charAt(valueFrom - 'a">'.length), value, from, valueFrom, valueTo);
  subfield.to = valueTo + prefixLength + '</subfield>'.length;
  return subfield;
}

function readDataField(text: string, from: number, prefixLength: number): Field {
  const attributes = from + prefixLength + '<datafield '.length;
  const isTagFirst = text[attributes] === 't';
  const tag = attributes + (isTagFirst ? 0 : 2 * INDICATOR_LENGTH) + 'tag="'.length;
  const first = attributes + (isTagFirst ? TAG_LENGTH : 0) + 'ind1="'.length;
  let subfields: Subfield[] | undefined;
  let at = text.indexOf('<', attributes + TAG_LENGTH + 2 * INDICATOR_LENGTH);
  while (text[at + 1] !== '/') {
    const subfield = readSubfield(text, at, prefixLength);
    subfields = withSubfield(subfields, subfield);
    at = text.indexOf('<', subfield.to);
  }
  const to = at + prefixLength + '</datafield>'.length;
  const indicators = text.charAt(first) + text.charAt(first + INDICATOR_LENGTH);
  return createField(text.slice(tag, tag + 3), indicators, subfields ?? [], from, to);
}

function readControlField(text: string, from: number, prefixLength: number): Field {
  const start = text.indexOf('>', from) + 1;
  const end = text.indexOf('<', start);
  const value = createSubfield('', text.slice(start, end), start, start, end);
  value.to = text.indexOf('>', end) + 1;
  const tag = text[from + 1 + prefixLength] === 'l' ? LEADER : text.slice(start - '001">'.length, start - '">'.length);
  return createField(tag, '', [value], from, value.to);
}

export type PlainReader = (text: string, from: number) => WrittenRecord | undefined;

/** `prefix` is that of the elements' namespace, with its colon. */
export function createPlainReader(prefix: string): PlainReader {
  const pattern = plainRecord(prefix);
  const { length } = prefix;
  return (text, from) => {
    pattern.lastIndex = from;
    if (!pattern.test(text)) return undefined;
    const to = pattern.lastIndex;
    const written: Field[] = [];
    for (let at = text.indexOf('<', from + 1); text[at + 1] !== '/'; ) {
      const field =
        text[at + 1 + length] === 'd' ? readDataField(text, at, length) : readControlField(text, at, length);
      written.push(field);
      at = text.indexOf('<', field.to);
    }
    return { from, to, written, problems: [] };
  };
}
