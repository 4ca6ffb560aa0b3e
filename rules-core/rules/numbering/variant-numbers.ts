// Compares the numberings of the preferred name with the $n of its variants, level by level.
import type { Body } from '../../engine/body.ts';
import { numberingsOf, type PartNumbering } from '../../names/normalised-name.ts';
import { numberOf } from '../../names/number-words.ts';
import { type Field, type Subfield, subfieldOf } from '../../record/model.ts';
import { isNamePart, looseText, nameLevels } from '../../record/names.ts';
import { ANY_FUNCTION_WORD } from '../../vocabulary/name-words.ts';

/** A main name or a unit with its $n. */
export interface NumberedLevel {
  field: Field;
  text: Subfield;
  subfield: Subfield;
  /** Several for a compound such as `1 16`; none where $n cannot be read. */
  numbers: number[];
}

export interface ComparedNumbering extends PartNumbering<Subfield> {
  /** Whether a variant gives the number, or may be about to. */
  isGiven: boolean;
  /** A variant's level that has this level's words and another number. */
  contradiction: NumberedLevel | undefined;
}

function numbersIn(value: string): number[] {
  const number = numberOf(value);
  return number === undefined ? (value.match(/\d+/g) ?? []).map(Number) : [number];
}

export const isNumbered = (field: Field): boolean => subfieldOf(field, 'n') !== undefined;

export function numberedLevels({ variants }: Body): NumberedLevel[] {
  if (!variants.some(isNumbered)) return [];
  return variants.filter(isNumbered).flatMap((field) => {
    const parts = field.subfields.filter((part) => isNamePart(part) && (part.value || part.code === 'n'));
    return nameLevels(parts).flatMap(([text, ...rest]) =>
      rest
        .filter(({ code }) => code === 'n')
        .map((subfield) => ({ field, text, subfield, numbers: numbersIn(subfield.value) })),
    );
  });
}

const wordsIn = (text: string): string[] =>
  looseText(text)
    .split(/[\s,.-]+/)
    .filter((word) => word && !ANY_FUNCTION_WORD.has(word));

/** One has all the words of the other: „Presbyterian Church of Baltimore“ and „Presbyterian Church“. */
function isSameUnit(one: string, other: string): boolean {
  const [fewer = [], more = []] = [wordsIn(one), wordsIn(other)].sort((a, b) => a.length - b.length);
  return fewer.length > 0 && fewer.every((word) => more.includes(word));
}

/** The certain numberings of the preferred name, or else its doubtful ones. */
export function comparedNumberings(body: Body): ComparedNumbering[] {
  const all = body.name ? numberingsOf(body.name.parts) : [];
  if (all.length === 0) return [];
  const levels = numberedLevels(body);
  // Where two levels have words in common, a variant's level belongs to the one that it spells exactly.
  const owners = levels.map(
    ({ text }) =>
      all.find(({ rest }) => looseText(rest) === looseText(text.value)) ??
      all.find(({ rest }) => isSameUnit(rest, text.value)),
  );
  const numberings = all.some(({ certain }) => certain) ? all.filter(({ certain }) => certain) : all;
  return numberings.map((numbering) => {
    const own = levels.filter((_, index) => owners[index]?.rest === numbering.rest);
    const candidates = own.length > 0 ? own : levels.filter((_, index) => !owners[index]);
    // An empty or unreadable $n has its own finding.
    const isGiven = candidates.some(({ numbers }) => numbers.length === 0 || numbers.includes(numbering.number));
    return { ...numbering, isGiven, contradiction: isGiven ? undefined : own[0] };
  });
}
