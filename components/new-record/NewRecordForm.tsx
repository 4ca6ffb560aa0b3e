import type { JSX } from 'preact';
import { AnswerList } from '../aids/questions/AnswerList.tsx';
import { answerTo } from '../aids/questions/question.ts';
import { useQuestionFocus } from '../aids/questions/use-question-focus.ts';
import { useNotation } from '../fixed-record/use-notation.ts';
import { Icon } from '../site/Icon.tsx';
import { Cases } from './Cases.tsx';
import { draftFrom } from './draft.ts';
import { GrowingRecord } from './GrowingRecord.tsx';
import './new-record.css';
import { questionsFor } from './questions.ts';
import { Result } from './Result.tsx';
import { firstOpen, RESULT } from './route.ts';
import { Step } from './Step.tsx';
import { ToDos } from './ToDos.tsx';
import { type Journey, useJourney } from './use-journey.ts';

function Form({ journey }: { journey: Journey }): JSX.Element {
  const { values, passed, place, problem } = journey;
  const notation = useNotation('pica3');
  const questions = questionsFor(values);
  const record = draftFrom(values, notation);
  // Back may lead to a question that a later answer has made needless.
  const isKnown = place.question === RESULT || questions.some(({ id }) => id === place.question);
  const current = isKnown ? place.question : firstOpen(journey);
  const question = questions.find(({ id }) => id === current);
  const earlier = questions.slice(0, question && questions.indexOf(question));
  const previous = earlier.find(({ id }) => id === place.from) ?? earlier.at(-1);
  const listed = questions.filter((other) => !question || passed.includes(other.id) || answerTo(other, values));
  const frame = useQuestionFocus(place);

  return (
    <div class={question ? 'new-record is-asking' : 'new-record'}>
      <div class="question-frame" ref={frame} tabIndex={-1}>
        {problem && (
          <p class="notice tone-error" role="alert">
            {problem}
          </p>
        )}
        <div class="question-nav no-print">
          {previous && (
            <button type="button" class="button quiet small" data-repeatable onClick={() => journey.back(previous.id)}>
              <Icon name="back" /> Zurück
            </button>
          )}
          {question && (
            <button type="button" class="button quiet small to-result" onClick={() => journey.revisit(RESULT)}>
              Zum Ergebnis
            </button>
          )}
        </div>
        {question ? <Step question={question} journey={journey} /> : <Result record={record} notation={notation} />}
      </div>
      <GrowingRecord record={record} notation={notation} />
      <div class="so-far">
        {!question && <ToDos toDos={record.toDos} journey={journey} />}
        {journey.hasForeignInstitution && (
          <p class="notice">
            Level und Teilbestand stammen aus dem Link. Prüfen Sie, ob sie für Ihre Einrichtung gelten.
          </p>
        )}
        {listed.length > 0 && (
          <>
            <h2>Ihre Antworten</h2>
            <AnswerList questions={listed} values={values} current={current} onRevisit={journey.revisit} />
          </>
        )}
        <Cases journey={journey} />
      </div>
    </div>
  );
}

/** Asks one thing at a time, and shows the record grow. */
export function NewRecordForm(): JSX.Element {
  const journey = useJourney();
  return journey ? <Form journey={journey} /> : <div class="new-record needs-js" />;
}
