// „Selbstständig oder unselbstständig?“ by K12. It decides by sense, so every judgement here is the person's.

import { under } from '../../drafting/name-forms.ts';
import { readTypedName } from '../../names/typed-name.ts';
import type { WritableNotation } from '../../notations/notation.ts';
import { levelText } from '../../record/names.ts';
import { listing, quote } from '../../wording.ts';
import { open, propose, type Reply, readSuperior, type UnitAdvice, type UnitAnswers } from './unit.ts';

/** K12's three criteria, each with what a yes says about the name. */
const CRITERIA = {
  subordination: 'drückt eine Unterordnung aus',
  function: 'drückt eine untergeordnete Funktion aus',
  insufficient: 'identifiziert die Körperschaft nicht hinreichend',
} as const;

type Criterion = keyof typeof CRITERIA;

export interface K12Answers extends UnitAnswers, Partial<Record<Criterion, Reply | undefined>> {
  containsSuperior?: Reply | undefined;
}

export function adviseByK12(answers: K12Answers, notation: WritableNotation): UnitAdvice {
  const [name, superior] = [readTypedName(answers.name), readSuperior(answers.superior, answers.superiorKind)];
  if (name.length === 0 || superior.length === 0)
    return open(name.length === 0 ? 'name' : 'superior', 'Geben Sie beide Namen ein.');
  if (!answers.containsSuperior)
    return open('containsSuperior', 'Enthält der Name den der übergeordneten Körperschaft?');
  const takenOut = answers.containsSuperior === 'yes';
  const judged = takenOut ? readTypedName(answers.rest) : name;
  if (judged.length === 0)
    return open('rest', 'Geben Sie an, was ohne den Namen der übergeordneten Körperschaft bleibt.');

  const criteria = Object.keys(CRITERIA) as Criterion[];
  const met = criteria.filter((criterion) => answers[criterion] === 'yes').map((criterion) => CRITERIA[criterion]);
  const facts = {
    profile: 'gnd-2012',
    superior: { name: superior, isTerritory: answers.superiorKind === 'territory' },
  } as const;
  if (met.length > 0) {
    const judgement = `Nach Ihrem Urteil gilt: ${quote(levelText(judged))} ${listing(met, 'und')}.`;
    return {
      verdict: 'subordinate',
      reason: `${judgement} Die selbstständige Form wird abweichender Name.`,
      anchor: takenOut ? 'verbliebener-name' : 'unselbststaendige-form',
      drafts: [propose('Entwurf', { ...facts, name: under(superior, judged), foundName: name }, notation)],
    };
  }
  const unanswered = criteria.find((criterion) => !answers[criterion]);
  if (unanswered) return open(unanswered, 'Beurteilen Sie den Namen nach den drei Kriterien.');
  const inDoubt = criteria.some((criterion) => answers[criterion] === 'doubt');
  const why = inDoubt
    ? 'Kein Kriterium trifft sicher zu, und im Zweifel gilt die selbstständige Form.'
    : 'Nach Ihrem Urteil trifft keines der drei Kriterien zu.';
  return {
    verdict: 'independent',
    reason: `${why} Alles Weitere regelt K11.`,
    anchor: inDoubt ? 'im-zweifel-selbststaendig' : 'unselbststaendige-form',
    drafts: [propose('Entwurf', { ...facts, name }, notation)],
  };
}
