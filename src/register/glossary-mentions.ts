import type { CollectionEntry } from 'astro:content';
import type { Mention } from './entry.ts';
import { term } from './headwords.ts';

export function glossaryMentions({ id, data }: CollectionEntry<'glossary'>): Mention[] {
  const headword = term(id);
  return [{ headword, glossary: data }, ...data.see.map((word) => ({ headword: term(word), see: headword }))];
}
