import type { TextWord } from './words.ts';

/** The shortest part of a compound, as in „Bauamt“. */
const PART = 3;
/** From this length on, a stem is no longer found inside other words by chance. */
const TELLING = 5;
/** The index holds only so many letters of a word; `likeness` judges the rest. */
const KEY_LENGTH = 6;

/** Two letters may be a word, or one that is still being typed. */
function isBeginning(key: string): boolean {
  return /^\p{L}{2}$/u.test(key);
}

function partLikeness(sought: TextWord, word: TextWord): number {
  if (word.stem.length - sought.stem.length >= PART && word.stem.endsWith(sought.stem)) {
    // A short stem must come with its own ending: „Ente“ is no part of „Element“.
    if (sought.stem.length > PART || word.key.endsWith(sought.key)) return sought.stem.length >= TELLING ? 0.55 : 0.3;
  }
  // In the middle of a compound, a short word shows only by the linking s before it: „Bundesbahndirektion“.
  const inside = [sought.stem, sought.key, `s${sought.key}`].find(({ length }) => length >= TELLING);
  return inside && word.key.includes(inside, PART) ? 0.35 : 0;
}

/** How well a word of the text answers a word of the query, from 0 to 1. */
export function likeness(sought: TextWord, word: TextWord): number {
  if (sought.key === word.key) return 1;
  if (word.aliases.includes(sought.key)) return 0.6;
  if (word.exact) return 0;
  if (sought.exact) return isBeginning(sought.key) && word.key.startsWith(sought.key) ? 0.2 : 0;
  if (sought.stem === word.stem || sought.stem === word.key) return 0.9;
  if (word.key.startsWith(sought.key)) return 0.3 + (0.4 * sought.key.length) / word.key.length;
  if (sought.stem.length >= TELLING && word.key.startsWith(sought.stem)) return 0.4;
  if (sought.stem.length > word.key.length && word.aliases.some((alias) => alias.startsWith(sought.stem))) return 0.6;
  return word.compound ? partLikeness(sought, word) : 0;
}

/**
 * Pagefind drops punctuation and completes every word. Letters for the one, and a last `$`, keep an exact word
 * whole.
 */
function exactKey(key: string): string {
  return `${key.replaceAll('.', 'p').replaceAll('-', 'h')}$`;
}

/** What Pagefind is asked for. It finds every word whose `likeness` is above 0, and some more. */
export function queryKey({ key, stem, exact }: TextWord): string {
  return exact && !isBeginning(key) ? exactKey(key) : stem.slice(0, KEY_LENGTH);
}

/** What Pagefind indexes for a word: the word, its aliases, and each place where a part of a compound may begin. */
export function indexKeys({ key, exact, compound, aliases }: TextWord): string[] {
  if (exact) return [key, ...aliases].map(exactKey);
  const starts = compound ? Array.from({ length: key.length - 2 * PART + 1 }, (_, step) => PART + step) : [];
  const forms = [key, ...aliases, ...starts.map((start) => key.slice(start))];
  return [...forms.map((form) => form.slice(0, KEY_LENGTH)), ...(key.length < PART ? [exactKey(key)] : [])];
}

export const INITIALS: readonly string[] = [...'$0123456789abcdefghijklmnopqrstuvwxyz'];

/**
 * Keys from all over the index, which one record holds. Pagefind passes over a part that failed to load; this
 * query does not.
 */
export const PROBE: string = INITIALS.map((initial) => `${initial}$$`).join(' ');
