import type { Assignment } from '../../rules-core/training/assignment.ts';

export interface Option {
  text: string;
  right: boolean;
  /** Why it is right or wrong. */
  reason: string;
}

/** An exercise as a page shows it. In its sentences, `backticks` set code. */
export interface ExerciseData extends Assignment {
  /** The key of its progress. */
  id: string;
  vorlage?: string | undefined;
  hints: readonly string[];
  /** With options the trainee decides instead of typing, and `start` is only shown. */
  options?: readonly Option[] | undefined;
  explanation?: string | undefined;
  passage?: { href: string; label: string } | undefined;
}

/** The Vorlage gives facts, as the task does. */
export function assignmentOf(exercise: ExerciseData): Assignment {
  return { ...exercise, task: `${exercise.task}\n${exercise.vorlage ?? ''}` };
}
