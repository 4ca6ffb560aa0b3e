// Hints and solution are native disclosures, so they work without scripts.
import type { JSX } from 'preact';
import { FixedRecord } from '../fixed-record/FixedRecord.tsx';
import { NotationChoice } from '../fixed-record/NotationChoice.tsx';
import { Explanation } from './Explanation.tsx';
import type { ExerciseData } from './exercise.ts';
import { Line, Paragraphs } from './Sentences.tsx';

/** Each hint holds the way to the next one. */
function Hint({ hints, index }: { hints: readonly string[]; index: number }): JSX.Element | null {
  const hint = hints[index];
  if (hint === undefined) return null;
  return (
    <details data-hint>
      <summary>{hints.length > 1 ? `Tipp ${index + 1} von ${hints.length}` : 'Tipp'}</summary>
      <div>
        <Paragraphs text={hint} />
      </div>
      <Hint hints={hints} index={index + 1} />
    </details>
  );
}

function Solution({ exercise }: { exercise: ExerciseData }): JSX.Element {
  const right = exercise.options?.find((option) => option.right);
  return (
    <details data-solution>
      <summary>Lösung</summary>
      <div>
        {right && (
          <p>
            <strong>
              <Line text={right.text} />
            </strong>
          </p>
        )}
        {right && <NotationChoice own={exercise.notation} />}
        <FixedRecord text={exercise.solution} notation={exercise.notation} explains />
        <Explanation {...exercise} />
      </div>
    </details>
  );
}

export function Help({ exercise, offersSolution }: { exercise: ExerciseData; offersSolution: boolean }): JSX.Element {
  return (
    <div class="exercise-help" data-pagefind-ignore>
      <Hint hints={exercise.hints} index={0} />
      {offersSolution && <Solution exercise={exercise} />}
    </div>
  );
}
