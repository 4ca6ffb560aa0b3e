import { parseQuery } from '../../components/search/query.ts';
import { wordsOf } from '../../components/search/words.ts';

export function foldedWords(text: string): string[] {
  return wordsOf(text).flatMap(({ key, aliases }) => [key, ...aliases]);
}

/**
 * A test for the entries that hold all that was typed. Unlike the search, it takes a number or a letter as a
 * beginning.
 */
export function sieve(typed: string): (words: readonly string[]) => boolean {
  const { required, text } = parseQuery(typed);
  if (required.length === 0) return (words) => words.some((word) => word.startsWith(text));
  // The `$4` of `$4 nauv` is no part of the code's entry.
  const sought = required.filter(({ key }) => key !== '$4' || required.length === 1);
  return (words) =>
    sought.every(({ key, stem, exact }) =>
      words.some((word) => (exact ? word.startsWith(key) : word.includes(stem.length > 3 ? stem : key))),
    );
}
