import { type FieldInfo, fieldInfo, holdsName, TAG } from '../../format/fields.ts';
import { LINK } from '../../format/subfields.ts';
import { writeAtMark } from '../../record/filing.ts';
import {
  EXTRA_CODE,
  type Field,
  type FieldData,
  type Subfield,
  type SubfieldData,
  subfieldOf,
} from '../../record/model.ts';
import type { Dialect, WriteContext } from '../notation.ts';
import { derive, knownTags, mapSubfields, rowsIn } from './common.ts';
import { readPicaPerson, writePicaPlusPerson } from './forms/person.ts';
import { setCreatorAside } from './forms/work.ts';
import { PICA, readLinkSuffix, readPicaSubfield, readPicaType, writePicaName, writePicaType } from './pica.ts';

const BY_TAG: ReadonlyMap<string, FieldInfo> = new Map(rowsIn('picaPlus'));
const IDN_TAG = fieldInfo(TAG.idn)?.picaPlus;
/** The linked record's name in PICA3 form. */
const EXPANSION = '8';
/** The linked record's type, entity code and file. */
const TARGET_CODES = '7VA';

/** Cuts `$8` into the subfields that it spells out. */
function expand(info: FieldInfo, whole: Subfield): Subfield[] {
  // In PICA Plain each dollar stands twice in the text.
  const markWidth = whole.valueTo - whole.valueFrom > whole.value.length ? 2 : 1;
  let at = whole.valueFrom;
  return whole.value.split(/(?=\$[a-zA-Z])/).map((piece, index) => {
    const marked = /^\$[a-zA-Z]/.test(piece);
    const text = marked ? piece.slice(2) : piece;
    const from = index === 0 ? whole.from : at;
    const start = marked ? at + markWidth + 1 : at;
    at = Math.min(start + text.length + (markWidth - 1) * (text.split('$').length - 1), whole.valueTo);
    const valueFrom = Math.min(start + text.length - text.trimStart().length, at);
    const part = { ...whole, value: text.trim(), from, to: at, valueFrom, valueTo: at };
    if (marked) part.writtenCode = piece.charAt(1);
    readPicaSubfield(info, part, marked ? part.writtenCode : 'a');
    return part;
  });
}

function readRelation(field: Field, info: FieldInfo): Field {
  const { subfields } = field;
  // A work's link also describes its author; the last number is the target's own.
  const number = subfields.findLast(({ code }) => code === LINK.gnd);
  let expanded = false;
  for (const subfield of subfields) {
    const { code } = subfield;
    if (code === EXPANSION) expanded = true;
    else if (TARGET_CODES.includes(code) || (code === LINK.gnd && subfield !== number)) subfield.code = EXTRA_CODE;
    else readPicaSubfield(info, subfield, code);
  }
  const read = expanded
    ? readLinkSuffix(mapSubfields(field, (part) => (part.code === EXPANSION ? expand(info, part) : part)))
    : field;
  if (info.forms.includes('work'))
    setCreatorAside(
      read,
      read.subfields.findLast(({ writtenCode }) => writtenCode === 't' || writtenCode === 'a'),
    );
  return read;
}

function readSubfields(field: Field, info: FieldInfo): Field {
  if (info.kind === 'relation') return readRelation(field, info);
  const { tag, subfields } = field;
  const value = tag === TAG.type ? subfieldOf(field, '0') : undefined;
  if (value) return readPicaType(field, value);
  for (const subfield of subfields) readPicaSubfield(info, subfield, subfield.code);
  if (tag !== TAG.number) return field;
  // In 007K, $a only says `gnd`.
  const rest = subfields.filter(({ writtenCode, value }) => writtenCode !== 'a' || value !== 'gnd');
  for (const subfield of rest) if (subfield.writtenCode === 'a') subfield.code = EXTRA_CODE;
  return derive(field, tag, rest);
}

function readField(field: Field): Field {
  const info = BY_TAG.get(field.writtenTag);
  if (!info) return field;
  field.tag = info.tag;
  const read = readSubfields(field, info);
  return info.forms.includes('person') ? readPicaPerson(read) : read;
}

function writeSubfields(field: FieldData, context: WriteContext): readonly SubfieldData[] {
  const info = fieldInfo(field.tag);
  if (field.tag === TAG.type) return [{ code: '0', value: writePicaType(field) }];
  if (field.tag === TAG.number) return [{ code: 'a', value: 'gnd' }, ...field.subfields];
  const lead = info?.lead && subfieldOf(field, info.lead.code);
  if (lead) return [lead, ...field.subfields.filter((subfield) => subfield !== lead)];
  if (!info || !holdsName(field.tag)) return field.subfields;
  const name = writePicaName(info, field, context);
  return info.forms.includes('person') ? writePicaPlusPerson(name) : name;
}

const tagLabel = (tag: string): string => fieldInfo(tag)?.picaPlus ?? tag;

export const picaPlusDialect: Dialect = {
  ...PICA,
  family: 'pica-plus',
  read: (written) => written.map(readField),
  idnOf: (written) => written.find(({ writtenTag }) => writtenTag === IDN_TAG)?.subfields[0]?.value,
  write: (fields, context) =>
    fields.map((field) => ({ tag: tagLabel(field.tag), subfields: writeSubfields(field, context) })),
  writeSubfield: (_tag, { code, value }) => ({ code, value: writeAtMark(value) }),
  // The system's own fields, an old heading's further occurrences, and the levels of local data and of copies.
  knows: knownTags(['picaPlus'], /^(?:00[01]|042@|046Z|047C\/|[12])/),
  tagLabel,
};
