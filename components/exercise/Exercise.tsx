import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Judgement } from '../../rules-core/entries/exercises.ts';
import type { LineNotationId } from '../../rules-core/entries/records.ts';
import { FixedNotation } from '../fixed-record/use-notation.ts';
import { Decision } from './Decision.tsx';
import { type ExerciseData, requiredNotation } from './exercise.ts';
import { Help } from './Help.tsx';
import type { Attempt, Memory } from './progress.ts';
import { Task } from './Task.tsx';
import { TypedAnswer } from './TypedAnswer.tsx';

export interface ExerciseProps {
  exercise: ExerciseData;
  /** Shows all records in this notation, without a switch. */
  notation?: LineNotationId | undefined;
  /** Whether the solution and the checker's findings can be opened. Hints are always offered. */
  offersSolution?: boolean;
  /** The id of the heading above a decision, where the exercise is alone on its page. */
  anchor?: string | undefined;
  /** Without one, nothing is kept. */
  memory?: Memory | undefined;
  /** Called for each answer that is checked. */
  onResult?: ((verdict: 'passed' | 'failed') => void) | undefined;
}

export function Exercise(props: ExerciseProps): JSX.Element {
  const { exercise, notation, offersSolution = true, anchor, memory, onResult } = props;
  const [isSaved, setIsSaved] = useState(true);
  const inherited = useContext(FixedNotation);
  // Read after the first drawing, which must equal the built page.
  const [stored, setStored] = useState<Attempt>();
  useLayoutEffect(() => {
    const read = (): void => setStored(memory?.read(exercise.id));
    read();
    return memory?.watch?.(read);
  }, []);
  const required = useMemo(() => requiredNotation(exercise), [exercise.id]);
  const Answer = exercise.options ? Decision : TypedAnswer;

  function onAttempt(change: Partial<Attempt>): void {
    if (memory) setIsSaved(memory.save(exercise.id, change));
  }

  function onVerdict(verdict: Judgement['verdict']): void {
    if (verdict === 'passed') onAttempt({ solved: true });
    if (verdict !== 'untried') onResult?.(verdict);
  }

  return (
    <FixedNotation.Provider value={required ?? notation ?? inherited}>
      <div class="exercise">
        <Task {...exercise} isSolved={stored?.solved === true} />
        <div data-pagefind-ignore>
          <Answer
            {...{ exercise, offersSolution, anchor, onAttempt, onVerdict }}
            recall={() => memory?.read(exercise.id)}
          />
          <p class="notice exercise-no-js">
            Ohne JavaScript wird Ihre Antwort nicht geprüft. Vergleichen Sie sie mit der Lösung.
          </p>
          {!isSaved && (
            <p class="small muted">
              Ihr Browser speichert hier nichts. Antwort und Fortschritt gehen verloren, wenn Sie die Seite verlassen.
            </p>
          )}
        </div>
        <Help exercise={exercise} offersSolution={offersSolution} />
      </div>
    </FixedNotation.Provider>
  );
}
