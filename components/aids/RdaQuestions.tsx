import type { JSX } from 'preact';
import {
  adviseByRda,
  asksForHost,
  asksForNamesake,
  BODY_TYPES,
  chosenBodyType,
  NAME_TYPES,
  proposeRest,
  type RdaAnswers,
  typesUnder,
} from '../../rules-core/entries/aids.ts';
import { lineNotation } from '../../rules-core/entries/records.ts';
import { Question, RestField, TextField, WITH_DOUBT, YES_NO } from './controls.tsx';
import { Drafts } from './Drafts.tsx';
import { inToday } from './Outcome.tsx';
import { UnitOutcome } from './UnitOutcome.tsx';
import type { QuestionsProps } from './use-form.ts';

function NameQuestions(answers: RdaAnswers): JSX.Element {
  const types = typesUnder(answers.superiorKind, NAME_TYPES);
  const met = types.find(({ number }) => answers[`type${number}`] === 'yes');
  // One type is enough, so the unanswered ones after it make way for the outcome.
  const asked = types.filter(({ number }) => !met || number <= met.number || answers[`type${number}`]);
  return (
    <>
      {asked.map(({ number, question }) => (
        <Question key={number} name={`type${number}`} replies={WITH_DOUBT}>
          Typ {number}: <span>{question}</span>
        </Question>
      ))}
    </>
  );
}

export function RdaQuestions({ values, notation }: QuestionsProps): JSX.Element {
  const { name = '', superior = '', rest = proposeRest(name, superior) ?? name } = values;
  // The controls are named after the answers, and offer only their values.
  const answers = { ...values, rest } as RdaAnswers;
  const advice = adviseByRda(answers, lineNotation(notation));
  const bodyTypes = typesUnder(answers.superiorKind, BODY_TYPES).map(({ id, label }) => [id, label]);
  return (
    <>
      {bodyTypes.length > 0 && (
        <Question name="bodyType" replies={{ ...Object.fromEntries(bodyTypes), none: 'keine davon' }} stacked>
          Gehört die untergeordnete zu einer dieser besonderen Arten?
        </Question>
      )}
      {!chosenBodyType(answers) && <NameQuestions {...answers} />}
      {asksForNamesake(answers) && (
        <Question name="hasNamesake" replies={YES_NO}>
          Zwischenstufe: <span>Könnte eine andere Einheit derselben Organisation ebenso heißen?</span>
        </Question>
      )}
      {asksForHost(answers) && <TextField name="host">Gastland, bei einem Konsulat die Stadt</TextField>}
      <RestField values={values} otherwise={name}>
        Name der Einheit ohne den der übergeordneten (unser Vorschlag)
      </RestField>
      <UnitOutcome {...advice} passageAt={(anchor) => inToday('unterordnung', anchor)} />
      <Drafts drafts={advice.drafts} notation={notation} profile="rda" />
    </>
  );
}
