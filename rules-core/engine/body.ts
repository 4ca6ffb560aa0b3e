import { type FieldInfo, fieldInfo, TAG } from '../format/fields.ts';
import { LINK, SUB } from '../format/subfields.ts';
import { isPlaceholder } from '../record/gnd-number.ts';
import { type Field, type FieldData, type GndRecord, type Subfield, subfieldOf } from '../record/model.ts';
import { looseKey, nameLevels, nameParts, nfc } from '../record/names.ts';

export interface PreferredName {
  field: Field;
  parts: Subfield[];
  /** The main name and each unit, with their numberings and qualifiers. */
  levels: [Subfield, ...Subfield[]][];
}

/** A field with its row of the table. */
export interface KnownField {
  field: Field;
  info: FieldInfo;
}

/** What a record says about its corporate body. */
export interface Body {
  record: GndRecord;
  /** The letter of the record type. An input without one is an excerpt. */
  type: string | undefined;
  /** The GND number. */
  id: string | undefined;
  entityCodes: string[];
  subsets: string[];
  /** The fields that the table has and a cataloguer writes. */
  fields: KnownField[];
  /** The first 110, if it has a main name. */
  name: PreferredName | undefined;
  variants: Field[];
  /** Each 5XX, times included. */
  relations: Field[];
  /** The relations with the code `adue`. */
  superiors: Field[];
}

/** Rules compare a field's subfields with each other, so a field with more is left out. */
export const MOST_SUBFIELDS = 200;

export function hasCode(field: FieldData, code: string): boolean {
  for (const subfield of field.subfields) if (subfield.code === '4' && subfield.value === code) return true;
  return false;
}

export function hasField({ fields }: Body, tag: string): boolean {
  return fields.some(({ info }) => info.tag === tag);
}

function preferredName(field: Field): PreferredName | undefined {
  const parts = nameParts(field);
  const main = parts.findIndex(({ code }) => code === 'a');
  if (main < 0) return undefined;
  // In MARC the main name need not stand first.
  if (main > 0) parts.unshift(...parts.splice(main, 1));
  return { field, parts, levels: nameLevels(parts) };
}

function addCodes(codes: string[], { subfields }: Field): void {
  for (const { code, value } of subfields) if (code === 'a' && value) codes.push(value);
}

export function describeBody(record: GndRecord): Body {
  const body: Body = {
    record,
    type: undefined,
    id: undefined,
    entityCodes: [],
    subsets: [],
    fields: [],
    name: undefined,
    variants: [],
    relations: [],
    superiors: [],
  };
  for (const field of record.fields) {
    const info = fieldInfo(field.tag);
    if (!info || info.writtenBy || field.subfields.length > MOST_SUBFIELDS) continue;
    body.fields.push({ field, info });
    const { tag } = info;
    if (tag === TAG.variant) body.variants.push(field);
    else if (info.relates) body.relations.push(field);
    else if (tag === TAG.preferredName) body.name ??= preferredName(field);
    else if (tag === TAG.entity) addCodes(body.entityCodes, field);
    else if (tag === TAG.subset) addCodes(body.subsets, field);
    else if (tag === TAG.type) body.type ||= subfieldOf(field, 'a')?.value || undefined;
    else if (tag === TAG.number) body.id ||= subfieldOf(field, LINK.gnd)?.value || undefined;
    if (info.relates && hasCode(field, 'adue')) body.superiors.push(field);
  }
  return body;
}

/** The preferred name, if it has a subordinate unit. */
export function subordinateName({ name }: Body): PreferredName | undefined {
  return name?.levels.at(-1)?.[0].code === 'b' ? name : undefined;
}

/** Whether a relation leads to its own record. Numbers decide where both ends have one; else the name does. */
export function linksToItself(field: Field, { id, record, name }: Body): boolean {
  const number = id && subfieldOf(field, LINK.gnd)?.value;
  if (number && !isPlaceholder(number)) return number === id;
  const idn = record.idn && subfieldOf(field, LINK.idn)?.value;
  if (idn && !isPlaceholder(idn)) return idn === record.idn;
  const main = field.tag === TAG.relatedBody ? subfieldOf(field, SUB.main.code)?.value : undefined;
  if (!name || main === undefined || nfc(main).length !== nfc(name.parts[0]?.value ?? '').length) return false;
  return looseKey(field.subfields) === looseKey(name.parts);
}

/** While a field is half typed, nobody can say that what it will hold is missing. */
export function isBeingTyped(field: Field): boolean {
  return field.unread !== undefined || field.subfields.length === 0;
}
