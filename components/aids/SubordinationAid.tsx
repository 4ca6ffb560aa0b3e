import type { JSX } from 'preact';
import { lineNotation } from '../../rules-core/notations/lines/notations.ts';
import {
  adviseOnSubordination,
  proposeRest,
  type SubordinationAnswers,
} from '../../rules-core/training/aids/subordination.ts';
import { quote } from '../../rules-core/wording.ts';
import { useNotation } from '../fixed-record/use-notation.ts';
import { guidelineHref } from '../site/addresses.ts';
import { NameHelp, Question, TextField } from './controls.tsx';
import { Drafts } from './Drafts.tsx';
import { Outcome } from './Outcome.tsx';
import { type AidProps, useForm } from './use-form.ts';

const START = {
  name: 'Jugendgruppe im Sängerbund Musterstadt',
  superior: 'Sängerbund Musterstadt',
  superiorKind: 'body',
  rest: '',
};

const YES_NO = { yes: 'ja', no: 'nein' };
const WITH_DOUBT = { ...YES_NO, doubt: 'zweifelhaft' };
const KINDS = {
  territory: 'eine Gebietskörperschaft oder deren Organ',
  religious: 'eine Religionsgemeinschaft oder deren Organ',
  body: 'eine andere Körperschaft',
};
const VERDICTS = {
  open: { title: 'Noch offen', tone: 'info' },
  organ: { title: 'Kein Fall für K12', tone: 'warning' },
  subordinate: { title: 'Unselbstständig', tone: 'ok' },
  independent: { title: 'Selbstständig', tone: 'ok' },
} as const;

export function SubordinationAid({ own }: AidProps): JSX.Element {
  const notation = useNotation(own);
  const [values, form] = useForm(START);
  // The controls are named after the answers, and offer only their values.
  const answers = { ...START, ...values } as SubordinationAnswers;
  const { verdict, reason, anchor, draft } = adviseOnSubordination(answers, lineNotation(notation));
  const takenOut = answers.containsSuperior === 'yes';
  const judged = (takenOut ? answers.rest : answers.name).trim();
  const subject = judged ? quote(judged) : 'der Name';
  const isOrgan = verdict === 'organ';
  return (
    <form {...form}>
      <TextField name="name" label="Name der untergeordneten Körperschaft, wie vorgefunden" start={START.name} />
      <TextField name="superior" label="Bevorzugter Name der nächst-übergeordneten" start={START.superior} />
      <NameHelp />
      <Question name="superiorKind" replies={KINDS} start={START.superiorKind}>
        Was ist die übergeordnete Körperschaft?
      </Question>
      <Question name="isOrgan" replies={YES_NO} hidden={answers.superiorKind === 'body'}>
        Ist die untergeordnete selbst ein Organ, hat sie also eine exekutive, legislative, administrative, richterliche,
        informative, diplomatische oder militärische Funktion?
      </Question>
      <Question name="containsSuperior" replies={YES_NO} hidden={isOrgan}>
        Enthält ihr Name den vollständigen Namen der übergeordneten?
      </Question>
      <TextField
        name="rest"
        label="Was bleibt, wenn Sie ihn herauslösen?"
        start={proposeRest(answers.name, answers.superior) ?? ''}
        hidden={isOrgan || !takenOut}
      />
      <Question name="subordination" replies={WITH_DOUBT} hidden={isOrgan}>
        Drückt {subject} eine Unterordnung aus?
      </Question>
      <Question name="function" replies={WITH_DOUBT} hidden={isOrgan}>
        Drückt {subject} eine untergeordnete Funktion aus?
      </Question>
      <Question name="insufficient" replies={WITH_DOUBT} hidden={isOrgan}>
        Ist {subject} zu unbestimmt, um die Körperschaft hinreichend zu identifizieren?
      </Question>
      <Outcome {...VERDICTS[verdict]} passage={anchor && guidelineHref('untergeordnete-koerperschaften', anchor)}>
        {reason}
      </Outcome>
      <Drafts drafts={draft ? [draft] : []} notation={notation} profile="gnd-2012" />
    </form>
  );
}
