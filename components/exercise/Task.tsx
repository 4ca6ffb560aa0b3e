import type { JSX } from 'preact';
import './exercise.css';
import type { ExerciseData } from './exercise.ts';
import { Paragraphs } from './Sentences.tsx';

export function Task({ task, vorlage }: Pick<ExerciseData, 'task' | 'vorlage'>): JSX.Element {
  return (
    <>
      <Paragraphs text={task} />
      {vorlage && (
        <figure class="exercise-vorlage">
          <figcaption class="overline">Vorlage</figcaption>
          <p class="exercise-text">{vorlage}</p>
        </figure>
      )}
    </>
  );
}
