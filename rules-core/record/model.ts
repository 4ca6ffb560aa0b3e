/** UTF-16 offsets into the text as typed. */
export interface Span {
  from: number;
  to: number;
}

export interface SubfieldData {
  code: string;
  value: string;
  /** For writing only: code and value are the target notation's own, and stay as they are. */
  asWritten?: boolean;
}

/** A field without a place in a text: what a fix or a conversion wants written. */
export interface FieldData {
  tag: string;
  /** Two characters, a blank for none; empty or absent where the notation wrote no indicators. */
  indicators?: string;
  subfields: readonly SubfieldData[];
}

/**
 * `code` and `value` are neutral: the codes of PICA+ (see `format/subfields.ts`), the value trimmed and without
 * escapes or prefixes. The span runs from the mark to the end of the subfield.
 */
export interface Subfield extends SubfieldData, Span {
  writtenCode: string;
  writtenValue: string;
  valueFrom: number;
  valueTo: number;
}

/** `tag` is neutral: the number of PICA3 (see `format/table.ts`), or `FOREIGN`. */
export interface Field extends FieldData, Span {
  writtenTag: string;
  indicators: string;
  subfields: Subfield[];
  /** The line as typed, if it could not be read whole. A conversion keeps it, and only `syntax` judges it. */
  unread: string | undefined;
}

/** A place that the reader could not make sense of. The rule `syntax` reports it. */
export interface Problem extends Span {
  message: string;
}

export interface GndRecord extends Span {
  /** What the record means. One written field can give several of these, as MARC 079 does. */
  fields: Field[];
  /** The fields as they stand in the text. Most are the same objects as in `fields`. */
  written: Field[];
  problems: Problem[];
  /** The record's IDN, where the input gives it. PICA links by this number. */
  idn: string | undefined;
  /** An export's record that could not be read whole. Only `syntax` judges it, since any field may be missing. */
  damaged: boolean;
}

/** The tag of a field whose subfields the table does not know. It is kept whole. */
export const FOREIGN = '';
/** The code of a subfield that the notation does not define for its field. */
export const UNDEFINED_CODE = '?';
/** The code of a subfield that only its own format needs, such as MARC's `$w`. */
export const EXTRA_CODE = '~';

/** A subfield as a syntax finds it, before a dialect gives it its meaning. */
export function createSubfield(code: string, value: string, from: number, valueFrom: number, to: number): Subfield {
  return { code, value, writtenCode: code, writtenValue: value, from, to, valueFrom, valueTo: to };
}

/** The subfield whose mark stands at `from` in `text`, and whose value lies between `start` and `end`, trimmed. */
export function subfieldBetween(
  text: string,
  offset: number,
  code: string,
  from: number,
  start: number,
  end: number,
): Subfield {
  const padded = text.slice(start, end);
  const value = padded.trim();
  const isPadded = value !== '' && value.length < padded.length;
  const valueFrom = offset + (isPadded ? end - padded.trimStart().length : start);
  return createSubfield(code, value, offset + from, valueFrom, valueFrom + value.length);
}

/** Like `push`, which would reserve room for 17 where most fields have one or two. Use only what it returns. */
export function withSubfield(subfields: Subfield[] | undefined, added: Subfield): Subfield[] {
  if (!subfields) return [added];
  if (subfields.length === 1) return [subfields[0] as Subfield, added];
  subfields.push(added);
  return subfields;
}

/** A field as a syntax finds it, before a dialect gives it its meaning. */
export function createField(tag: string, indicators: string, subfields: Subfield[], from: number, to: number): Field {
  return { tag: FOREIGN, writtenTag: tag, indicators, subfields, from, to, unread: undefined };
}

/** A leader or a control field, whose value is one subfield with an empty code. */
export function createControlField(tag: string, value: string, from: number, valueFrom: number, to: number): Field {
  return createField(tag, '', [createSubfield('', value, valueFrom, valueFrom, to)], from, to);
}

export function asWritten({ writtenTag, indicators, subfields }: Field): FieldData {
  return {
    tag: writtenTag,
    indicators,
    subfields: subfields.map(({ writtenCode, writtenValue }) => ({ code: writtenCode, value: writtenValue })),
  };
}

export function subfieldOf<S extends SubfieldData>(field: { subfields: readonly S[] }, code: string): S | undefined {
  for (const subfield of field.subfields) if (subfield.code === code) return subfield;
  return undefined;
}

export function valueSpan(subfield: Subfield): Span {
  return { from: subfield.valueFrom, to: subfield.valueTo };
}

/** The place of some characters of a value; the whole value where marks or escapes hide where they stand. */
export function spanInValue(subfield: Subfield, start: number, end: number): Span {
  const { value, valueFrom, valueTo } = subfield;
  return value.length === valueTo - valueFrom ? { from: valueFrom + start, to: valueFrom + end } : valueSpan(subfield);
}
