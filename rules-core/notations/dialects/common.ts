import { ALL_FIELDS, type FieldInfo, holdsLink, subfieldIn } from '../../format/fields.ts';
import { LINK } from '../../format/subfields.ts';
import { isPlaceholder, PLACEHOLDER } from '../../record/gnd-number.ts';
import { type Field, type FieldData, type Subfield, type SubfieldData, UNDEFINED_CODE } from '../../record/model.ts';
import type { Dialect, WriteContext } from '../notation.ts';

export const DNB = 'DE-101';
export const IDN_PREFIX = `(${DNB})`;

type Column = 'pica3' | 'picaPlus' | 'marc' | 'aleph';

/** The rows that have a tag in a notation, each with that tag. A row without subfields is not read. */
export function rowsIn(column: Column): [tag: string, info: FieldInfo][] {
  return ALL_FIELDS.filter(({ subfields, writtenBy }) => subfields.length > 0 || writtenBy === 'local').flatMap(
    (info) => tagsOf(info, column).map((tag): [string, FieldInfo] => [tag, info]),
  );
}

function tagsOf(info: FieldInfo, column: Column): string[] {
  return [column === 'pica3' ? info.tag : info[column], info.also?.[column]].filter((tag) => tag !== undefined);
}

/** Tells whether a written tag stands in the table, or is one that the notation leaves to systems and networks. */
export function knownTags(columns: readonly Column[], others: RegExp): (tag: string) => boolean {
  const tags = new Set(ALL_FIELDS.flatMap((info) => columns.flatMap((column) => tagsOf(info, column))));
  return (tag) => tags.has(tag) || others.test(tag);
}

export function assignCode(info: FieldInfo, subfield: Subfield, code: string): void {
  subfield.code = subfieldIn(info, code) || info.writtenBy === 'local' ? code : UNDEFINED_CODE;
}

/** Takes a prefix such as `(DE-588)` or `Z:` out of a subfield's value and its span. */
export function dropPrefix(subfield: Subfield, length: number): void {
  const rest = subfield.value.slice(length).trimStart();
  subfield.valueFrom = Math.min(subfield.valueFrom + subfield.value.length - rest.length, subfield.valueTo);
  subfield.value = rest;
}

// This and `derive` use no spread: its result has another shape for V8, which slows every reader of fields down.

export function slicePart(subfield: Subfield, code: string, start: number, end: number): Subfield {
  const part = subfield.value.slice(start, end);
  const value = part.trim();
  const valueFrom = Math.min(subfield.valueFrom + start + part.indexOf(value), subfield.valueTo);
  const valueTo = Math.min(valueFrom + value.length, subfield.valueTo);
  const { writtenCode, writtenValue, from, to } = subfield;
  return { code, value, writtenCode, writtenValue, from, to, valueFrom, valueTo };
}

/** A neutral field that stands for a part of a written one. */
export function derive({ writtenTag, indicators, from, to, unread }: Field, tag: string, subfields: Subfield[]): Field {
  return { tag, writtenTag, indicators, subfields, from, to, unread };
}

export function mapSubfields(field: Field, map: (subfield: Subfield) => Subfield | Subfield[]): Field {
  return derive(field, field.tag, field.subfields.flatMap(map));
}

/** The first subfield that is written with this code. */
export function writtenAs({ subfields }: Field, code: string): Subfield | undefined {
  for (const subfield of subfields) if (subfield.writtenCode === code) return subfield;
  return undefined;
}

/** `f;s` as two subfields. Each spans the semicolon before it, so that it can be removed alone. */
export function splitList(subfield: Subfield): Subfield[] {
  if (subfield.code !== 'a' || !subfield.value.includes(';')) return [subfield];
  let start = 0;
  return subfield.value.split(';').map(({ length }, index) => {
    const item = slicePart(subfield, 'a', start, start + length);
    item.from = index ? Math.min(subfield.valueFrom + start - 1, item.valueFrom) : item.valueFrom;
    item.to = index || length ? item.valueTo : Math.min(item.valueTo + 1, subfield.to);
    start += length + 1;
    return item;
  });
}

export function valuesOf(field: FieldData, code: string): string[] {
  return field.subfields.filter((subfield) => subfield.code === code).map(({ value }) => value);
}

/** A field's subfields with those numbers of its link that are `held`. If none is left, a placeholder stands last. */
export function withLinks(held: Dialect['links'], info: FieldInfo, { subfields }: FieldData): SubfieldData[] {
  const isLink = ({ code }: SubfieldData): boolean => code === LINK.gnd || code === LINK.idn;
  if (!holdsLink(info) || !subfields.some(isLink)) return [...subfields];
  const isNumber = ({ code, value }: SubfieldData): boolean => held.includes(code) && !isPlaceholder(value);
  const stays = subfields.some(isNumber) ? isNumber : ({ code }: SubfieldData): boolean => code === held[0];
  const kept = subfields.filter((subfield) => !isLink(subfield) || stays(subfield));
  return kept.some(isLink) ? kept : [...kept, { code: held[0], value: PLACEHOLDER }];
}

/** The written form of a field's subfield that has no neutral code. */
export function literal(code: string, value: string): SubfieldData {
  return { code, value, asWritten: true };
}

export function loseField({ label }: FieldInfo, notation: string, context: WriteContext): FieldData[] {
  context.lose(`Das Feld „${label}“ entfällt: Seine Form in ${notation} ist nicht belegt.`);
  return [];
}
