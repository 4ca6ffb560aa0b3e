// Numbers as names spell them: Roman, with an ordinal ending, after a word for „number“, or as a word.
import { nfc } from '../record/names.ts';
import { CARDINALS, NUMBER_SIGNS, ORDINAL_ENDINGS, ORDINALS, type OrdinalLanguage } from '../vocabulary/numerals.ts';
import { plainText } from './plain.ts';

export interface OrdinalWord {
  number: number;
  language: OrdinalLanguage;
}

let ordinals: Map<string, OrdinalWord> | undefined;

function allOrdinals(): Map<string, OrdinalWord> {
  const words = new Map<string, OrdinalWord>();
  for (const language of ORDINALS) {
    for (const [number, stem] of language.stems()) {
      for (const ending of language.endings) words.set(stem + ending, words.get(stem + ending) ?? { number, language });
    }
  }
  return words;
}

/** `zweite`, `second`, `deuxieme`, `druga`; the word is plain. */
export function ordinalWord(word: string): OrdinalWord | undefined {
  ordinals ??= allOrdinals();
  return ordinals.get(word);
}

let candidates: RegExp | undefined;

/** Looks up only words that start as an ordinal does, or have a special letter there. That saves a twentieth. */
export function holdsOrdinalWord(name: string): boolean {
  if (!candidates) {
    const starts = new Set(ORDINALS.flatMap((language) => language.stems().map(([, stem]) => stem.slice(0, 4))));
    candidates = new RegExp(`(?<=^|[ ,(\\u009c])(?:${[...starts].join('|')}|[a-z]{0,3}[^ -&(-~\\u0098])[^ ,()]*`, 'gi');
  }
  return name.match(candidates)?.some((word) => ordinalWord(plainText(word).replaceAll("'", ''))) ?? false;
}

const ORDINAL_DIGITS = new RegExp(`^(\\d{1,4})(?:${ORDINAL_ENDINGS.join('|')})$`);

/** `51st`, `2e`, `3.`, `5.º`, `1-ja`; the word is plain. */
export function ordinalDigits(word: string): number | undefined {
  // „1er“ and „3er“ are French and Spanish; „68er“ are people.
  const digits = /^(?![13]er)\d+er$/.test(word) ? undefined : ORDINAL_DIGITS.exec(word)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

// With D or M, a Roman number would be a year or an acronym.
const ROMAN = /^(?=.)(C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/;
const ROMAN_DIGITS: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50, C: 100 };

export function roman(word: string): number | undefined {
  if (!ROMAN.test(word)) return undefined;
  const values = [...word].map((digit) => ROMAN_DIGITS[digit] ?? 0);
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}

/** A Roman number without the ending that makes it an ordinal: `II.`, `IIe`, `Ier`. */
export function romanLetters(word: string): string {
  return word.replace(/(?<=[IVXLC])(?:\.?[ºª°]|\.|[eè]re|er?|[eè]me|th|nd|rd)$/, '');
}

/** `Nr.`, `č.` and the like at the start of a text. */
export const NUMBER_SIGN = new RegExp(`^(?:${NUMBER_SIGNS.join('|')})(?=[\\s\\d]|$)`, 'i');

/** The number that a whole text spells in any way, such as `2`, `II.`, `Nr. 2` or `zweite`. */
export function numberOf(text: string): number | undefined {
  const bare = nfc(text).replace(NUMBER_SIGN, '').trim();
  if (/^\d{1,9}$/.test(bare)) return Number(bare);
  const plain = plainText(bare);
  const letters = romanLetters(bare);
  // A lone C or L is a letter.
  const asRoman = /^[CL]$/i.test(letters)
    ? undefined
    : roman(/^[ivx]+$/.test(letters) ? letters.toUpperCase() : letters);
  return ordinalDigits(plain) ?? asRoman ?? ordinalWord(plain)?.number ?? CARDINALS.get(plain);
}
