// What a platform is to learn of a run, and the browser's copy of that.
import * as v from 'valibot';
import { tableSchema } from '../../storage/schemas.ts';
import { createStore } from '../../storage/store.ts';
import type { Content } from '../content.ts';
import { type Run, tally } from '../player/run.ts';

const LONGEST_RESPONSE = 255;

const interactionSchema = v.object({
  id: v.string(),
  response: v.string(),
  isRight: v.boolean(),
  /** Its number on the platform, once it has one. */
  place: v.optional(v.number()),
});

const reportSchema = v.object({
  /** As `writeRun` writes it. */
  run: v.string(),
  score: v.optional(v.number()),
  isComplete: v.boolean(),
  /** The checked answers that the platform has not taken yet. */
  interactions: v.array(interactionSchema),
  /** Whether the platform has said that it took run, score and status. */
  isTaken: v.boolean(),
});

export type Interaction = v.InferOutput<typeof interactionSchema>;
export type Report = v.InferOutput<typeof reportSchema>;
export type Result = Pick<Report, 'score' | 'isComplete'>;

/** By trainee, package and course, since the people of one library share their computers. */
export const reportStore = createStore({ name: 'kursmeldung', version: 1, parse: v.parser(tableSchema(reportSchema)) });

/** Without exercises there is nothing to get wrong, and a platform would show a missing score as 0%. */
export function resultOfRun(run: Run, contents: readonly Content[]): Result {
  const { seen, steps, solved, exercises } = tally(run, contents);
  const isComplete = seen === steps;
  if (exercises > 0) return { isComplete, score: Math.round((100 * solved) / exercises) };
  return { isComplete, score: isComplete ? 100 : undefined };
}

/** Neither status nor score ever goes back, not even when the trainee starts over. */
export function bestOf(...results: Result[]): Result {
  const scores = results.flatMap(({ score }) => score ?? []);
  return {
    score: scores.length > 0 ? Math.max(...scores) : undefined,
    isComplete: results.some(({ isComplete }) => isComplete),
  };
}

/** A decision is reported in its words: a letter would tell a teacher nothing. */
export function interactionOf(run: Run, at: number, content: Content | undefined, isRight: boolean): Interaction[] {
  if (content?.kind !== 'exercise') return [];
  const { id, options, start } = content.exercise;
  const { answer, choice = -1 } = run.answers[at] ?? {};
  const text = options ? (options[choice]?.text.replaceAll('`', '') ?? '') : (answer?.text ?? start);
  const line = text.trim().replace(/\s*\n\s*/g, ' | ');
  const response = line.length > LONGEST_RESPONSE ? `${line.slice(0, LONGEST_RESPONSE - 1)}…` : line;
  // Moodle throws on half of a character that the cut has split.
  return [{ id: `schritt_${at + 1}_${id}`.replace(/\W/g, '_'), response: response.replace(/\p{Cs}/gu, ''), isRight }];
}
