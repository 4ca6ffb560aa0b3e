import { type CollectionEntry, getCollection } from 'astro:content';
import { ruleHref } from '../../components/site/addresses.ts';
import { DEFAULT_PROFILE, detectLineNotation, topicsWith } from '../../rules-core/entries/records.ts';
import { refuse } from '../build/refuse.ts';
import { type Article, getArticles } from '../prose/articles.ts';
import { getRulePages, type RulePage } from '../rule-pages/collection.ts';
import { wrongLabel } from '../rule-pages/wrong-label.ts';
import { SITE_NAME } from '../shell/site.ts';
import type { Example } from './example.ts';
import { embeddedIds, findExampleProblems } from './verify.ts';

type ExampleEntry = CollectionEntry<'examples'>;

const RULE_EXAMPLES = [
  ['wrong', 'falsch'],
  ['right', 'richtig'],
] as const;

function fileOf(entry: ExampleEntry): string {
  return `content/examples/${entry.id}.yaml`;
}

function belongsTo(entry: ExampleEntry, article: Article): boolean {
  return entry.id.startsWith(`${article.id}/`);
}

function articleExamples(article: Article, entries: readonly ExampleEntry[]): Example[] {
  const { kind, title, citation, profile, notation, topic, standing, entry: page } = article;
  const order = embeddedIds(page.body ?? '');
  const examples = entries
    .filter((entry) => belongsTo(entry, article))
    .map((entry): Example => {
      const id = entry.id.slice(article.id.length + 1);
      const home = { kind, id: article.id, title, href: article.href(id), citation };
      const caution = standing && { ...standing, today: entry.data.today ?? article.today };
      return { ...entry.data, id, file: fileOf(entry), home, caution, profile, notation, topics: topicsWith(topic) };
    });
  return examples.sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
}

function ruleExamples({ rule, entry }: RulePage): Example[] {
  const profile = entry.data.profile ?? (rule.severity[DEFAULT_PROFILE] === 'off' ? 'gnd-2012' : DEFAULT_PROFILE);
  return RULE_EXAMPLES.map(([key, word]) => {
    const { title = rule.title, ...data } = entry.data[key];
    const id = `${rule.id}-${word}`;
    const citation = `Prüfregel „${rule.title}“ auf „${SITE_NAME}“`;
    return {
      ...data,
      id,
      title: `${title} (${key === 'wrong' ? wrongLabel(rule).toLowerCase() : word})`,
      file: `content/rules/${rule.id}.mdx`,
      home: { kind: 'rule', id: rule.id, title: rule.title, href: `${ruleHref(rule.id)}#${id}`, citation },
      profile,
      notation: detectLineNotation(data.record).id,
      topics: topicsWith(rule.topic),
      tries: [],
    };
  });
}

async function loadExamples(): Promise<Example[]> {
  const [entries, articles, rules] = await Promise.all([getCollection('examples'), getArticles(), getRulePages()]);
  const examples = [
    ...articles.flatMap((article) => articleExamples(article, entries)),
    ...rules.flatMap(ruleExamples),
  ];
  const texts = articles.map(({ id, entry }) => ({ id, file: entry.filePath ?? id, mdx: entry.body ?? '' }));
  const homeless = entries
    .filter((entry) => !articles.some((article) => belongsTo(entry, article)))
    .map(
      (entry) =>
        `${fileOf(entry)}: Ein Beispiel liegt in einem Ordner, der wie seine Richtlinie heißt, oder in heute-<Seite>.`,
    );
  refuse([...homeless, ...findExampleProblems(examples, texts)]);
  return examples;
}

let loaded: Promise<Example[]> | undefined;

/** The examples of the articles, then those of the rule pages. Ends the build if one is not what it declares. */
export function getExamples(): Promise<Example[]> {
  // The development server must see each change to the content.
  if (import.meta.env.DEV) return loadExamples();
  loaded ??= loadExamples();
  return loaded;
}
