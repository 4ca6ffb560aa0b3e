// What is asked about a subordinate body once both names are known, by today's rules or by K12.
import {
  asksForHost,
  asksForNamesake,
  BODY_TYPES,
  chosenBodyType,
  type K12Answers,
  NAME_TYPES,
  proposeRest,
  type RdaAnswers,
  typesUnder,
} from '../../../rules-core/entries/aids.ts';
import { quote } from '../../../rules-core/entries/records.ts';
import { inGuideline, inToday, type Passage } from '../Outcome.tsx';
import type { FormValues } from '../use-form.ts';
import { choice, type Question } from './question.ts';

const YES_NO = { yes: 'ja', no: 'nein' };
const WITH_DOUBT = { ...YES_NO, doubt: 'zweifelhaft' };

export const NAME_HINT =
  'Schreiben Sie wie im Katalog, „Bonn. Bauamt“ und „Kunstverein (Ulm)“, oder mit $b und $g. ' +
  'Soll ein Punkt nicht trennen, beginnen Sie mit $a.';

export const inRda = (anchor: string): Passage => inToday('unterordnung', anchor);
export const inK12 = (anchor: string): Passage => inGuideline('untergeordnete-koerperschaften', anchor);

// The inputs are named after the answers, and offer only their values.
export function rdaAnswers(values: FormValues): RdaAnswers {
  const { name = '', superior = '', rest = proposeRest(name, superior) ?? name } = values;
  return { ...values, name, superior, rest, superiorKind: values.superiorKind || 'body' } as RdaAnswers;
}

export function k12Answers(values: FormValues): K12Answers {
  const { name = '', superior = '', rest = proposeRest(name, superior) ?? '' } = values;
  return { ...values, name, superior, rest } as K12Answers;
}

export const SUPERIOR_KIND: Question = {
  id: 'superiorKind',
  topic: 'Art der übergeordneten',
  title: 'Was ist die übergeordnete Körperschaft?',
  why: 'Davon hängt ab, welche Regeln in Frage kommen und in welchem Feld die Beziehung steht.',
  rule: inRda('grundregel'),
  inputs: choice('superiorKind', {
    territory: 'eine Gebietskörperschaft, oder ihr Name beginnt mit einer („Bonn. Bauamt“)',
    authority: 'eine staatliche Stelle, die unter ihrem eigenen Namen steht',
    religious: 'eine Religionsgemeinschaft oder deren Organ',
    university: 'eine Hochschule oder deren Einheit',
    body: 'eine andere Körperschaft',
  }),
};

function restQuestion(proposal: string, rule: Passage): Question {
  return {
    id: 'rest',
    topic: 'Name der Einheit',
    title: 'Was bleibt ohne den Namen der übergeordneten Körperschaft?',
    why: 'So steht die Einheit hinter der übergeordneten Körperschaft. Prüfen Sie unseren Vorschlag.',
    rule,
    inputs: [{ name: 'rest', proposal }],
  };
}

function bodyTypeQuestions(answers: RdaAnswers): Question[] {
  const replies = typesUnder(answers.superiorKind, BODY_TYPES).map(({ id, label }) => [id, label] as const);
  const isRecognised = !answers.bodyType && chosenBodyType(answers);
  if (replies.length === 0 || isRecognised) return [];
  const question: Question = {
    id: 'bodyType',
    topic: 'Besondere Art',
    title: 'Gehört die Körperschaft zu einer dieser besonderen Arten?',
    why: 'Bei ihnen entscheidet die Art über die Form des Namens.',
    rule: inRda('typen-nach-art'),
    inputs: [{ name: 'bodyType', replies: [...replies, ['none', 'keine davon']] }],
  };
  return [question];
}

function nameTypeQuestions(answers: RdaAnswers): Question[] {
  if (chosenBodyType(answers)) return [];
  // One type is enough, so the likeliest comes first, and a yes ends the row.
  const likeliest = proposeRest(answers.name, answers.superior) ? [6, 5] : [5];
  const rank = (number: number): number => (likeliest.includes(number) ? likeliest.indexOf(number) - 2 : number);
  const types = typesUnder(answers.superiorKind, NAME_TYPES).sort((a, b) => rank(a.number) - rank(b.number));
  const met = types.findIndex(({ number }) => answers[`type${number}`] === 'yes');
  return types
    .filter(({ number }, at) => answers[`type${number}`] || met < 0 || at < met)
    .map(({ number, question, topic, note }) => ({
      id: `type${number}`,
      topic: `Typ ${number}: ${topic}`,
      title: question,
      why: `${note ?? ''} Wenn ja, wird ${quote(answers.name.trim())} unselbstständig erfasst (Typ ${number}).`.trim(),
      rule: inRda(`typ-${number}`),
      inputs: choice(`type${number}`, WITH_DOUBT),
    }));
}

const NAMESAKE: Question = {
  id: 'hasNamesake',
  topic: 'Gleichnamige Einheit',
  title: 'Könnte eine andere Einheit derselben Organisation ebenso heißen?',
  why: 'Nur dann bleibt die Zwischenstufe im Namen.',
  rule: inRda('zwischenstufen'),
  inputs: choice('hasNamesake', YES_NO),
};

const HOST: Question = {
  id: 'host',
  topic: 'Gastland oder Stadt',
  title: 'In welchem Land ist die Botschaft, in welcher Stadt das Konsulat?',
  why: 'Das Gastland oder die Stadt wird Zusatz.',
  rule: inRda('botschaften'),
  inputs: [{ name: 'host' }],
};

export function rdaQuestions(answers: RdaAnswers): Question[] {
  return [
    SUPERIOR_KIND,
    ...bodyTypeQuestions(answers),
    ...nameTypeQuestions(answers),
    ...(asksForNamesake(answers) ? [NAMESAKE] : []),
    ...(asksForHost(answers) ? [HOST] : []),
    restQuestion(answers.rest, inRda('unterfeld-b')),
  ];
}

export function k12Questions(answers: K12Answers): Question[] {
  const isTakenOut = answers.containsSuperior === 'yes';
  const judged = (isTakenOut ? answers.rest : answers.name).trim();
  const subject = judged ? quote(judged) : 'der Name';
  const criteria = [
    ['subordination', 'Unterordnung', `Drückt ${subject} eine Unterordnung aus?`],
    ['function', 'Untergeordnete Funktion', `Drückt ${subject} eine untergeordnete Funktion aus?`],
    [
      'insufficient',
      'Zu unbestimmt',
      `Ist ${subject} zu unbestimmt, um die Körperschaft hinreichend zu identifizieren?`,
    ],
  ] as const;
  const met = criteria.findIndex(([id]) => answers[id] === 'yes');
  const why = 'Ein Kriterium, das zutrifft, genügt für die unselbstständige Form.';
  const rule = inK12('unselbststaendige-form');
  return [
    { ...SUPERIOR_KIND, why: 'Davon hängt ab, in welchem Feld die Beziehung steht.', rule },
    {
      id: 'containsSuperior',
      topic: 'Enthält die übergeordnete',
      title: 'Enthält ihr Name den vollständigen Namen der übergeordneten?',
      why: 'Dann wird nur beurteilt, was ohne ihn bleibt.',
      rule: inK12('verbliebener-name'),
      inputs: choice('containsSuperior', YES_NO),
    },
    ...(isTakenOut ? [restQuestion(answers.rest, inK12('verbliebener-name'))] : []),
    ...criteria
      .filter(([id], at) => answers[id] || met < 0 || at < met)
      .map(([id, topic, title]) => ({ id, topic, title, why, rule, inputs: choice(id, WITH_DOUBT) })),
  ];
}
