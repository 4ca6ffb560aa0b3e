// Whether two words that are not the same may yet be one: inflected, mistyped, transliterated otherwise or abbreviated.
import { PLACE_ABBREVIATIONS } from '../vocabulary/name-words.ts';
import type { ComparedWord } from './compared-words.ts';
import { editDistance } from './distance.ts';
import { isLegalForm } from './legal-form.ts';
import { numberOf } from './number-words.ts';

const ENDING = /(?:[aeiouy]+(?:[mnrs]|[gh]o|ch|j)?|s|n)$/;
const SHORTEST_STEM = 4;
const LONG_WORD = 11;

/** The letters in which systems of transliteration, and older orthographies, differ. */
const TRANSLITERATIONS: readonly (readonly [RegExp, string])[] = [
  [/s(?:ch?t?s?ch|h?ch|c|zcz)|t?s?ch|[kszc]h|[csr]z|t[sz]|[cxzh]/g, 's'],
  [/ou|oo/g, 'u'],
  [/w|ff$/g, 'v'],
  [/[ijy]+(?=[aeou])/g, ''],
  [/[ijy]+/g, 'i'],
  [/(.)\1+/g, '$1'],
];

const transliterated = ({ plain }: ComparedWord): string =>
  TRANSLITERATIONS.reduce((word, [pattern, replacement]) => word.replace(pattern, replacement), plain);

function stemOf(word: string): string {
  const stem = word.replace(ENDING, '');
  return stem.length >= SHORTEST_STEM || (stem.length === 3 && word.length > 4) ? stem : word;
}

export const stem = ({ sound }: ComparedWord): string => stemOf(sound);

function areAlike(a: string, b: string): boolean {
  if (stemOf(a) === stemOf(b) || stemOf(a) === b || a === stemOf(b)) return true;
  if (Math.min(a.length, b.length) >= 3 && (a === `${b}s` || b === `${a}s`)) return true;
  // „Universiteit“ and „Universität“
  if (Math.min(a.length, b.length) >= LONG_WORD && b.startsWith(a.slice(0, LONG_WORD - 3)))
    return editDistance(a, b) <= 2;
  return (
    Math.min(a.length, b.length) >= 6 && Math.abs(a.length - b.length) <= 1 && a[0] === b[0] && editDistance(a, b) <= 1
  );
}

export const isNumber = ({ text }: ComparedWord): boolean => /\d|^[IVX]+\.?$/.test(text);

export function resembles(a: ComparedWord, b: ComparedWord): boolean {
  if (isNumber(a) || isNumber(b)) return a.plain === b.plain;
  if (numberOf(a.text) !== numberOf(b.text) && numberOf(a.text) && numberOf(b.text)) return false;
  return areAlike(a.sound, b.sound) || areAlike(transliterated(a), transliterated(b));
}

/** A word with a full stop, or a few letters with capitals or without a vowel. */
export function isAbbreviation(word: ComparedWord): boolean {
  if (/^[VX]\.$/.test(word.text)) return true;
  if (isNumber(word) || PLACE_ABBREVIATIONS.has(word.plain)) return false;
  const { text } = word;
  return text.includes('.') || /^[^aeiou]{2,4}$/.test(word.plain) || (text.length <= 6 && /.\p{Lu}/u.test(text));
}

/** „Company“ in the middle of a name, or „AG“ at its start. */
export const mayBeLegalForm = ({ text }: ComparedWord): boolean => isLegalForm(text, 'end');

const isLatin = ({ plain }: ComparedWord): boolean => /[a-z]/.test(plain);

export function changesScript(dropped: readonly ComparedWord[], added: readonly ComparedWord[]): boolean {
  const [before, after] = [dropped, added].map((words) => words.filter((word) => !isNumber(word)));
  return Boolean(before?.length && after?.length) && before?.some(isLatin) !== after?.some(isLatin);
}
