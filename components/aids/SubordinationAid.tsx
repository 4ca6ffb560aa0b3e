import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { adviseByK12, adviseByRda } from '../../rules-core/entries/aids.ts';
import { lineNotation } from '../../rules-core/entries/records.ts';
import { Drafts } from './Drafts.tsx';
import { Outcome, UNIT_VERDICTS } from './Outcome.tsx';
import { AnswerList } from './questions/AnswerList.tsx';
import { QuestionView } from './questions/QuestionView.tsx';
import { answerTo, type Question } from './questions/question.ts';
import * as unit from './questions/unit-questions.ts';
import { useQuestionFocus } from './questions/use-question-focus.ts';
import type { FormValues, QuestionsProps } from './use-form.ts';
import { WholeRecord } from './WholeRecord.tsx';

export const SUBORDINATION_START: FormValues = {
  rules: 'rda',
  name: 'Jugendgruppe im Sängerbund Musterstadt',
  superior: 'Sängerbund Musterstadt',
  superiorKind: 'body',
};

const RULES = { rda: 'heute: RDA', k12: 'bis 2017: Übergangsregel K12' };

function questionsFor(values: FormValues): Question[] {
  const isK12 = values.rules === 'k12';
  const names: Question = {
    id: 'names',
    topic: 'Namen',
    title: 'Um welche beiden Körperschaften geht es?',
    why: 'Die untergeordnete steht unter ihrem eigenen Namen oder hinter dem der übergeordneten.',
    rule: isK12 ? unit.inK12('unselbststaendige-form') : unit.inRda('grundregel'),
    inputs: [
      { name: 'name', label: 'Name der untergeordneten Körperschaft, wie vorgefunden', outdates: ['rest'] },
      {
        name: 'superior',
        label: 'Bevorzugter Name der nächst-übergeordneten Körperschaft',
        hint: unit.NAME_HINT,
        outdates: ['rest'],
      },
    ],
  };
  return [names, ...(isK12 ? unit.k12Questions(unit.k12Answers(values)) : unit.rdaQuestions(unit.rdaAnswers(values)))];
}

export function SubordinationAid({ values, notation, onChange }: QuestionsProps): JSX.Element {
  const isK12 = values.rules === 'k12';
  const questions = questionsFor(values);
  const advice = isK12
    ? adviseByK12(unit.k12Answers(values), lineNotation(notation))
    : adviseByRda(unit.rdaAnswers(values), lineNotation(notation));
  const awaited = ['name', 'superior'].includes(advice.asks ?? '')
    ? questions[0]
    : advice.asks && questions.find((question) => !answerTo(question, values));
  const awaitedId = awaited ? awaited.id : undefined;
  // A case that was handed over opens where it stands; the sample opens at its start.
  const [chosen, choose] = useState(() => {
    const isSample = Object.keys(values).every((key) => key === 'rules' || values[key] === SUBORDINATION_START[key]);
    return isSample ? 'names' : awaitedId;
  });
  const current = questions.find(({ id }) => id === chosen) ?? questions.find(({ id }) => id === awaitedId);
  const at = current ? questions.indexOf(current) : questions.length;
  // An answer may show that the names will not do, as for a committee without its parliament.
  const next = at > 0 && awaitedId === 'names' ? questions[0] : questions[at + 1];
  const frame = useQuestionFocus(chosen);
  const isGiven = ({ name }: { name: string }): boolean => Boolean(values[name]);
  const listed = questions.filter((question, index) => index < at || (index > at && question.inputs.some(isGiven)));

  function startAfresh(): void {
    const blank = Object.keys(values).map((key) => [key, key in SUBORDINATION_START ? '' : undefined]);
    onChange({ ...Object.fromEntries(blank), rules: values.rules });
    choose('names');
  }

  function answer(change: FormValues): void {
    // An answer must not take its own question away.
    choose(current?.id);
    onChange(change);
  }

  return (
    <>
      <fieldset class="segmented" aria-label="Nach welchen Regeln?">
        {Object.entries(RULES).map(([rules, label]) => (
          <label key={rules}>
            <input
              type="radio"
              name="rules"
              value={rules}
              checked={rules === values.rules}
              onInput={() => onChange({ rules })}
            />
            {label}
          </label>
        ))}
      </fieldset>
      <div class="question-frame" ref={frame} tabIndex={-1}>
        {current && <QuestionView key={current.id} question={current} values={values} onChange={answer} />}
        <div class="question-buttons needs-js no-print">
          {current && (
            <button type="submit" class="button primary" data-repeatable onClick={() => choose(next?.id)}>
              Weiter
            </button>
          )}
          {at > 0 && (
            <button type="button" class="button quiet" data-repeatable onClick={() => choose(questions[at - 1]?.id)}>
              Zurück
            </button>
          )}
          {!current && (
            <button type="button" class="button quiet" onClick={startAfresh}>
              Neuer Fall
            </button>
          )}
        </div>
        <Outcome
          {...UNIT_VERDICTS[advice.verdict]}
          passages={advice.anchor ? [(isK12 ? unit.inK12 : unit.inRda)(advice.anchor)] : []}
        >
          {advice.reason}
        </Outcome>
      </div>
      <Drafts drafts={advice.drafts} notation={notation} profile={isK12 ? 'gnd-2012' : 'rda'} />
      {!isK12 && advice.drafts.length > 0 && <WholeRecord values={values} />}
      {listed.length > 0 && <AnswerList questions={listed} values={values} current={undefined} onRevisit={choose} />}
    </>
  );
}
