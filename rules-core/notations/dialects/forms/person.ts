// A person's name. The neutral record has `Surname, Forename` in $a and the years in $d, and else PICA's subfields.

import { markNonFiling, withoutFilingMarks } from '../../../record/filing.ts';
import { type Field, type Subfield, type SubfieldData, subfieldOf } from '../../../record/model.ts';
import { mapSubfields, slicePart } from '../common.ts';
import { APPROXIMATE } from './period.ts';

const PREFIX = /(?<!\s)\s*\u0098([^\u0098\u009c]+)\u009c$/;

/** MARC and Aleph end the name with its prefix, as `<<von>>`. MARC tells a personal name by the first indicator. */
export function readPerson(field: Field): Field {
  const name = subfieldOf(field, 'a');
  if (!name) return field;
  if (field.indicators[0] === '0' || field.indicators[0] === '3') name.code = 'P';
  const prefix = PREFIX.exec(name.value);
  if (!prefix?.index) return field;
  const parts = [slicePart(name, name.code, 0, prefix.index), slicePart(name, 'c', prefix.index, name.value.length)];
  for (const part of parts.slice(1))
    Object.assign(part, { value: withoutFilingMarks(part.value), valueTo: name.valueTo });
  return mapSubfields(field, (subfield) => (subfield === name ? parts : subfield));
}

export function withPrefixInName(subfields: readonly SubfieldData[]): readonly SubfieldData[] {
  const prefix = subfieldOf({ subfields }, 'c');
  const name = subfieldOf({ subfields }, 'a') ?? subfieldOf({ subfields }, 'P');
  if (!prefix?.value || !name) return subfields;
  const joined = { code: name.code, value: `${name.value} ${markNonFiling(prefix.value, '')}` };
  return subfields.flatMap((subfield) => (subfield === name ? joined : subfield === prefix ? [] : subfield));
}

/** PICA+ has a linked person's years beyond the table's subfields: born in $E, died in $G or $B, about in $D. */
function lifeYears({ subfields }: Field): { years: Subfield[]; value: string } {
  const [born, died, about] = [/E/, /[GB]/, /D/].map((code) => subfields.find((part) => code.test(part.writtenCode)));
  if (about && !born && !died) return { years: [about], value: APPROXIMATE + about.value };
  const years = subfields.filter((part) => part === born || part === died);
  return { years, value: `${born?.value ?? ''}-${died?.value ?? ''}` };
}

const forenameIn = ({ subfields }: Field): Subfield | undefined =>
  subfields.find(({ code, value }) => code === 'd' && /^\D+$/.test(value));

/** PICA+ keeps forename and years apart. Its $d is the forename; with digits it can only be the years. */
export function readPicaPerson(field: Field): Field {
  const surname = subfieldOf(field, 'a');
  const forename = surname && forenameIn(field);
  const { years, value } = lifeYears(field);
  if (!forename && years.length === 0) return field;
  return mapSubfields(field, (subfield) => {
    if (forename && subfield === surname) return { ...surname, value: `${surname.value}, ${forename.value}` };
    if (subfield === years[0]) return { ...subfield, code: 'd', value };
    return subfield === forename || years.includes(subfield) ? [] : subfield;
  });
}

function partsOf({ code, value }: SubfieldData): Record<string, string | undefined> | undefined {
  if (code === 'd' && value.startsWith(APPROXIMATE)) return { D: value.slice(APPROXIMATE.length) };
  const [, first, second] = (code === 'a' ? /^([^,]+), (\D+)$/ : /^([^-]*)-([^-]*)$/).exec(value) ?? [];
  if (first === undefined) return undefined;
  return code === 'a' ? { d: second, a: first } : { E: first, G: second };
}

export function writePicaPlusPerson(subfields: readonly SubfieldData[]): SubfieldData[] {
  return subfields.flatMap((subfield) => {
    const parts = subfield.code === 'a' || subfield.code === 'd' ? partsOf(subfield) : undefined;
    return parts ? Object.entries(parts).flatMap(([code, value]) => (value ? { code, value } : [])) : subfield;
  });
}

/** A person's neutral subfield may be a part of a written one, or join two. These are the written ones' new values. */
export function personValues(written: Field, subfield: Subfield, value: string): [Subfield, string][] {
  const own = written.subfields.find(({ from }) => from === subfield.from) ?? subfield;
  const at = subfield.code === 'c' ? own.value.lastIndexOf(subfield.value) : own.value.indexOf(subfield.value);
  if (at >= 0) return [[own, own.value.slice(0, at) + value + own.value.slice(at + subfield.value.length)]];
  const forename = subfield.code === 'a' && forenameIn(written);
  if (forename) {
    const pieces = value.split(',');
    const surname = pieces.splice(0, own.value.split(',').length);
    return [
      [own, surname.join(',').trim()],
      [forename, pieces.join(',').trim()],
    ];
  }
  const { years } = lifeYears(written);
  if (!years.includes(own)) return [[subfield, value]];
  const parts = partsOf({ code: 'd', value });
  return years.map((year) => [year, parts?.[year.writtenCode.replace('B', 'G')] ?? year.value]);
}
