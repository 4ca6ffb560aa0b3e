import { numberOf } from '../../names/number-words.ts';
import type { Field, Subfield } from '../../record/model.ts';

/** The number that a qualifier holds where it is nothing but a numbering. A year is none, nor is an acronym. */
export function numberingInQualifier({ code, value }: Subfield): number | undefined {
  if (code !== 'g' || value.length > 20 || /^(?:\d{4,}|0\d*)\.?$|^[IVX]*[LC]/.test(value)) return undefined;
  return /^[\dIVX#№]|^N[or°º]|(?:te[rs]?|st|nd|rd|th|ième|mier|mière)$/.test(value) ? numberOf(value) : undefined;
}

export function hasNumbering(field: Field): boolean {
  return field.subfields.some(({ code }) => code === 'n');
}
