import type { JSX } from 'preact';
import { Outcome, UNIT_VERDICTS } from '../aids/Outcome.tsx';
import { QuestionView } from '../aids/questions/QuestionView.tsx';
import { changeOf, type Question } from '../aids/questions/question.ts';
import { inRda } from '../aids/questions/unit-questions.ts';
import { Beneath } from './Beneath.tsx';
import { unitAdvice } from './draft.ts';
import { unitQuestions } from './questions.ts';
import type { Journey } from './use-journey.ts';

/** One question, with the way on. */
export function Step({ question, journey }: { question: Question; journey: Journey }): JSX.Element {
  const { values, change, next } = journey;
  const isUntouched = question.inputs.every(({ name }) => !values[name]);
  const hasChoice = question.inputs.some((input) => 'replies' in input);
  const hasProposal = question.inputs.some((input) => 'proposal' in input);
  const advice = unitQuestions(values).some(({ id }) => id === question.id) ? unitAdvice(values) : undefined;

  function skip(): void {
    if (!isUntouched) for (const input of question.inputs) change(changeOf(input, undefined));
    next(question.id);
  }

  return (
    <form
      autocomplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        next(question.id);
      }}
    >
      <QuestionView
        key={question.id}
        question={question}
        values={values}
        onChange={change}
        isHeading
        beneath={(input) => <Beneath input={input} values={values} onChange={change} />}
      />
      <div class="question-buttons no-print">
        <button type="submit" class="button primary" data-repeatable>
          Weiter
        </button>
        {(isUntouched || hasChoice) && !hasProposal && (
          <button type="button" class="button quiet" data-repeatable onClick={skip}>
            {isUntouched ? 'Überspringen' : 'Offen lassen'}
          </button>
        )}
      </div>
      {advice && (advice.verdict !== 'open' || advice.asks === 'superior') && (
        <Outcome {...UNIT_VERDICTS[advice.verdict]} passages={advice.anchor ? [inRda(advice.anchor)] : []}>
          {advice.reason}
        </Outcome>
      )}
    </form>
  );
}
