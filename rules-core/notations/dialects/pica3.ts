import { writeAtMark } from '../../record/filing.ts';
import { type Field, type FieldData, type SubfieldData, subfieldOf, UNDEFINED_CODE } from '../../record/model.ts';
import { fieldInfo, holdsName, TAG } from '../../vocabulary/fields.ts';
import { LINK } from '../../vocabulary/subfields.ts';
import type { Dialect, WriteContext } from '../notation.ts';
import { assignCode, derive, dropPrefix, slicePart, splitList, valuesOf } from './common.ts';
import { readPicaNamePart, readPicaType, SCRIPT_CODES, writePicaName, writePicaType } from './pica.ts';

/** The written code of the text that no mark precedes. */
export const UNMARKED = '';
/** The written code of `!IDN!`. */
export const BANGS = '!';

function readName(field: Field): void {
  for (const subfield of field.subfields) {
    const { code } = subfield;
    if (code === BANGS) assignCode(field.tag, subfield, LINK.idn);
    else if (code === LINK.idn || (code === LINK.gnd && field.tag !== '710')) subfield.code = UNDEFINED_CODE;
    else readPicaNamePart(field.tag, subfield, code);
  }
}

function readField(field: Field): Field {
  const [first] = field.subfields;
  if (first?.code === UNMARKED) first.code = 'a';
  const info = fieldInfo(field.writtenTag);
  if (!info) return field;
  field.tag = info.tag;
  if (holdsName(info.tag)) {
    for (const subfield of field.subfields) if (subfield.code === UNMARKED) subfield.code = 'a';
    readName(field);
  }
  if (info.kind === 'list') return derive(field, info.tag, field.subfields.flatMap(splitList));
  if (first?.code !== 'a') return field;
  if (info.tag === TAG.type) return readPicaType(field, first);
  if (info.tag === TAG.number) {
    first.code = LINK.gnd;
    dropPrefix(first, /^(?:gnd\/|\(DE-588\))?/i.exec(first.value)?.[0].length ?? 0);
  }
  const slash = info.tag === TAG.formerNumber ? first.value.indexOf('/') : -1;
  if (slash < 0) return field;
  const parts = [slicePart(first, 'a', 0, slash), slicePart(first, LINK.gnd, slash + 1, first.value.length)];
  return derive(field, info.tag, [...parts, ...field.subfields.slice(1)]);
}

function writeSubfields(field: FieldData, context: WriteContext): readonly SubfieldData[] {
  const text = (value: string, ...used: string[]): SubfieldData[] => [
    { code: 'a', value },
    ...field.subfields.filter(({ code }) => !used.includes(code)),
  ];
  const number = subfieldOf(field, LINK.gnd)?.value;
  if (holdsName(field.tag)) {
    return writePicaName(field, context).map(({ code, value }) => ({ code: code === LINK.idn ? BANGS : code, value }));
  }
  if (fieldInfo(field.tag)?.kind === 'list') return text(valuesOf(field, 'a').join(';'), 'a');
  if (field.tag === TAG.type) return text(writePicaType(field), 'a', 'l');
  if (number === undefined) return field.subfields;
  if (field.tag === TAG.number) return text(`gnd/${number}`, LINK.gnd);
  if (field.tag === TAG.formerNumber) return text(`${subfieldOf(field, 'a')?.value}/${number}`, 'a', LINK.gnd);
  return field.subfields;
}

/** Drops the mark of a main text that nothing but script and link precedes. */
export function unmark(subfields: readonly SubfieldData[]): SubfieldData[] {
  const first = subfields.findIndex(({ code }) => code !== BANGS && !SCRIPT_CODES.includes(code));
  return subfields.map(({ code, value }, index) => {
    // An empty text, or one that would be taken for a link, needs its mark.
    const bare = index === first && code === 'a' && value !== '' && !value.startsWith('!');
    return { code: bare ? UNMARKED : code, value };
  });
}

export const pica3Dialect: Dialect = {
  family: 'pica3',
  read: (written) => written.map(readField),
  write: (fields, context) => fields.map((field) => ({ tag: field.tag, subfields: writeSubfields(field, context) })),
  writeSubfield: (_tag, { code, value }) => ({ code: code === LINK.idn ? BANGS : code, value: writeAtMark(value) }),
  writeValue: writeAtMark,
  carries: (tag) => /^\d{3}$/.test(tag) && !fieldInfo(tag),
  tagLabel: (tag) => tag,
};
