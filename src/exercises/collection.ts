import { type CollectionEntry, getCollection } from 'astro:content';
import type { ExerciseBasis } from '../../components/exercise/exercise.ts';
import { topicsWith } from '../../rules-core/entries/records.ts';
import { refuse } from '../build/refuse.ts';
import { type Article, getArticles } from '../prose/articles.ts';
import { EVIDENCE_STANDINGS, evidenceOf } from '../today/evidence.ts';
import type { Level } from './labels.ts';
import { passageAt } from './passage.ts';
import { type ExerciseFile, findExerciseProblems } from './verify.ts';

export interface ExercisePage extends ExerciseFile {
  title: string;
  level: Level;
  fictitious: boolean;
  /** The terms under which the register lists it. */
  register: readonly string[];
  article: Article;
}

/** The exercises on one guideline, or on one page of today's rules. */
export interface ExerciseSet {
  article: Article;
  exercises: ExercisePage[];
}

type ExerciseEntry = CollectionEntry<'exercises'>;

const fileOf = (entry: ExerciseEntry): string => `content/exercises/${entry.id}.yaml`;
const belongsTo = (entry: ExerciseEntry, article: Article): boolean => entry.id.startsWith(`${article.id}/`);

/** `tag` is the one that opens the exercise's passage. */
async function basisOf(article: Article, tag: string, articles: readonly Article[]): Promise<ExerciseBasis> {
  const { entry, title, shortTitle, topic, profile } = article;
  const href = article.href();
  if (entry.collection === 'today') {
    const [evidence] = await evidenceOf(tag);
    return { title: shortTitle, href, standing: evidence && EVIDENCE_STANDINGS[evidence.data.standing].meaning };
  }
  const successor = articles.find((other) => other.kind === 'today' && other.topic === topic && profile !== 'rda');
  const standing = entry.data.date && `Stand ${entry.data.date.getUTCFullYear()}`;
  return { title: `Richtlinie „${title}“`, href, standing, todayHref: successor?.href() };
}

async function pageOf(entry: ExerciseEntry, article: Article, articles: readonly Article[]): Promise<ExercisePage> {
  const { title, kind, level, order: _, fictitious, register, passage: anchor, ...content } = entry.data;
  const { notation, profile, topic, shortTitle } = article;
  const found = passageAt(article.entry.body ?? '', anchor);
  const label = found?.section ? `${shortTitle}, Abschnitt „${found.section}“` : shortTitle;
  const data = {
    ...content,
    id: entry.id.slice(article.id.length + 1),
    notation,
    profile,
    topics: topicsWith(topic),
    passage: found && { href: article.href(anchor), label },
    basis: await basisOf(article, found?.tag ?? '', articles),
  };
  return { file: fileOf(entry), title, kind, level, fictitious, register, article, data };
}

/** Today's rules first, the lapsed ones last. */
function rankOf({ kind, profile }: Article): number {
  return Number(kind !== 'today') + Number(profile !== 'rda');
}

async function loadSets(): Promise<ExerciseSet[]> {
  const [entries, articles] = await Promise.all([getCollection('exercises'), getArticles()]);
  entries.sort((a, b) => a.data.order - b.data.order);
  const sets: ExerciseSet[] = [];
  for (const article of articles.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const pages = entries.filter((entry) => belongsTo(entry, article)).map((entry) => pageOf(entry, article, articles));
    if (pages.length > 0) sets.push({ article, exercises: await Promise.all(pages) });
  }
  const folders = articles.map(({ id }) => id).join(', ');
  const homeless = entries
    .filter((entry) => !articles.some((article) => belongsTo(entry, article)))
    .map((entry) => `${fileOf(entry)}: Eine Übung liegt in einem Ordner, der wie ihre Richtlinie heißt: ${folders}.`);
  refuse([...homeless, ...findExerciseProblems(sets.flatMap(({ exercises }) => exercises))]);
  return sets;
}

let loaded: Promise<ExerciseSet[]> | undefined;

/** Ends the build if an exercise is unsound. */
export function getExerciseSets(): Promise<ExerciseSet[]> {
  // The development server must see each change to the content.
  if (import.meta.env.DEV) return loadSets();
  loaded ??= loadSets();
  return loaded;
}

export async function getExercises(): Promise<ExercisePage[]> {
  return (await getExerciseSets()).flatMap(({ exercises }) => exercises);
}
