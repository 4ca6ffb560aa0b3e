import { type CollectionEntry, getCollection } from 'astro:content';
import { aidMentions } from '../aids/mentions.ts';
import { getExamples } from '../examples/collection.ts';
import { exerciseMentions } from '../exercises/mentions.ts';
import { type Guideline, getGuidelines } from '../guidelines/collection.ts';
import { referenceLink } from '../guidelines/references.ts';
import { getArticles, withStanding } from '../prose/articles.ts';
import { headMentions, textMentions } from './article-mentions.ts';
import type { Mention } from './entry.ts';
import { exampleMentions } from './example-mentions.ts';
import { term } from './headwords.ts';
import { vocabularyMentions } from './vocabulary-mentions.ts';

/** For a reference that we do not host, the way to the DNB. */
function officialMentions(mentions: readonly Mention[], guidelines: readonly Guideline[]): Mention[] {
  return mentions.flatMap(({ headword }) => {
    const link = headword.kind === 'reference' ? referenceLink(headword.label, guidelines) : undefined;
    return link?.external ? { headword, place: { url: link.url, work: '', label: link.title, role: 'external' } } : [];
  });
}

function glossaryMentions({ id, data }: CollectionEntry<'glossary'>): Mention[] {
  const headword = term(id);
  return [{ headword, glossary: data }, ...data.see.map((word) => ({ headword: term(word), see: headword }))];
}

/** All that the content and the vocabulary give the register. `texts` holds each article in a `[data-article]`. */
export async function collectMentions(texts: Document): Promise<Mention[]> {
  const [articles, guidelines, examples] = await Promise.all([getArticles(), getGuidelines(), getExamples()]);
  // Under a headword, what holds today comes first.
  const ordered = articles.toSorted((a, b) => Number(Boolean(a.standing)) - Number(Boolean(b.standing)));
  const inContent = ordered.flatMap((article) => {
    const text = texts.querySelector(`[data-article="${article.id}"]`);
    const inExamples = examples
      .filter(({ home }) => home.kind === article.kind && home.id === article.id)
      .flatMap((example) =>
        exampleMentions(example, {
          url: example.home.href,
          work: withStanding(article.shortTitle, article),
          label: example.title,
          role: 'example',
        }),
      );
    return [...headMentions(article), ...(text ? textMentions(article, text) : []), ...inExamples];
  });
  const defined = (await getCollection('glossary')).flatMap(glossaryMentions);
  return [
    ...inContent,
    ...defined,
    ...vocabularyMentions(),
    ...aidMentions(),
    ...(await exerciseMentions()),
    ...officialMentions(inContent, guidelines),
  ];
}
