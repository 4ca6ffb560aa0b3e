import { guidelineHref, todayHref } from '../../components/site/addresses.ts';
import { type Guideline, getGuidelines } from '../guidelines/collection.ts';
import { citationSource, todayRule } from '../guidelines/imprint.ts';
import { STANDINGS, type Standing } from '../guidelines/standing.ts';
import { getTodayPages, TODAY_SECTION, type TodayPage, todayCitation } from '../today/collection.ts';

/** A page of running text with examples of its own: a guideline, or a page on today's rules. */
export interface Article extends Pick<Guideline['data'], 'title' | 'profile' | 'notation' | 'topic'> {
  kind: 'guideline' | 'today';
  /** Unique among both kinds. It names the folder of its examples. */
  id: string;
  shortTitle: string;
  citation: string;
  /** Only where a reader must not take it for the rule that holds for everyone today. */
  standing?: Standing | undefined;
  /** Where today's rule on its subject stands. */
  today?: string | undefined;
  href(anchor?: string): string;
  entry: Guideline | TodayPage;
}

function guidelineArticle(entry: Guideline): Article {
  const { title, navTitle, profile, notation, topic } = entry.data;
  const standing = STANDINGS[entry.data.standing];
  return {
    kind: 'guideline',
    id: entry.id,
    title,
    shortTitle: navTitle ?? title,
    citation: citationSource(entry),
    standing: standing.caution ? standing : undefined,
    today: todayRule(entry),
    href: (anchor) => guidelineHref(entry.id, anchor),
    profile,
    notation,
    topic,
    entry,
  };
}

function todayArticle(entry: TodayPage): Article {
  const { title, navTitle, topic } = entry.data;
  return {
    kind: 'today',
    id: `heute-${entry.id}`,
    title: `${TODAY_SECTION}: ${title}`,
    shortTitle: `${navTitle} heute`,
    citation: todayCitation(entry),
    href: (anchor) => todayHref(entry.id, anchor),
    profile: 'rda',
    notation: 'pica3',
    topic,
    entry,
  };
}

export async function getArticles(): Promise<Article[]> {
  return [...(await getGuidelines()).map(guidelineArticle), ...(await getTodayPages()).map(todayArticle)];
}

/** A name with the article's standing, where that calls for caution: „Zählungen (historisch)“. */
export function withStanding(name: string, { standing }: Pick<Article, 'standing'>): string {
  return standing ? `${name} (${standing.label})` : name;
}
