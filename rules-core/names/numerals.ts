// Which words of a name spell a number.
import { LONGEST_NAME } from '../record/names.ts';
import { CARDINALS, LEADING_CARDINALS, type OrdinalLanguage } from '../vocabulary/numerals.ts';
import { holdsOrdinalWord, NUMBER_SIGN, ordinalDigits, ordinalWord, roman, romanLetters } from './number-words.ts';
import { plainText } from './plain.ts';
import type { NameToken } from './tokeniser.ts';

export interface Numeral {
  /** `signed` is „Nr. 2“; `ordinal` is „2.“, „2nd“ or „II.“; `word` is „zweite“. */
  form: 'signed' | 'ordinal' | 'word' | 'roman' | 'bare';
  number: number;
  start: number;
  end: number;
  /** In words. */
  length: number;
  /** I, V or X. */
  isLetter?: boolean;
  /** „03“. */
  isPadded?: boolean;
  language?: OrdinalLanguage;
}

const DIGIT_OR_ROMAN = /\d|(?<![\w.])[IVXLC]+(?:e|er|[eè]re|[eè]me|th|nd|rd)?(?![\wà-ž])/;

/** In words: „One Hundred and Twenty First“. */
const LONGEST_NUMERAL = 5;

/** Most names hold no number, and need no closer look. */
export function mayHoldNumeral(name: string): boolean {
  return name.length <= LONGEST_NAME && (DIGIT_OR_ROMAN.test(name) || holdsOrdinalWord(name));
}

type Reading = Omit<Numeral, 'start' | 'end' | 'length'>;

function readRoman(text: string): Reading | undefined {
  const letters = romanLetters(text);
  const number = roman(letters);
  const isLetter = letters.length === 1 && text.length <= 2;
  // With L or C, a few letters are more often a word or an acronym: Le, XL, CV.
  if (!number || (/[LC]/.test(letters) && letters.length < (text.endsWith('.') ? 2 : 3))) return undefined;
  return { form: letters === text ? 'roman' : 'ordinal', number, isLetter };
}

function readFigures({ text }: NameToken): Reading | undefined {
  if (/^\d{1,4}$/.test(text)) return { form: 'bare', number: Number(text), isPadded: text.startsWith('0') };
  // „1848.“ is a year at the end of a sentence, „3D“ no ordinal.
  const digits = /^\d{4}\.|^\d+\p{Lu}$/u.test(text) ? undefined : ordinalDigits(plainText(text));
  return digits ? { form: 'ordinal', number: digits } : readRoman(text);
}

/** What a number becomes by its next word, if that can follow: 2 and 100, 100 and 21, 20 and 1. */
function continued(number: number, next: number): number | undefined {
  if (next === 100 && number > 0 && number < 10) return number * next;
  const follows = number === 0 || (number % 100 === 0 && next < 100) || (number % 10 === 0 && next < 10);
  return follows ? number + next : undefined;
}

/** An ordinal of one word or several: „zweite“, „Décima Segunda“, „One Hundred and First“. */
function readWords(words: readonly NameToken[]): Numeral | undefined {
  let found: Numeral | undefined;
  let number = 0;
  for (const [index, { plain, end }] of words.entries()) {
    if (!found && number >= 20 && (plain === 'and' || plain === 'et')) continue;
    const ordinal = ordinalWord(plain);
    const value = ordinal?.number ?? CARDINALS.get(plain) ?? LEADING_CARDINALS.get(plain);
    const sum = value && continued(number, value);
    if (!sum) break;
    number = sum;
    if (ordinal) found = { ...ordinal, form: 'word', number, start: words[0]?.start ?? 0, end, length: index + 1 };
  }
  return found;
}

function readSigned(word: NameToken, next: NameToken | undefined): Numeral | undefined {
  const sign = NUMBER_SIGN.exec(word.text)?.[0];
  // „N24“ is a name.
  if (sign === undefined || (/^n$/i.test(sign) && sign !== word.text)) return undefined;
  const last = sign === word.text ? next : word;
  const digits = last === word ? word.text.slice(sign.length) : (last?.text ?? '');
  // „N. V.“ is a legal form.
  const asRoman = sign.length > 2 ? roman(digits) : undefined;
  const number = /^\d{1,5}\.?$/.test(digits) ? Number(digits) : asRoman;
  if (!last || !number) return undefined;
  return { form: 'signed', number, start: word.start, end: last.end, length: last === word ? 1 : 2 };
}

export function numeralAt(words: readonly NameToken[], index: number): Numeral | undefined {
  const [word, next] = [words[index], words[index + 1]];
  if (!word) return undefined;
  const spelled = readSigned(word, next) ?? readWords(words.slice(index, index + LONGEST_NUMERAL));
  if (spelled) return spelled;
  const reading = readFigures(word);
  return reading?.number ? { ...reading, start: word.start, end: word.end, length: 1 } : undefined;
}
