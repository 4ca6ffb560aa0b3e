import type { JSX } from 'preact';
import type { ExerciseData } from './exercise.ts';
import { Paragraphs } from './Sentences.tsx';

export function Explanation({ explanation, passage }: Pick<ExerciseData, 'explanation' | 'passage'>): JSX.Element {
  return (
    <>
      {explanation && <Paragraphs text={explanation} />}
      {passage && (
        <p>
          Nachzulesen: <a href={passage.href}>{passage.label}</a>
        </p>
      )}
    </>
  );
}
