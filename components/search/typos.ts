import { stem, withoutAccents } from './fold.ts';
import { MISSPELLINGS } from './misspellings.ts';
import { type Passage, textsOf } from './passage.ts';

interface Spelling {
  written: string;
  letters: string;
  count: number;
  /** A code such as `adue` is no German word: it has no ending and no umlaut, and any slip in it counts. */
  isCode: boolean;
}

/** The site's words, each filed under itself, without its double letters, and with each letter left out. */
export type Lexicon = ReadonlyMap<string, readonly Spelling[]>;

/** Below this length nearly every word is one slip away from another, so only swapped letters count. */
const TELLING = 5;
const SHORTEST = 4;
const WORD = /\p{L}{4,}/gu;
/** From this length on, two words seldom differ in their double letters alone. */
const LONG = 7;

/** Less than `fold` does: its rules on c, ph and th would make two slips out of one. */
export function lettersOf(word: string): string {
  return withoutAccents(word)
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/(?<=[aou])e/g, '');
}

/** What all inflected forms of a word share. */
export function rootOf(word: string): string {
  return stem(lettersOf(word));
}

function withoutLetter(letters: string, at: number): string {
  return letters.slice(0, at) + letters.slice(at + 1);
}

function undoubled(letters: string): string {
  return letters.replace(/(.)\1/g, '$1');
}

/** Whether one letter is missing, too many, wrong or swapped with the next, or the wrong letters are doubled. */
function isSlip(typed: string, { letters: meant, isCode }: Spelling): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === meant[at]) at += 1;
  const [rest, other] = [typed.slice(at), meant.slice(at)];
  if (rest.length > 1 && `${rest[1]}${rest[0]}${rest.slice(2)}` === other) return isCode || typed.length >= SHORTEST;
  if (isCode ? meant.length < SHORTEST : typed.length < TELLING || meant.length < TELLING) return false;
  if (typed.length >= LONG && undoubled(typed) === undoubled(meant)) return true;
  return rest === other.slice(1) || rest.slice(1) === other || rest.slice(1) === other.slice(1);
}

function spellingsOf(passages: readonly Passage[]): Spelling[] {
  const words = passages.flatMap(textsOf).flatMap((text) => text.replace(/\$\w/g, ' ').match(WORD) ?? []);
  const uses = Map.groupBy(words, (word) => word);
  const codes = passages.flatMap(({ code }) => code ?? []);
  return [
    ...[...uses].flatMap(([written, { length: count }]) =>
      [...new Set([lettersOf(written), rootOf(written)])].map((letters) => ({
        written,
        letters,
        count,
        isCode: false,
      })),
    ),
    ...codes.map((code) => ({ written: code, letters: code, count: uses.get(code)?.length ?? 0, isCode: true })),
  ];
}

function keysOf(letters: string): Set<string> {
  return new Set([letters, undoubled(letters), ...Array.from(letters, (_, at) => withoutLetter(letters, at))]);
}

export function lexiconOf(passages: readonly Passage[]): Lexicon {
  const lexicon = new Map<string, Spelling[]>();
  for (const spelling of spellingsOf(passages)) {
    for (const key of keysOf(spelling.letters)) {
      const filed = lexicon.get(key);
      if (filed) filed.push(spelling);
      else lexicon.set(key, [spelling]);
    }
  }
  return lexicon;
}

export function neighboursOf(letters: string, lexicon: Lexicon): Spelling[] {
  const near: Spelling[] = [];
  for (const key of keysOf(letters)) near.push(...(lexicon.get(key) ?? []));
  return near.filter((spelling) => isSlip(letters, spelling));
}

/**
 * What a word that the site lacks may mean: a well-known misspelling, a code if it is written in small letters, or
 * the site's most frequent word that is one slip away, with or without its ending.
 */
export function nearestWord(word: string, lexicon: Lexicon): string | undefined {
  const known = Object.entries(MISSPELLINGS).find(([wrong]) => rootOf(wrong) === rootOf(word));
  if (known) return known[1];
  const near = [
    neighboursOf(word, lexicon).filter(({ isCode }) => isCode && word === word.toLowerCase()),
    ...[lettersOf(word), rootOf(word)].map((letters) => neighboursOf(letters, lexicon).filter(({ isCode }) => !isCode)),
  ];
  return near.find(({ length }) => length > 0)?.reduce((most, next) => (next.count > most.count ? next : most)).written;
}

/** German writes its nouns with a capital. */
export function isNoun(word: string): boolean {
  return /^\p{Lu}/u.test(word);
}

/** The longest nouns of the site that a compound begins and ends with. */
export function partsOf(word: string, lexicon: Lexicon): string[] {
  const letters = lettersOf(word);
  const lengths = Array.from({ length: letters.length - TELLING - 1 }, (_, step) => letters.length - 2 - step);
  const longest = (parts: string[]): string[] =>
    parts
      .flatMap(
        (part) => lexicon.get(part)?.find(({ letters, written }) => letters === part && isNoun(written))?.written ?? [],
      )
      .slice(0, 1);
  return [
    ...longest(lengths.map((length) => letters.slice(0, length))),
    ...longest(lengths.map((length) => letters.slice(-length))),
  ];
}
