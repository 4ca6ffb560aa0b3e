// „Selbstständig oder unselbstständig?“ by K12. It decides by sense, so every judgement here is the person's.

import { TAG } from '../../format/fields.ts';
import type { WritableNotation } from '../../notations/notation.ts';
import type { FieldData } from '../../record/model.ts';
import { levelText } from '../../record/names.ts';
import { listing, quote } from '../../wording.ts';
import { type Proposal, superiorRelation } from './draft.ts';
import { readTypedName } from './typed-name.ts';
import { independentVariant, open, type Reply, type UnitAdvice, type UnitAnswers, under, writeUnit } from './unit.ts';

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

const ON_ORGANS =
  ' Unter Gebietskörperschaften und Religionsgemeinschaften nennt der Regeltext nur Körperschaften, die kein Organ sind; die Beispiele (Hessen, Staatsministerium) behandeln Organe ebenso.';

export function adviseByK12(answers: K12Answers, notation: WritableNotation): UnitAdvice {
  const { superiorKind } = answers;
  const [name, superior] = [readTypedName(answers.name), readTypedName(answers.superior)];
  if (name.length === 0 || superior.length === 0) return open('Geben Sie beide Namen ein.');
  if (!answers.containsSuperior) return open('Enthält der Name den der übergeordneten Körperschaft?');
  const takenOut = answers.containsSuperior === 'yes';
  const judged = takenOut ? readTypedName(answers.rest) : name;
  if (judged.length === 0) return open('Geben Sie an, was ohne den Namen der übergeordneten Körperschaft bleibt.');

  const criteria = Object.keys(CRITERIA) as Criterion[];
  const met = criteria.filter((criterion) => answers[criterion] === 'yes').map((criterion) => CRITERIA[criterion]);
  const link = superiorRelation(superior, superiorKind === 'territory');
  const draft = (...fields: FieldData[]): Proposal[] => [
    { title: 'Entwurf', text: writeUnit([...fields, link], superiorKind, notation) },
  ];
  if (met.length > 0) {
    const preferred = under(superior, judged);
    const variant = { tag: TAG.variant, subfields: independentVariant(name, judged, preferred) };
    const onOrgans = superiorKind === 'body' || superiorKind === 'university' ? '' : ON_ORGANS;
    return {
      verdict: 'subordinate',
      reason: `Nach Ihrem Urteil gilt: ${quote(levelText(judged))} ${listing(met, 'und')}. Die selbstständige Form wird abweichender Name.${onOrgans}`,
      anchor: takenOut ? 'verbliebener-name' : 'unselbststaendige-form',
      drafts: draft({ tag: TAG.preferredName, subfields: preferred }, variant),
    };
  }
  if (criteria.some((criterion) => !answers[criterion]))
    return open('Beurteilen Sie den Namen nach den drei Kriterien.');
  const inDoubt = criteria.some((criterion) => answers[criterion] === 'doubt');
  const why = inDoubt
    ? 'Kein Kriterium trifft sicher zu, und im Zweifel gilt die selbstständige Form.'
    : 'Nach Ihrem Urteil trifft keines der drei Kriterien zu.';
  return {
    verdict: 'independent',
    reason: `${why} Alles Weitere regelt K11, die hier nicht wiedergegeben ist.`,
    anchor: inDoubt ? 'im-zweifel-selbststaendig' : 'unselbststaendige-form',
    drafts: draft({ tag: TAG.preferredName, subfields: name }),
  };
}
