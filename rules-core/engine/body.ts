import { type RelationCodeInfo, relationCode } from '../format/codes.ts';
import { type FieldInfo, fieldInfo, subfieldIn, TAG } from '../format/fields.ts';
import { LINK, SUB, type SubfieldInfo } from '../format/subfields.ts';
import { isPlaceholder } from '../record/gnd-number.ts';
import {
  type Field,
  type FieldData,
  type GndRecord,
  type Span,
  type Subfield,
  subfieldOf,
  UNDEFINED_CODE,
  valueSpan,
} from '../record/model.ts';
import { looseKey, nameLevels, nameParts, nfc } from '../record/names.ts';

export interface PreferredName {
  field: Field;
  parts: Subfield[];
  /** The main name and each unit, with their numberings and qualifiers. */
  levels: [Subfield, ...Subfield[]][];
}

export interface InField {
  field: Field;
  subfield: Subfield;
}

/** A field with its row of the table. */
export interface Entry {
  field: Field;
  info: FieldInfo;
}

/** A subfield with its row of the table. */
export interface Value extends InField {
  row: SubfieldInfo;
}

/** A code in $4, with what the list of codes says of it. */
export interface Code extends InField {
  known: RelationCodeInfo | undefined;
  /** Whether it is listed for its field. */
  fits: boolean;
}

/** `other` is a link that may answer one of the two, but asks for no answer itself. */
export type Direction = 'vorg' | 'nach' | 'other';

/** A relation that leads, or may lead, to a predecessor or a successor. */
export interface Succession {
  field: Field;
  direction: Direction;
}

/** A record sorted in one pass into what the rules ask for, so that few of them need to read all of it. */
export interface Body {
  record: GndRecord;
  /** The letter of the record type. An input without one is an excerpt. */
  type: string | undefined;
  /** Whether it is a reference record (Hinweissatz), which only points to others. */
  isReference: boolean;
  /** The code that says what became of the record. */
  change: string | undefined;
  /** The GND number. */
  id: string | undefined;
  entityCodes: string[];
  subsets: string[];
  /** The fields that the table has and a cataloguer writes, each with its row. */
  entries: Entry[];
  /** The first 110, if it has a main name. */
  name: PreferredName | undefined;
  /** How many fields 110 there are. */
  preferredNames: number;
  variants: Field[];
  /** Each 5XX, times included. */
  relations: Field[];
  /** The relations with the code `adue`. */
  superiors: Field[];
  successions: Succession[];
  /** Each code in $4 of a variant or a relation. */
  codes: Code[];
  /** The record's own number and the numbers of its links. */
  numbers: InField[];
  /** Each $n, each qualifier and each validity period. */
  numberings: InField[];
  qualifiers: InField[];
  validities: InField[];
  /** The fields in which a subfield's code may stand twice. */
  repeating: Entry[];
  /** The fields with a subfield that the notation does not define. */
  strays: Entry[];
  /** The values of all fields, by their kind. None is empty. */

  listValues: Value[];
  addresses: Value[];
  /** The values that must follow a pattern. */
  shaped: Value[];
}

export function hasCode(field: FieldData, code: string): boolean {
  for (const subfield of field.subfields) if (subfield.code === '4' && subfield.value === code) return true;
  return false;
}

export function hasField({ entries }: Body, tag: string): boolean {
  const wanted = fieldInfo(tag);
  for (const { info } of entries) if (info === wanted) return true;
  return false;
}

function directionOf(field: Field): Direction | undefined {
  if (field.tag !== TAG.relatedBody) return undefined;
  if (hasCode(field, 'vorg')) return 'vorg';
  if (hasCode(field, 'nach')) return 'nach';
  // A link with a faulty code has its own finding, and may well be the answer.
  const code = subfieldOf(field, '4')?.value ?? '';
  return code === 'nazw' || !relationCode(code)?.fields.includes(TAG.relatedBody) ? 'other' : undefined;
}

function readCode(body: Body, tag: string, { code, value }: Subfield): void {
  if (code === 'r') body.isReference = true;
  if (code !== 'a') return;
  if (tag === TAG.type) body.type ??= value;
  else if (tag === TAG.entity) body.entityCodes.push(value);
  else if (tag === TAG.subset) body.subsets.push(value);
  else if (tag === TAG.change) body.change ??= value;
}

/** No real field comes near this many codes, and a rule may read the whole field for each. */
const MOST_CODES = 20;

function readSubfields(body: Body, entry: Entry): void {
  const { field, info } = entry;
  let codes = 0;
  // A bit for each code. A few codes share theirs.
  let seen = 0;
  for (const subfield of field.subfields) {
    const row = subfieldIn(info, subfield.code);
    if (!row) {
      if (subfield.code === UNDEFINED_CODE && body.strays.at(-1) !== entry) body.strays.push(entry);
      continue;
    }
    const bit = 1 << subfield.code.charCodeAt(0);
    if (seen & bit && body.repeating.at(-1) !== entry) body.repeating.push(entry);
    seen |= bit;
    const { kind } = row;
    const filled = subfield.value !== '';
    if (kind === 'name') {
      if (row === SUB.qualifier) body.qualifiers.push({ field, subfield });
      else if (row === SUB.numbering) body.numberings.push({ field, subfield });
    } else if (kind === 'link') {
      body.numbers.push({ field, subfield });
      if (filled && info.tag === TAG.number && row.code === LINK.gnd) body.id ??= subfield.value;
    } else if (row === SUB.validity) body.validities.push({ field, subfield });
    else if (!filled) continue;
    else if (kind === 'code') {
      body.listValues.push({ field, subfield, row });
      readCode(body, info.tag, subfield);
    } else if (kind === 'address') body.addresses.push({ field, subfield, row });
    else if (row.shape) body.shaped.push({ field, subfield, row });
    else if (kind === 'relation' && info.ofBody && codes < MOST_CODES) {
      codes += 1;
      const known = relationCode(subfield.value);
      body.codes.push({ field, subfield, known, fits: known?.fields.includes(field.tag) ?? false });
    }
  }
}

/** Rules compare a name's parts with each other. One with more is checked as a field, but not as a name. */
export const MOST_NAME_PARTS = 50;

function preferredName(field: Field): PreferredName | undefined {
  const parts = nameParts(field);
  const main = parts.findIndex(({ code }) => code === 'a');
  if (main < 0 || parts.length > MOST_NAME_PARTS) return undefined;
  // In MARC the main name need not stand first.
  if (main > 0) parts.unshift(...parts.splice(main, 1));
  return { field, parts, levels: nameLevels(parts) };
}

export function describeBody(record: GndRecord): Body {
  const body: Body = {
    record,
    type: undefined,
    isReference: false,
    change: undefined,
    id: undefined,
    entityCodes: [],
    subsets: [],

    entries: [],
    name: undefined,
    preferredNames: 0,
    variants: [],
    relations: [],
    superiors: [],
    successions: [],
    codes: [],
    numbers: [],
    numberings: [],
    qualifiers: [],
    validities: [],
    repeating: [],
    strays: [],
    listValues: [],
    addresses: [],
    shaped: [],
  };
  for (const field of record.fields) {
    const { tag } = field;
    const info = fieldInfo(tag);
    if (!info || info.writtenBy) continue;

    const entry = { field, info };
    body.entries.push(entry);
    readSubfields(body, entry);
    if (tag === TAG.variant) body.variants.push(field);
    else if (tag === TAG.preferredName) {
      body.preferredNames += 1;
      body.name ??= preferredName(field);
    } else if (tag === TAG.seeInstead) body.isReference = true;
    else if (info.relates) {
      body.relations.push(field);
      if (hasCode(field, 'adue')) body.superiors.push(field);
      const direction = directionOf(field);
      if (direction) body.successions.push({ field, direction });
    }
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

/** The place of some characters of a value; the whole value where marks or escapes hide where they stand. */
export function spanInValue(subfield: Subfield, start: number, end: number): Span {
  const { value, valueFrom, valueTo } = subfield;
  return value.length === valueTo - valueFrom ? { from: valueFrom + start, to: valueFrom + end } : valueSpan(subfield);
}
