import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Decision } from './Decision.tsx';
import type { ExerciseData } from './exercise.ts';
import { Help } from './Help.tsx';
import { saveAttempt } from './progress.ts';
import { Task } from './Task.tsx';
import { TypedAnswer } from './TypedAnswer.tsx';

export function Exercise({ exercise }: { exercise: ExerciseData }): JSX.Element {
  const [isSaved, setIsSaved] = useState(true);
  const Answer = exercise.options ? Decision : TypedAnswer;
  return (
    <div class="exercise">
      <Task {...exercise} />
      <div data-pagefind-ignore>
        <Answer exercise={exercise} onAttempt={(change) => setIsSaved(saveAttempt(exercise.id, change))} />
        <p class="notice exercise-no-js">
          Ohne JavaScript wird Ihre Antwort nicht geprüft. Vergleichen Sie sie mit der Lösung.
        </p>
        {!isSaved && (
          <p class="small muted">
            Ihr Browser speichert hier nichts. Antwort und Fortschritt gehen verloren, wenn Sie die Seite verlassen.
          </p>
        )}
      </div>
      <Help exercise={exercise} />
    </div>
  );
}
