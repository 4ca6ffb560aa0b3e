import { FUNCTION_WORDS } from '../../rules-core/entries/reference.ts';
import { fold } from './fold.ts';
import { type TextWord, wordsOf } from './words.ts';

export interface Query {
  text: string;
  words: TextWord[];
  /** The words that a hit must hold: all but the fillers of a question. */
  required: TextWord[];
}

const QUESTION_WORDS = `was wie wo wann wer warum welche welcher welches ob wenn ich man es sich mein meine noch auch
  ist sind wird werden hat habe gibt gilt steht kommt gehört bedeutet heißt muss darf kann soll mache tun brauche
  erfassen erfasse erfasst eintragen trage angeben gebe ansetzen setze anlegen lege katalogisieren`.split(/\s+/);
const FILLERS: ReadonlySet<string> = new Set([...(FUNCTION_WORDS.de ?? []), ...QUESTION_WORDS].map(fold));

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

export function textOfWord({ text }: Query, { from, to }: TextWord): string {
  return text.slice(from, to);
}

export function withWordsReplaced(query: Query, replacements: ReadonlyMap<TextWord, string>): Query {
  const text = query.words.reduceRight(
    (whole, word) =>
      whole.slice(0, word.from) + (replacements.get(word) ?? textOfWord(query, word)) + whole.slice(word.to),
    query.text,
  );
  return parseQuery(text);
}

/** Wider queries to offer when one finds nothing: the rule above a number, and each word alone. */
export function widerQueries(query: Query): string[] {
  const { text, required } = query;
  const above = text.replace(/(?<=\d)[.,]\d+$/, '');
  const single = required.length > 1 ? required.map((word) => textOfWord(query, word)) : [];
  return above === text ? [...new Set(single.filter((word) => word.length > 1))] : [above];
}
