// Quotes changed words as the name has them: „Société de banque“, not „Société banque“.
import { isFunctionWord } from './compared-words.ts';
import { wordsOf } from './tokeniser.ts';

/** Where the sought words stand among the written ones, in their order and as close together as can be. */
function positionsOf(sought: readonly string[], written: readonly string[]): number[] | undefined {
  let best: number[] | undefined;
  const span = (positions: readonly number[]): number => (positions.at(-1) ?? 0) - (positions[0] ?? 0);
  for (const [start, word] of written.entries()) {
    if (word !== sought[0]) continue;
    let next = start;
    const positions = sought.map((text) => {
      const at = written.indexOf(text, next);
      next = at + 1;
      return at;
    });
    if (!positions.includes(-1) && (!best || span(positions) < span(best))) best = positions;
  }
  return best;
}

/** The words with the punctuation and small words between them. An ellipsis stands for any other word left out. */
export function passageOf(words: readonly string[], name: string): string {
  const written = wordsOf(name);
  const texts = written.map(({ text }) => text);
  const sought = wordsOf(words.join(' ')).map(({ text }) => text);
  const positions = positionsOf(sought, texts);
  if (!positions) return words.join(' ');
  const endOf = (at: number): number => written[at]?.end ?? 0;
  const pieces = positions.map((at, index) => {
    const previous = positions[index - 1];
    if (previous === undefined) return texts[at];
    const readsOn = texts.slice(previous + 1, at).every(isFunctionWord);
    return readsOn ? name.slice(endOf(previous), endOf(at)) : ` … ${texts[at]}`;
  });
  const passage = pieces.join('');
  // „d’“ keeps its apostrophe, and an opened bracket is closed.
  const closing = /\([^)]*$/.test(passage) ? /^\)/ : /^['’]/;
  return passage + (closing.exec(name.slice(endOf(positions.at(-1) ?? 0)))?.[0] ?? '');
}
