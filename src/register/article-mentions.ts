import { EXECUTIVE_TERMS, NAMED_ORGANS } from '../../rules-core/entries/reference.ts';
import { type Article, withStanding } from '../prose/articles.ts';
import { codeTarget } from '../prose/code-target.ts';
import { seeWords } from '../prose/see-words.ts';
import type { Headword, Locator, Mention } from './entry.ts';
import { reference, term, VOCABULARY } from './headwords.ts';

const HEADINGS = 'h2, h3, h4';
const MARKED = '[data-term], [data-ref], [data-organ-terms], .inline-code';

function headwordsOf(element: Element): Headword[] {
  const name = element.getAttribute('data-term');
  if (name) return [term(name, NAMED_ORGANS.includes(name) ? 'organ' : 'term')];
  const cited = element.getAttribute('data-ref');
  if (cited) return [reference(cited)];
  const level = element.getAttribute('data-organ-terms');
  if (level) {
    const lines = EXECUTIVE_TERMS.filter((line) => line.level === level);
    return lines.flatMap(({ terms }) => terms.map((organ) => term(organ, 'organ')));
  }
  const described = VOCABULARY.get(codeTarget(element.textContent)?.anchor ?? '');
  return described ? [described] : [];
}

/** The marked element's sentence. A mark in a paragraph's other sentences leads to its section. */
function sentenceAnchor(element: Element): string | undefined {
  return element.closest('.norm, .footnote')?.id;
}

/** What a guideline's front matter names: its register terms, its designation and its references. */
export function headMentions({ entry, href, shortTitle, standing }: Article): Mention[] {
  if (entry.collection !== 'guidelines') return [];
  const { register, designation, references } = entry.data;
  const page = { url: href(), work: withStanding(shortTitle, { standing }) };
  const whole = [...register.map((name) => term(name)), ...(designation ? [reference(designation)] : [])];
  return [
    ...whole.map((headword) => ({ headword, place: { ...page, label: 'ganze Richtlinie' } })),
    ...references.map((cited) => ({ headword: reference(cited), place: { ...page, label: 'Bezug im Kopf' } })),
  ];
}

export function textMentions(article: Article, text: Element): Mention[] {
  const mentions: Mention[] = [];
  let section: Element | undefined;
  for (const element of text.querySelectorAll(`${HEADINGS}, ${MARKED}`)) {
    if (element.matches(HEADINGS)) {
      section = element;
      continue;
    }
    const place: Locator = {
      url: article.href(sentenceAnchor(element) ?? section?.id),
      work: withStanding(article.shortTitle, article),
      label: section?.textContent ?? 'Einleitung',
    };
    for (const headword of headwordsOf(element)) {
      mentions.push({ headword, place }, ...seeWords(element).map((word) => ({ headword: term(word), see: headword })));
    }
  }
  return mentions;
}
