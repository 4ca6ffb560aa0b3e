import { type FieldInfo, fieldInfo, holdsLink, holdsName, TAG } from '../../format/fields.ts';
import { LINK } from '../../format/subfields.ts';
import { writeAtMark } from '../../record/filing.ts';
import { type Field, type FieldData, type SubfieldData, subfieldOf, UNDEFINED_CODE } from '../../record/model.ts';
import type { Dialect, WriteContext } from '../notation.ts';
import {
  assignCode,
  derive,
  dropPrefix,
  knownTags,
  mapSubfields,
  rowsIn,
  slicePart,
  splitList,
  valuesOf,
} from './common.ts';
import { readPicaPerson } from './forms/person.ts';
import { setCreatorAside } from './forms/work.ts';
import {
  PICA,
  readLinkSuffix,
  readPicaSubfield,
  readPicaType,
  SCRIPT_CODES,
  writePicaName,
  writePicaType,
} from './pica.ts';

/** The written code of the text that no mark precedes. */
export const UNMARKED = '';
/** The written code of `!IDN!`. */
export const BANGS = '!';

const LIST_SEPARATOR = ';';
const BY_TAG: ReadonlyMap<string, FieldInfo> = new Map(rowsIn('pica3'));

function mainCode(info: FieldInfo | undefined): string {
  return (info?.marked ? undefined : info?.subfields[0]?.code) ?? 'a';
}

function readSubfields(field: Field, info: FieldInfo): void {
  const links = holdsLink(info);
  for (const subfield of field.subfields) {
    const { code } = subfield;
    if (code === BANGS) assignCode(info, subfield, LINK.idn);
    else if (links && (code === LINK.idn || code === LINK.gnd)) subfield.code = UNDEFINED_CODE;
    else readPicaSubfield(info, subfield, code === UNMARKED ? mainCode(info) : code);
  }
}

function readField(field: Field): Field {
  const [first] = field.subfields;
  const info = BY_TAG.get(field.writtenTag);
  if (!info) {
    if (first?.code === UNMARKED) first.code = 'a';
    return field;
  }
  const { tag, lead, forms } = info;
  field.tag = tag;
  readSubfields(field, info);
  if (info.kind === 'list') return mapSubfields(field, splitList);
  if (info.kind === 'relation' && forms.includes('work'))
    setCreatorAside(
      field,
      field.subfields.findLast(({ writtenCode }) => writtenCode === 'a' || writtenCode === 't'),
    );
  if (holdsName(tag)) {
    const named = info.kind === 'relation' ? readLinkSuffix(field) : field;
    return forms.includes('person') ? readPicaPerson(named) : named;
  }
  if (first?.code !== mainCode(info)) return field;
  if (tag === TAG.type) return readPicaType(field, first);
  if (tag === TAG.number) dropPrefix(first, /^(?:gnd\/|\(DE-588\))?/i.exec(first.value)?.[0].length ?? 0);
  const end = lead ? first.value.indexOf(lead.end) : -1;
  if (!lead || end < 0) return field;
  const main = slicePart(first, first.code, end + lead.end.length, first.value.length);
  return derive(field, tag, [slicePart(first, lead.code, 0, end), main, ...field.subfields.slice(1)]);
}

function writeName(info: FieldInfo, field: FieldData, context: WriteContext): SubfieldData[] {
  return writePicaName(info, field, context).flatMap(({ code, value }) => {
    if (code !== 'd' || !info.forms.includes('person')) return { code: code === LINK.idn ? BANGS : code, value };
    context.lose(`In Feld ${info.tag} entfallen die Lebensdaten: PICA3 führt sie nur im Datensatz der Person.`);
    return [];
  });
}

function writeSubfields(field: FieldData, context: WriteContext): readonly SubfieldData[] {
  const info = fieldInfo(field.tag);
  if (!info) return field.subfields;
  const code = mainCode(info);
  const text = (value: string, ...used: string[]): SubfieldData[] => [
    { code, value },
    ...field.subfields.filter((subfield) => subfield.code !== code && !used.includes(subfield.code)),
  ];
  if (holdsName(info.tag)) return writeName(info, field, context);
  if (info.tag === TAG.type) return text(writePicaType(field), 'l', 'r');
  const main = subfieldOf(field, code)?.value;
  if (main === undefined) return field.subfields;
  if (info.kind === 'list') return text(valuesOf(field, code).join(LIST_SEPARATOR));
  if (info.tag === TAG.number) return text(`gnd/${main}`);
  const lead = info.lead && subfieldOf(field, info.lead.code);
  return lead ? text(lead.value + info.lead?.end + main, lead.code) : field.subfields;
}

function writeField(field: FieldData, context: WriteContext): FieldData {
  const main = mainCode(fieldInfo(field.tag));
  const subfields = writeSubfields(field, context);
  // The syntax drops the mark of $a by itself.
  return { tag: field.tag, subfields: main === 'a' ? subfields : unmark(subfields, main) };
}

/** Drops the mark of a main text that nothing but script and link precedes. */
export function unmark(subfields: readonly SubfieldData[], main = 'a'): SubfieldData[] {
  const first = subfields.findIndex(({ code }) => code !== BANGS && !SCRIPT_CODES.includes(code));
  return subfields.map(({ code, value }, index) => {
    // An empty text, or one that would be taken for a link, needs its mark.
    const bare = index === first && code === main && value !== '' && !value.startsWith('!');
    return { code: bare ? UNMARKED : code, value };
  });
}

export const pica3Dialect: Dialect = {
  ...PICA,
  family: 'pica3',
  read: (written) => written.map(readField),
  write: (fields, context) => fields.map((field) => writeField(field, context)),
  writeSubfield: (_tag, { code, value }) => ({ code: code === LINK.idn ? BANGS : code, value: writeAtMark(value) }),
  // WinIBW shows some system fields under tags with letters.
  knows: knownTags(['pica3'], /\D/),
  listSeparator: LIST_SEPARATOR,
  tagLabel: (tag) => tag,
};
