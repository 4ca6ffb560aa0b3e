import { type Field, type FieldData, type SubfieldData, subfieldOf, UNDEFINED_CODE } from '../../record/model.ts';
import { FIELDS, type FieldInfo, fieldInfo, holdsBodyName, holdsName, TAG } from '../../vocabulary/fields.ts';
import { LINK } from '../../vocabulary/subfields.ts';
import type { Dialect, WriteContext } from '../notation.ts';
import { assignCode, derive, dropPrefix, GND_PREFIX, splitList, withLinkAs, withoutScriptCounter } from './common.ts';
import { readPeriod, writePeriod } from './period.ts';

const LEVEL_TAG = '095';
const QUALIFIER = 'h';
const LINK_CODE = '9';
/** Aleph has no field for the rules used: it names them in an editorial note. */
const RULE_BOOKS: readonly string[] = ['rda', 'rswk'];

const BY_TAG: ReadonlyMap<string | undefined, FieldInfo> = new Map(
  FIELDS.filter(({ tag }) => tag !== TAG.rules).map((info) => [info.aleph, info]),
);

function readName(field: Field, main: string): void {
  for (const subfield of field.subfields) {
    const { code } = subfield;
    if (code === main) subfield.code = 'a';
    else if (code === QUALIFIER) subfield.code = 'g';
    else if (code === LINK_CODE) {
      assignCode(field.tag, subfield, LINK.gnd);
      if (subfield.value.startsWith(GND_PREFIX)) dropPrefix(subfield, GND_PREFIX.length);
    } else if (holdsBodyName(field.tag) && 'ag0'.includes(code)) subfield.code = UNDEFINED_CODE;
    else assignCode(field.tag, subfield, code);
  }
}

function readField(field: Field): Field {
  const [first] = field.subfields;
  const info = field.writtenTag === LEVEL_TAG ? fieldInfo(TAG.type) : BY_TAG.get(field.writtenTag);
  if (!info) return field;
  // 035 may also hold the numbers of other systems.
  if (info.tag === TAG.number && first && /^\((?!DE-588\))/.test(first.value)) return field;
  field.tag = info.tag;
  if (holdsName(info.tag)) readName(field, info.alephMain ?? 'a');
  if (info.kind === 'list') return derive(field, info.tag, field.subfields.flatMap(splitList));
  if (info.tag === '548') return readPeriod(field);
  if (first?.code !== 'a') return field;
  if (field.writtenTag === LEVEL_TAG) first.code = 'l';
  if (info.tag === TAG.number) {
    first.code = LINK.gnd;
    if (first.value.startsWith(GND_PREFIX)) dropPrefix(first, GND_PREFIX.length);
  }
  if (info.tag === '667' && field.subfields.length === 1 && RULE_BOOKS.includes(first.value)) {
    field.tag = TAG.rules;
    first.code = first.value === 'rda' ? 'e' : 'f';
  }
  return field;
}

function writeSubfield(tag: string, { code, value }: SubfieldData): SubfieldData {
  if (tag === TAG.number && code === LINK.gnd) return { code: 'a', value: GND_PREFIX + value };
  if (!holdsName(tag)) return { code, value };
  if (code === 'a') return { code: fieldInfo(tag)?.alephMain ?? code, value };
  if (code === LINK.gnd)
    return { code: LINK_CODE, value: value.startsWith('(') || tag === '710' ? value : GND_PREFIX + value };
  return { code: code === 'g' ? QUALIFIER : code, value };
}

function writeField(field: FieldData, context: WriteContext): FieldData[] {
  const info = fieldInfo(field.tag);
  if (!info?.aleph) {
    context.lose(`Das Feld „${info?.label}“ entfällt: Seine Form in Aleph ist nicht belegt.`);
    return [];
  }
  const single = (tag: string, subfield: SubfieldData | undefined): FieldData[] =>
    subfield ? [{ tag, subfields: [{ code: 'a', value: subfield.value }] }] : [];
  if (field.tag === TAG.type)
    return [...single(LEVEL_TAG, subfieldOf(field, 'l')), ...single(info.aleph, subfieldOf(field, 'a'))];
  if (field.tag === TAG.rules) {
    const books = field.subfields.filter(({ code }) => code === 'e' || code === 'f');
    if (books.length < field.subfields.length) context.lose('Von Feld 040 bleibt nur die Angabe des Regelwerks.');
    return books.flatMap((book) => single('667', book));
  }
  if (field.tag === '548') return [{ tag: info.aleph, subfields: writePeriod(field) }];
  const subfields = holdsName(field.tag)
    ? withoutScriptCounter(withLinkAs('gnd', field, context), context)
    : field.subfields;
  return [{ tag: info.aleph, subfields: subfields.map((subfield) => writeSubfield(field.tag, subfield)) }];
}

export const alephDialect: Dialect = {
  family: 'aleph',
  read: (written) => written.map(readField),
  write: (fields, context) => fields.flatMap((field) => writeField(field, context)),
  writeSubfield,
  writeValue: (value) => value,
  carries: (tag) => /^(?!00)\d{3}$/.test(tag) && tag !== LEVEL_TAG && !BY_TAG.has(tag),
  tagLabel: (tag) => fieldInfo(tag)?.aleph ?? tag,
};
