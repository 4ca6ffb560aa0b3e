import { withoutFilingMarks } from './filing.ts';
import type { SubfieldData } from './model.ts';

/** No real name comes near this many characters. Comparisons that would take long with more are not made. */
export const LONGEST_NAME = 1000;

/** The GND joins several qualifiers by these. */
export const QUALIFIER_SEPARATOR = /; | : /;

/** Main name, subordinate unit, numbering, qualifier and migration remnant make up a name. */
export function isNamePart({ code }: SubfieldData): boolean {
  return code === 'a' || code === 'b' || code === 'g' || code === 'n' || code === 'x';
}

export function nameParts<S extends SubfieldData>(field: { subfields: readonly S[] }): S[] {
  return field.subfields.filter((subfield) => isNamePart(subfield) && subfield.value !== '');
}

/** A name cut into its levels: the main name or a unit, each with the numberings and qualifiers that follow it. */
export function nameLevels<S extends SubfieldData>(parts: readonly S[]): [S, ...S[]][] {
  const levels: [S, ...S[]][] = [];
  for (const part of parts) {
    const last = levels.at(-1);
    if (last && part.code !== 'a' && part.code !== 'b') last.push(part);
    else levels.push([part]);
  }
  return levels;
}

export function levelText(level: readonly SubfieldData[]): string {
  let text = '';
  for (const { code, value } of level) if (code !== 'g') text += text ? ` ${value}` : value;
  return text;
}

// Below U+0300 nothing combines, and the test is much quicker than normalising.
const MAY_COMBINE = /[\u0300-\uffff]/;

/** Normalising sorts each run of marks in quadratic time. Unicode's stream-safe format allows 30 in a row. */
const TOO_MANY_MARKS = /\p{M}{31}/u;

export function nfc(text: string): string {
  return MAY_COMBINE.test(text) && !(text.length > LONGEST_NAME && TOO_MANY_MARKS.test(text)) ? text.normalize() : text;
}

/** The name as a catalogue shows it: `Deutschland (Bundesrepublik). Patentamt`. */
export function displayName(field: { subfields: readonly SubfieldData[] }): string {
  let name = '';
  // Asking the growing name for its end would copy it each time.
  let endsInStop = false;
  for (const { code, value } of nameParts(field)) {
    if (code === 'g') name += name ? ` (${value})` : `(${value})`;
    else if (!name) name = value;
    else if (code === 'n') name += `, ${value}`;
    else name += `${endsInStop ? '' : '.'} ${value}`;
    endsInStop = code !== 'g' && value.endsWith('.');
  }
  return nfc(withoutFilingMarks(name));
}

function writtenKey(subfields: readonly SubfieldData[]): string {
  let key = '';
  for (const subfield of subfields)
    if (subfield.value && isNamePart(subfield)) key += `\n${subfield.code} ${subfield.value}`;
  return key;
}

/** Equal for names that are written alike: case and non-filing marks count, the Unicode form does not. */
export function exactKey(subfields: readonly SubfieldData[]): string {
  return nfc(writtenKey(subfields));
}

const NOT_PLAIN = /[\u0300-\uffff\u0098\u009c\u00a0]/;

/** A text without what does not tell two names apart: case, non-filing marks, no-break spaces, the Unicode form. */
export function looseText(text: string): string {
  return (NOT_PLAIN.test(text) ? nfc(withoutFilingMarks(text).replace(/[\u00a0\u202f]/g, ' ')) : text).toLowerCase();
}

/** Equal for two spellings of one access point. */
export function looseKey(subfields: readonly SubfieldData[]): string {
  return looseText(writtenKey(subfields));
}
