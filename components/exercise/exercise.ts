import { type Assignment, needsOwnNotation } from '../../rules-core/entries/exercises.ts';
import type { LineNotationId } from '../../rules-core/entries/records.ts';

export interface Option {
  text: string;
  right: boolean;
  /** Why it is right or wrong. */
  reason: string;
}

/** The page whose rules an exercise teaches. */
export interface ExerciseBasis {
  title: string;
  href: string;
  /** How far these rules hold, or their date. */
  standing?: string | undefined;
  /** For lapsed rules: the page that says what holds now. */
  todayHref?: string | undefined;
}

/** An exercise as a page shows it. In its sentences, `backticks` set code. */
export interface ExerciseData extends Assignment {
  /** The key of its progress. */
  id: string;
  /** That of a trainer's own exercise; may be empty. */
  title?: string | undefined;
  hints: readonly string[];
  /** With options the trainee decides instead of typing, and `start` is only shown. */
  options?: readonly Option[] | undefined;
  explanation?: string | undefined;
  /** A trainer's own exercise has none. */
  basis?: ExerciseBasis | undefined;
  passage?: { href: string; label: string } | undefined;
}

/** The notation that a trainer's exercise is held to, if any. The build proves ours in all four. */
export function requiredNotation(exercise: ExerciseData): LineNotationId | undefined {
  return !exercise.basis && needsOwnNotation(exercise) ? exercise.notation : undefined;
}
