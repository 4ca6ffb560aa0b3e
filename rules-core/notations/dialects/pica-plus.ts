import { writeAtMark } from '../../record/filing.ts';
import {
  EXTRA_CODE,
  type Field,
  type FieldData,
  type Subfield,
  type SubfieldData,
  subfieldOf,
} from '../../record/model.ts';
import { FIELDS, type FieldInfo, fieldInfo, holdsName, TAG } from '../../vocabulary/fields.ts';
import { LINK } from '../../vocabulary/subfields.ts';
import type { Dialect, WriteContext } from '../notation.ts';
import { derive } from './common.ts';
import { readPicaNamePart, readPicaType, writePicaName, writePicaType } from './pica.ts';

const BY_TAG: ReadonlyMap<string, FieldInfo> = new Map(FIELDS.map((info) => [info.picaPlus, info]));
const IDN_TAG = '003@';
const PERSON = '500';
/** The linked record's name in PICA3 form. */
const EXPANSION = '8';
/** The linked record's type, entity code and file. */
const TARGET_CODES = '7VA';

/** Cuts `$8` into the subfields that it spells out. */
function expand(tag: string, whole: Subfield): Subfield[] {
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
    readPicaNamePart(tag, part, marked ? part.writtenCode : 'a');
    return part;
  });
}

/** PICA+ keeps forename and years apart; all other formats write `Surname, Forename` and `1901-1980`. */
function joinPerson(field: Field): Field {
  const [surname, forename, born, died] = ['a', 'd', 'E', 'G'].map((code) => subfieldOf(field, code));
  const subfields = field.subfields.flatMap((subfield) => {
    if (surname && forename && subfield === surname)
      return { ...surname, value: `${surname.value}, ${forename.value}` };
    if (subfield === (born ?? died))
      return { ...subfield, code: 'd', value: `${born?.value ?? ''}-${died?.value ?? ''}` };
    return (surname && subfield === forename) || subfield === died ? [] : subfield;
  });
  return derive(field, PERSON, subfields);
}

function splitPerson(subfields: readonly SubfieldData[]): SubfieldData[] {
  return subfields.flatMap(({ code, value }) => {
    const [, first, second] = (code === 'a' ? /^([^,]+), (.+)$/ : /^([^-]*)-?(.*)$/).exec(value) ?? [];
    if ((code !== 'a' && code !== 'd') || first === undefined || second === undefined) return { code, value };
    const parts = code === 'a' ? { d: second, a: first } : { E: first, G: second };
    return Object.entries(parts).flatMap(([part, text]) => (text ? { code: part, value: text } : []));
  });
}

function readRelation(field: Field): Field {
  const { tag, subfields } = field;
  // A work's link also describes its author; the last number is the target's own.
  const number = subfields.findLast(({ code }) => code === LINK.gnd);
  let expanded = false;
  for (const subfield of subfields) {
    const { code } = subfield;
    if (code === EXPANSION) expanded = true;
    else if (TARGET_CODES.includes(code) || (code === LINK.gnd && subfield !== number)) subfield.code = EXTRA_CODE;
    else readPicaNamePart(tag, subfield, code);
  }
  if (!expanded) return tag === PERSON ? joinPerson(field) : field;
  return derive(
    field,
    tag,
    subfields.flatMap((subfield) => (subfield.code === EXPANSION ? expand(tag, subfield) : subfield)),
  );
}

function readField(field: Field): Field {
  const info = BY_TAG.get(field.writtenTag);
  if (!info) return field;
  const { tag, kind } = info;
  field.tag = tag;
  if (kind === 'relation') return readRelation(field);
  if (kind === 'name') for (const subfield of field.subfields) readPicaNamePart(tag, subfield, subfield.code);
  if (tag !== TAG.type && tag !== TAG.number) return field;
  const value = subfieldOf(field, '0');
  if (!value) return field;
  // In 007K, $a only says `gnd`.
  return tag === TAG.type ? readPicaType(field, value) : derive(field, tag, [value]);
}

function writeSubfields(field: FieldData, context: WriteContext): readonly SubfieldData[] {
  if (field.tag === TAG.type) return [{ code: '0', value: writePicaType(field) }];
  if (field.tag === TAG.number) return [{ code: 'a', value: 'gnd' }, ...field.subfields];
  if (!holdsName(field.tag)) return field.subfields;
  const name = writePicaName(field, context);
  return field.tag === PERSON ? splitPerson(name) : name;
}

const tagLabel = (tag: string): string => fieldInfo(tag)?.picaPlus ?? tag;

export const picaPlusDialect: Dialect = {
  family: 'pica-plus',
  read: (written) => written.map(readField),
  idnOf: (written) => written.find(({ writtenTag }) => writtenTag === IDN_TAG)?.subfields[0]?.value,
  write: (fields, context) =>
    fields.map((field) => ({ tag: tagLabel(field.tag), subfields: writeSubfields(field, context) })),
  writeSubfield: (_tag, { code, value }) => ({ code, value: writeAtMark(value) }),
  writeValue: writeAtMark,
  // No other family has tags of this form.
  carries: () => false,
  tagLabel,
};
