import type { JSX } from 'preact';
import type { FormValues } from '../use-form.ts';
import { answerTo, type Question } from './question.ts';

interface Props {
  questions: readonly Question[];
  values: FormValues;
  /** The id of the question that is being asked. */
  current: string | undefined;
  onRevisit(id: string): void;
}

/** Each question with its answer, and the way back to it. */
export function AnswerList({ questions, values, current, onRevisit }: Props): JSX.Element {
  return (
    <ul class="answers" aria-label="Ihre Antworten">
      {questions.map((question) => (
        <li key={question.id} aria-current={question.id === current ? 'step' : undefined}>
          <span class="muted">{question.topic}</span> <span>{answerTo(question, values) || '–'}</span>
          <button
            type="button"
            class="button quiet small needs-js no-print"
            aria-label={`Ändern: ${question.topic}`}
            onClick={() => onRevisit(question.id)}
          >
            Ändern
          </button>
        </li>
      ))}
    </ul>
  );
}
