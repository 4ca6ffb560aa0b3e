import { likeness } from './match.ts';
import type { Block, Passage, PassageKind } from './passage.ts';
import type { Query } from './query.ts';
import { type TextWord, wordsOf } from './words.ts';

/** A passage cut into words, which is done once for each. */
export interface ReadPassage {
  passage: Passage;
  /** The title and the other names. */
  names: TextWord[][];
  context: TextWord[];
  blocks: { block: Block; words: TextWord[]; subjects: TextWord[][] }[];
}

export interface Ranked {
  passage: Passage;
  /** The block that answers best, unless only the title does. */
  block: Block | undefined;
  /** Whether the title answers as well as any block, so that the hit lands on the passage's start. */
  byTitle: boolean;
  /** Whether a name or a marked term answers, and not only running text. */
  named: boolean;
  score: number;
}

const WORTH = { guidelineName: 9, name: 4.5, subject: 3, text: 1, context: 0.5, literal: 3 } as const;

/** The guidelines come first; what is derived from them comes after. */
const KIND_WORTH: Readonly<Record<PassageKind, number>> = {
  guideline: 1.05,
  section: 1.15,
  today: 1.15,
  example: 1,
  format: 0.8,
  aid: 0.8,
  rule: 0.7,
  definition: 1.1,
  register: 0.45,
  page: 0.7,
  exercise: 0.45,
};

/** Each further hit of one kind counts this much less, so that no kind crowds out the others. */
const REPEAT: Readonly<Partial<Record<PassageKind, number>>> = {
  register: 0.35,
  today: 0.75,
  definition: 0.4,
  format: 0.7,
  rule: 0.75,
  exercise: 0.6,
};
const MOST_REPEATS = 4;

export function readPassage(passage: Passage): ReadPassage {
  return {
    passage,
    names: [passage.title, ...passage.names].map(wordsOf),
    context: wordsOf(passage.context),
    blocks: passage.blocks.map((block) => ({
      block,
      words: wordsOf(block.text),
      subjects: (block.subjects ?? []).map(({ name }) => wordsOf(name)),
    })),
  };
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function best(sought: TextWord, words: readonly TextWord[]): number {
  return words.reduce((most, word) => Math.max(most, likeness(sought, word)), 0);
}

/** How well the query's words stand side by side, in their order. */
function adjacency({ words: sought }: Query, words: readonly TextWord[]): number {
  if (sought.length < 2) return 0;
  const from = (start: number): number =>
    sought.reduce((least, part, step) => {
      const word = least > 0 ? words[start + step] : undefined;
      return word ? Math.min(least, likeness(part, word)) : 0;
    }, 1);
  return words.reduce((most, _, start) => Math.max(most, from(start)), 0);
}

/** How much of the query a run of words holds; twice as much where it holds it as a phrase. */
function coverage(query: Query, words: readonly TextWord[]): number {
  const found = sum(query.required.map((sought) => best(sought, words))) / query.required.length;
  return found === 0 ? 0 : found * found * (1 + adjacency(query, words));
}

/** A name fits the better, the less else it says. */
function nameCoverage(query: Query, words: readonly TextWord[]): number {
  const covered = coverage(query, words);
  if (covered === 0) return 0;
  const asked = words.filter((word) => query.words.some((sought) => likeness(sought, word) > 0));
  return covered * (0.5 + (0.5 * asked.length) / words.length);
}

function bestName(query: Query, names: readonly TextWord[][]): number {
  return names.reduce((most, words) => Math.max(most, nameCoverage(query, words)), 0);
}

function holdsAll({ required }: Query, { names, context, blocks }: ReadPassage): boolean {
  const own = [...names, ...blocks.flatMap(({ words, subjects }) => [words, ...subjects])];
  const missing = required.filter((sought) => !own.some((words) => best(sought, words) > 0));
  // The context may help, but it alone would make every section of a guideline a hit.
  return missing.length < required.length && missing.every((sought) => best(sought, context) > 0);
}

function judge(query: Query, { passage, names, context, blocks }: ReadPassage): Ranked {
  const scored = blocks
    .map(({ block, words, subjects }) => ({
      block,
      // A normative sentence goes before a remark that says the same.
      score:
        (WORTH.subject * bestName(query, subjects) + WORTH.text * coverage(query, words)) * (block.anchor ? 1.1 : 1),
    }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const [first, ...further] = scored;
  const title = (passage.kind === 'guideline' ? WORTH.guidelineName : WORTH.name) * bestName(query, names);
  const inText = first?.score ?? 0;
  // Whoever types a tag, a mark or an id means that very thing, and `$x` is not `$X`.
  const literal = passage.names.includes(query.text.replace('$$', '$')) ? WORTH.literal : 0;
  const score =
    Math.max(title, inText) +
    0.3 * Math.min(title, inText) +
    0.3 * Math.log1p(sum(further.map((block) => block.score))) +
    WORTH.context * coverage(query, context) +
    literal;
  const named = title > 0 || blocks.some(({ subjects }) => bestName(query, subjects) > 0);
  return { passage, block: first?.block, byTitle: title >= inText, named, score: score * KIND_WORTH[passage.kind] };
}

function byScore(a: Ranked, b: Ranked): number {
  return b.score - a.score || a.passage.path.localeCompare(b.passage.path);
}

export function rank(query: Query, candidates: readonly ReadPassage[]): Ranked[] {
  const seen = new Map<PassageKind, number>();
  return candidates
    .filter((candidate) => holdsAll(query, candidate))
    .map((candidate) => judge(query, candidate))
    .sort(byScore)
    .map((hit) => {
      const { kind } = hit.passage;
      const before = seen.get(kind) ?? 0;
      seen.set(kind, before + 1);
      return { ...hit, score: hit.score * (REPEAT[kind] ?? 1) ** Math.min(before, MOST_REPEATS) };
    })
    .sort(byScore);
}
