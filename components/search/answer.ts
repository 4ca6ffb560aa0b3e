import { parseQuery, type Query, textOfWord, widerQueries, withWordsReplaced } from './query.ts';
import type { Ranked } from './rank.ts';
import { isNoun, type Lexicon, nearestWord, partsOf } from './typos.ts';
import type { TextWord } from './words.ts';

export interface SearchIndex {
  find(query: Query): Promise<Ranked[]>;
  lexicon(): Lexicon;
  isCorrectWord(word: string): boolean;
}

export interface Answer {
  query: Query;
  /** Whether that is not what was typed, which had no hit. */
  changed: boolean;
  hits: Ranked[];
  /** Where what was typed had no hit: other queries that have one. */
  suggestions: string[];
}

function hitsOf(query: Query, word: TextWord, index: SearchIndex): Promise<Ranked[]> {
  return index.find({ text: textOfWord(query, word), words: [word], required: [word] });
}

/** The query with the nearest word of the site for each absent word that `mayChange`. Numbers and marks stay. */
async function respelled(query: Query, index: SearchIndex, mayChange: (word: string) => boolean): Promise<Query> {
  const replacements = new Map<TextWord, string>();
  for (const word of query.required) {
    const typed = textOfWord(query, word);
    if (word.exact || !mayChange(typed) || (await hitsOf(query, word, index)).length > 0) continue;
    replacements.set(word, nearestWord(typed, index.lexicon()) ?? typed);
  }
  return withWordsReplaced(query, replacements);
}

/**
 * Ever shorter queries. First to go are absent verbs and adjectives, then words of the running text, then the more
 * common of the marked terms. An absent noun or a number is the very subject, so a query with one is not shortened.
 */
async function shortened(query: Query, index: SearchIndex): Promise<Query[]> {
  if (query.required.length < 2 || query.required.some(({ key }) => /\d/.test(key))) return [];
  const weighed = await Promise.all(
    query.required.map(async (word) => {
      const hits = await hitsOf(query, word, index);
      const noun = isNoun(textOfWord(query, word));
      // What an example's record happens to hold does not make a word common.
      const uses = hits.filter(({ passage }) => passage.kind !== 'example').length;
      return { word, noun, count: hits.length, uses, named: hits.some(({ named }) => named) };
    }),
  );
  const absent = weighed.filter(({ count }) => count === 0);
  const present = weighed
    .filter(({ count }) => count > 0)
    .sort((a, b) => Number(b.named) - Number(a.named) || a.uses - b.uses);
  if (absent.some(({ noun }) => noun) || (absent.length > 0 && !present.some(({ noun }) => noun))) return [];
  return present
    .map((_, dropped) => new Set(present.slice(0, present.length - dropped).map(({ word }) => word)))
    .map((kept) => query.required.flatMap((word) => (kept.has(word) ? textOfWord(query, word) : [])))
    .map((words) => parseQuery(words.join(' ')));
}

async function withHits(texts: readonly string[], index: SearchIndex): Promise<string[]> {
  const distinct = [...new Set(texts)];
  const hits = await Promise.all(distinct.map((text) => index.find(parseQuery(text))));
  return distinct.filter((_, at) => hits[at]?.length);
}

/** Answers what was typed; failing that, the same without its typos; failing that, its most telling words. */
export async function answer(typed: string, index: SearchIndex): Promise<Answer> {
  const asked = parseQuery(typed);
  const hits = await index.find(asked);
  if (hits.length > 0) return { query: asked, changed: false, hits, suggestions: [] };

  const corrected = await respelled(asked, index, (word) => !index.isCorrectWord(word));
  const correctedHits = await index.find(corrected);
  if (correctedHits.length > 0) return { query: corrected, changed: true, hits: correctedHits, suggestions: [] };

  const wider = widerQueries(corrected);
  for (const query of await shortened(corrected, index)) {
    const found = await index.find(query);
    const dropped = wider.filter((word) => !query.text.split(' ').includes(word));
    if (found.length > 0) return { query, changed: true, hits: found, suggestions: await withHits(dropped, index) };
  }

  const similar = await respelled(asked, index, () => true);
  const parts = asked.required.length === 1 && !asked.required[0]?.exact ? partsOf(asked.text, index.lexicon()) : [];
  const suggestions = await withHits([similar.text, ...wider, ...parts], index);
  return { query: asked, changed: false, hits: [], suggestions };
}
