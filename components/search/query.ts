import { FUNCTION_WORDS } from '../../rules-core/vocabulary/name-words.ts';
import { fold } from './fold.ts';
import { type Word, wordsOf } from './words.ts';

export interface Query {
  text: string;
  words: Word[];
  /** The words that a hit must hold: all but the fillers of a question. */
  required: Word[];
}

const QUESTION_WORDS = [
  'was',
  'wie',
  'wo',
  'wann',
  'welche',
  'ist',
  'sind',
  'wird',
  'steht',
  'bedeutet',
  'heißt',
  'man',
  'ich',
];
const FILLERS: ReadonlySet<string> = new Set([...(FUNCTION_WORDS.de ?? []), ...QUESTION_WORDS].map(fold));

/** The ways to say that a number is a GND number. */
const NUMBER_PREFIX = /(?:\(?DE-588\)?|(?:(?:https?:\/\/)?d-nb\.info\/)?gnd\/|\bgnd\b:?)\s*(?=\d{3})/gi;
const MOST_WORDS = 16;

export function parseQuery(typed: string): Query {
  const text = typed
    .normalize()
    .replace(NUMBER_PREFIX, ' ')
    .replace(/(?<=\d{3}), (?=\d(?!\d))/g, ',')
    .trim();
  const words = wordsOf(text).slice(0, MOST_WORDS);
  // After `$4`, „nach“ is a code and no preposition.
  const telling = words.filter(({ key }, index) => !FILLERS.has(key) || words[index - 1]?.key === '$4');
  return { text, words, required: telling.length > 0 ? telling : words };
}

/** Wider queries to offer when one finds nothing: the rule above a number, and each word alone. */
export function widerQueries({ text, required }: Query): string[] {
  const above = text.replace(/(?<=\d)[.,]\d+$/, '');
  const single = required.length > 1 ? required.map(({ from, to }) => text.slice(from, to)) : [];
  return above === text ? [...new Set(single.filter((word) => word.length > 1))] : [above];
}
