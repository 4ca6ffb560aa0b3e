import { ALL_FIELDS, type FieldInfo, fieldInfo, TAG } from '../../format/fields.ts';
import { LISTS } from '../../format/lists.ts';
import { ALEPH_TAG } from '../../format/other-tags.ts';
import { LINK } from '../../format/subfields.ts';
import { GND_PREFIX } from '../../record/gnd-number.ts';
import { type Field, type FieldData, type SubfieldData, subfieldOf, UNDEFINED_CODE } from '../../record/model.ts';
import type { Dialect, WriteContext } from '../notation.ts';
import {
  type Column,
  handlersOf,
  mayLinkToWork,
  rowsByWrittenCode,
  writableSubfields,
  writeSubfieldIn,
} from './columns.ts';
import { dropPrefix, knownTags, loseField, mapSubfields, rowsIn, splitList, valuesOf, writtenAs } from './common.ts';
import { REDIRECTED, readChange, writeChange } from './forms/change.ts';
import { readPeriod, writePeriod } from './forms/period.ts';
import { readPerson, withPrefixInName } from './forms/person.ts';
import { readReference, writeReference } from './forms/reference.ts';
import { setCreatorAside } from './forms/work.ts';

const ALEPH: Column = {
  name: 'aleph',
  label: 'Aleph',
  links: [LINK.gnd],
  forms: {
    period: { read: readPeriod, write: writePeriod },
    person: { read: readPerson, write: withPrefixInName },
    reference: {
      read: (field) => readReference(field, 'F9'),
      write: (subfields) => writeReference(subfields, 'F', 'u'),
    },
  },
};

/** Level and restriction have fields of their own. */
const TYPE_PARTS: Readonly<Record<string, string>> = { [ALEPH_TAG.restriction]: 'r', [ALEPH_TAG.level]: 'l' };
const CHANGE_WORD = 'v';

// Rules and change code share their tags with notes and redirects, and are told from them by their content.
const BY_TAG: ReadonlyMap<string, FieldInfo> = new Map(
  rowsIn('aleph').filter(([, { tag }]) => tag !== TAG.rules && tag !== TAG.change),
);
const ROWS = new Map(ALL_FIELDS.map((info) => [info.tag, rowsByWrittenCode(info, ALEPH)]));

function readSubfields(field: Field, tag: string): Field {
  field.tag = tag;
  const rows = ROWS.get(tag);
  for (const subfield of field.subfields) {
    const row = rows?.get(subfield.writtenCode);
    subfield.code = row?.code ?? UNDEFINED_CODE;
    if (row?.kind === 'link' && subfield.value.startsWith(GND_PREFIX)) dropPrefix(subfield, GND_PREFIX.length);
  }
  return field;
}

/** The subfield of the rules field that a note stands for, if it holds nothing but the code of a set of rules. */
function rulesCodeOf(note: string): string | undefined {
  if (!LISTS.rules.codes.has(note)) return undefined;
  return note === 'rswk' ? 'f' : 'e';
}

function readField(field: Field): Field | Field[] {
  const [first] = field.subfields;
  const part = TYPE_PARTS[field.writtenTag];
  if (part) {
    readSubfields(field, TAG.type);
    if (first?.code === 'a') first.code = part;
    // Aleph has MARC's letter for a reference record too.
    if (first?.code === 'r' && first.value === 'b') first.value = 'e';
    return field;
  }
  const info = BY_TAG.get(field.writtenTag);
  if (!info) return field;
  // 035 may also hold the numbers of other systems, and 001 a network's own.
  const isOwnNumber =
    first?.value.startsWith(GND_PREFIX) || (field.writtenTag === info.aleph && first?.value[0] !== '(');
  if (info.tag === TAG.number && !isOwnNumber) return field;
  const title = mayLinkToWork(info) ? writtenAs(field, 't') : undefined;
  readSubfields(field, title ? TAG.relatedWork : info.tag);
  setCreatorAside(field, title);
  if (title) return field;
  if (info.tag === TAG.redirect) return readChange(field, CHANGE_WORD);
  if (info.kind === 'list' && info.subfields[0]?.list) return mapSubfields(field, splitList);
  const rulesCode = info.tag === TAG.editorialNote && field.subfields.length === 1 && first && rulesCodeOf(first.value);
  if (rulesCode) {
    field.tag = TAG.rules;
    first.code = rulesCode;
  }
  return handlersOf(info, ALEPH).reduce((read, form) => form.read(read), field);
}

const writeSubfield = (tag: string, subfield: SubfieldData): SubfieldData => writeSubfieldIn(ALEPH, tag, subfield);

function writeField(field: FieldData, context: WriteContext): FieldData[] {
  const info = fieldInfo(field.tag);
  if (!info) return [];
  const { aleph } = info;
  if (!aleph) return loseField(info, ALEPH.label, context);
  const each = (tag: string, code: string): FieldData[] =>
    valuesOf(field, code).map((value) => ({ tag, subfields: [{ code: 'a', value }] }));
  if (field.tag === TAG.type)
    return [...Object.entries(TYPE_PARTS).flatMap(([tag, code]) => each(tag, code)), ...each(aleph, 'a')];
  if (field.tag === TAG.change) return writeChange(field, aleph, CHANGE_WORD, context);
  if (field.tag === TAG.rules) {
    if (subfieldOf(field, 'b')) context.lose('Von Feld 040 bleibt nur die Angabe des Regelwerks.');
    for (const { code, value } of field.subfields)
      if ('ef'.includes(code) && rulesCodeOf(value) !== code)
        context.lose(
          `Das Regelwerk „${value}“ steht in Aleph als Bemerkung, der man sein Unterfeld nicht mehr ansieht.`,
        );
    return [...each(aleph, 'e'), ...each(aleph, 'f')];
  }
  const opening = field.tag === TAG.redirect ? [{ code: CHANGE_WORD, value: REDIRECTED }] : [];
  const subfields = writableSubfields(ALEPH, info, field, context).map((subfield) =>
    writeSubfield(field.tag, subfield),
  );
  return [{ tag: aleph, subfields: [...opening, ...subfields] }];
}

export const alephDialect: Dialect = {
  family: 'aleph',
  links: ALEPH.links,
  read: (written) => written.flatMap(readField),
  write: (fields, context) => fields.flatMap((field) => writeField(field, context)),
  writeSubfield,
  writeValue: (value) => value,
  // Where no source confirms a tag, that of PICA3 or MARC is as likely as any.
  knows: knownTags(['aleph', 'pica3', 'marc'], /^(?:0[09]\d|9\d\d)$|\D/),
  defines: (tag, code) => ROWS.get(tag)?.has(code) || code === 'F',
  repeats: (tag, code) =>
    code === undefined
      ? tag === TAG.type || tag === TAG.rules || tag === TAG.number || fieldInfo(tag)?.kind === 'list'
      : code === 'S' || (code === LINK.gnd && fieldInfo(tag)?.kind === 'name'),
  filingMark: '<<',
  joinedTags: [ALEPH_TAG.redirect],
  tagLabel: (tag) => fieldInfo(tag)?.aleph ?? tag,
};
