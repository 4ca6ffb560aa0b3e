import type { JSX } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { FixedRecord } from '../fixed-record/FixedRecord.tsx';
import { FixedNotation } from '../fixed-record/use-notation.ts';
import { Explanation } from './Explanation.tsx';
import { type ExerciseData, requiredNotation } from './exercise.ts';
import './paper-exercise.css';
import { Line } from './Sentences.tsx';
import { Task } from './Task.tsx';

interface Props {
  exercise: ExerciseData;
  withSolution: boolean;
}

/** Room for handwriting, without telling how many fields the solution has. */
function linesFor(solution: string): number {
  return solution.length > 250 ? 10 : 5;
}

/** An exercise on a worksheet or in a course's handout. */
export function PaperExercise({ exercise, withSolution }: Props): JSX.Element {
  const { start, options, solution, notation } = exercise;
  const inherited = useContext(FixedNotation);
  const required = useMemo(() => requiredNotation(exercise), [exercise]);
  return (
    <FixedNotation.Provider value={required ?? inherited}>
      <Task {...exercise} />
      {start && <FixedRecord text={start} notation={notation} />}
      {options && (
        <ul class="worksheet-options">
          {options.map(({ text, right, reason }) => (
            <li key={text} class={withSolution && right ? 'right' : undefined}>
              <Line text={text} />
              {withSolution && (
                <span class="muted small">
                  {right ? 'Richtig' : 'Falsch'}: <Line text={reason} />
                </span>
              )}
            </li>
          ))}
        </ul>
      )}
      {withSolution && (
        <div class="worksheet-solution">
          <h3 class="overline">Lösung</h3>
          <FixedRecord text={solution} notation={notation} />
          <Explanation {...exercise} />
        </div>
      )}
      {!withSolution && !options && (
        <div class="worksheet-lines">
          {Array.from({ length: linesFor(solution) }, (_, line) => (
            <div key={line} />
          ))}
        </div>
      )}
    </FixedNotation.Provider>
  );
}
