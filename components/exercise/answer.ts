import type { Judgement } from '../../rules-core/entries/exercises.ts';
import type { ExerciseData } from './exercise.ts';
import type { Attempt } from './progress.ts';

/** What a typed answer and a decision have in common. */
export interface AnswerProps {
  exercise: ExerciseData;
  offersSolution: boolean;
  anchor: string | undefined;
  /** The attempt as it was left, in this tab or another. */
  recall(): Attempt | undefined;
  onAttempt(change: Partial<Attempt>): void;
  onVerdict(verdict: Judgement['verdict']): void;
}
