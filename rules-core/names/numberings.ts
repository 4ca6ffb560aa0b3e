import type { SubfieldData } from '../record/model.ts';
import { nfc } from '../record/names.ts';
import { FUNCTION_WORDS, NOT_COUNTED, NUMBERED_BODY, REGNAL_NAMES, RULER_TITLES } from '../vocabulary/name-words.ts';
import { NUMBER_SIGN, ORDINAL_ENDING, ordinalDigits, ordinalWord, roman } from './number-words.ts';

export interface Numbering {
  /** Offsets into the value. */
  start: number;
  end: number;
  number: number;
  /** False where the number may as well be a count, a year or a letter. */
  certain: boolean;
}

interface Word {
  text: string;
  lower: string;
  start: number;
  end: number;
}

/** A word with its neighbours. */
interface Place {
  word: Word;
  before: Word | undefined;
  after: Word | undefined;
  /** How many words follow. */
  following: number;
  /** Whether nothing but an article precedes. */
  opensName: boolean;
  /** Whether the name holds a word such as „Abteilung“ or „Université“. */
  namesNumberedBody: boolean;
  afterRuler: boolean;
}

type Reading = Pick<Numbering, 'number' | 'certain'> | undefined;

const WORD = /[^\s,;:()„“”"\u0098\u009c]+/g;
/** A digit, or what may be the end of a Roman number. */
const NUMERAL = /\d|[IVXLC]e?(?![a-z])/;
const INITIAL = /^\p{L}\.$/u;
/** Above this, a bare two-digit number is more often a year (Hannover 96, Gruppe 47). */
const LOWEST_YEAR = 32;
const HIGHEST_USUAL = 20;

const countsBodies = (word: Word | undefined): boolean => word !== undefined && NUMBERED_BODY.test(word.lower);
const isFunctionWord = (word: Word | undefined): boolean =>
  Object.values(FUNCTION_WORDS).some((list) => list.has(word?.lower ?? ''));
const startsPhrase = (word: Word | undefined): boolean => NOT_COUNTED.has(word?.lower.replace(/[.-].*/, '') ?? '');

function readBare({ word, before, after }: Place): Reading {
  if (!/^[1-9]\d{0,2}$/.test(word.text) || startsPhrase(after)) return undefined;
  const number = Number(word.text);
  if (countsBodies(before) || countsBodies(after)) return { number, certain: true };
  // „Haus der 3 Religionen“ counts something else, and „1 & 1“ nothing.
  if (isFunctionWord(before) || /^[&+]$/.test(before?.text ?? '') || /^[&+]$/.test(after?.text ?? '')) return undefined;
  if (!before && !after) return { number, certain: false };
  if (number >= LOWEST_YEAR && number < 100) return undefined;
  return { number, certain: before !== undefined && number <= HIGHEST_USUAL };
}

function readOrdinal({ word, before, after, following, opensName, afterRuler }: Place): Reading {
  const digits = ordinalDigits(word.text);
  const number = digits ?? ordinalWord(word.lower);
  if (!number || afterRuler || startsPhrase(after) || /^(?:0|\d{4}\.)/.test(word.text)) return undefined;
  if (digits !== undefined || countsBodies(before) || countsBodies(after)) return { number, certain: true };
  if (!before && !after) return undefined;
  // English brands such as „Second Harvest“ and „Premier Inn“ count nothing.
  const mayBeBrand = word.lower === 'premier' || (following === 1 && /(?:st|nd|rd|th)$/.test(word.lower));
  return { number, certain: opensName && !mayBeBrand };
}

function readLetter({ word, before, after, namesNumberedBody }: Place, number: number): Reading {
  if (INITIAL.test(before?.text ?? '') || INITIAL.test(after?.text ?? '')) return undefined;
  if (countsBodies(before) || countsBodies(after)) return { number, certain: true };
  if (word.text.endsWith('.')) return !before && namesNumberedBody ? { number, certain: number === 1 } : undefined;
  if (!before) return undefined;
  if (namesNumberedBody) return { number, certain: !after };
  return !after && number < 10 ? { number, certain: false } : undefined;
}

function readRoman(place: Place): Reading {
  const { word, before, after, afterRuler } = place;
  const letters = word.text.replace(/(?:\.|e|ème)$/, '');
  const number = roman(letters);
  if (!number || afterRuler || startsPhrase(after) || (!before && !after)) return undefined;
  if (letters.length === 1) return number <= 10 && !word.text.endsWith('e') ? readLetter(place, number) : undefined;
  const dotted = word.text.endsWith('.');
  const besideBody = countsBodies(before) || countsBodies(after);
  // With L or C, the letters are more often an acronym (XL, CV, LI).
  if (/[LC]/.test(letters))
    return (dotted && (besideBody || !before)) || (besideBody && letters.length > 2)
      ? { number, certain: dotted }
      : undefined;
  // A full stop marks an ordinal at the start of a name, but often a ruler's number further on.
  return { number, certain: besideBody || (before ? !dotted : dotted) };
}

function readSigned({ word, after }: Place): Numbering | undefined {
  const sign = NUMBER_SIGN.exec(word.text)?.[0];
  if (sign === undefined) return undefined;
  const last = sign === word.text ? after : word;
  const digits = last === word ? word.text.slice(sign.length) : (last?.text ?? '');
  const number = /^\d{1,4}$/.test(digits) ? Number(digits) : roman(digits);
  return last && number ? { start: word.start, end: last.end, number, certain: true } : undefined;
}

function followsRuler(words: readonly Word[], index: number): boolean {
  const before = words.slice(Math.max(0, index - 3), index).flatMap(({ lower }) => lower.split('-'));
  const name = before.findLast((word) => word !== 'der' && word !== 'des' && word !== 'the');
  return (
    REGNAL_NAMES.has(name ?? '') ||
    (before.slice(0, -1).some((word) => RULER_TITLES.has(word)) && !countsBodies(words[index - 1]))
  );
}

/** The first numbering in a main name or a unit, a certain one before a doubtful one. */
export function findNumbering(value: string): Numbering | undefined {
  if (!NUMERAL.test(value) && !ORDINAL_ENDING.test(value)) return undefined;
  const words: Word[] = [];
  for (const { 0: typed, index } of value.matchAll(WORD)) {
    const text = nfc(typed);
    words.push({ text, lower: text.toLowerCase(), start: index, end: index + typed.length });
  }
  let doubtful: Numbering | undefined;
  let namesNumberedBody: boolean | undefined;
  for (const [index, word] of words.entries()) {
    if (!/^(?:\d|[IVXLC]+(?:\.|e|ème)?$)/.test(word.text) && !NUMBER_SIGN.test(word.text) && !ordinalWord(word.lower))
      continue;
    namesNumberedBody ??= words.some(countsBodies);
    const place = {
      word,
      before: words[index - 1],
      after: words[index + 1],
      following: words.length - index - 1,
      opensName: index === 0 || (index === 1 && isFunctionWord(words[0])),
      namesNumberedBody,
      afterRuler: followsRuler(words, index),
    };
    const reading = readBare(place) ?? readOrdinal(place) ?? readRoman(place);
    const found = readSigned(place) ?? (reading && { start: word.start, end: word.end, ...reading });
    if (found?.certain) return found;
    doubtful ??= found;
  }
  return doubtful;
}

export interface PartNumbering<S> extends Numbering {
  part: S;
}

/** The numberings of a name: at most one in the main name and in each unit. */
export function numberingsOf<S extends SubfieldData>(parts: readonly S[]): PartNumbering<S>[] {
  const found: PartNumbering<S>[] = [];
  for (const part of parts) {
    const numbering = part.code === 'a' || part.code === 'b' ? findNumbering(part.value) : undefined;
    // A main name that is nothing but a number has no form without it.
    if (numbering && (part.code === 'b' || textWithout(part.value, numbering))) found.push({ ...numbering, part });
  }
  return found;
}

function textWithout(value: string, { start, end }: Numbering): string {
  const head = value.slice(0, start);
  // What follows a comma is the unit's subject, which the normalised form leaves out: „Section 4, Sciences …“.
  const tail = head.trim() && /^(?:[,:;]| [-–] )/.test(value.slice(end)) ? '' : value.slice(end);
  const text = head.trimEnd().endsWith('\u009c') ? tail : `${head} ${tail}`;
  return text
    .replace(/\s+/g, ' ')
    .replace(/ ?\( ?\)/, '')
    .replace(/^[ ,:;–-]+/, '')
    .replace(/(?<![ ,:;–-])[ ,:;–-]+$/, '');
}

/** The name with each numbering taken out of its text and put into $n. */
export function normalisedName<S extends SubfieldData>(
  parts: readonly S[],
  numberings: readonly PartNumbering<S>[],
): SubfieldData[] {
  const byPart = new Map(numberings.map((numbering) => [numbering.part, numbering]));
  return parts.flatMap((part): SubfieldData[] => {
    const numbering = byPart.get(part);
    if (!numbering) return [part];
    const value = textWithout(part.value, numbering);
    return [...(value ? [{ code: part.code, value }] : []), { code: 'n', value: String(numbering.number) }];
  });
}
