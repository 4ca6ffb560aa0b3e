// „Selbstständig oder unselbstständig?“ by the types of RDA 11.2.2.14. One type that applies is enough.

import { TAG } from '../../format/fields.ts';
import type { WritableNotation } from '../../notations/notation.ts';
import type { FieldData } from '../../record/model.ts';
import { exactKey, nameLevels } from '../../record/names.ts';
import { listing } from '../../wording.ts';
import { type Name, type Proposal, superiorRelation } from './draft.ts';
import { BODY_TYPES, type BodyType, NAME_TYPES, typesUnder } from './rda-types.ts';
import { readTypedName } from './typed-name.ts';
import { independentVariant, open, type Reply, type UnitAdvice, type UnitAnswers, under, writeUnit } from './unit.ts';

export interface RdaAnswers extends UnitAnswers {
  /** The number of a type that turns on the kind of body, or `none`. */
  bodyType?: string | undefined;
  /** The replies on the types that turn on the name. */
  [type: `type${number}`]: Reply | undefined;
  /** Whether another unit of the same organisation could well bear the same name. */
  hasNamesake?: Reply | undefined;
}

const INTERNATIONAL = 'Das Kriterium ist internationales RDA; den Wortlaut der DACH-Regel kennen wir nicht.';
const OMITTED =
  'Zwischenstufen entfallen nach internationalem RDA; GND-Datensätze verknüpfen dann die ausgelassene Stufe.';
const KEPT =
  'Weil eine andere Einheit ebenso heißen könnte, bleibt die Zwischenstufe nach internationalem RDA im Namen.';

const anchorOf = ({ number, anchor }: BodyType): string => anchor ?? `typ-${number}`;

export function chosenBodyType({ superiorKind, bodyType }: RdaAnswers): BodyType | undefined {
  return typesUnder(superiorKind, BODY_TYPES).find(({ number }) => String(number) === bodyType);
}

function typesWith(reply: Reply | undefined, answers: RdaAnswers): string[] {
  return typesUnder(answers.superiorKind, NAME_TYPES)
    .filter(({ number }) => answers[`type${number}`] === reply)
    .map(({ number }) => `Typ ${number}`);
}

/** Whether `hasNamesake` matters. */
export function asksForNamesake(answers: RdaAnswers): boolean {
  const hasLevelBetween = nameLevels(readTypedName(answers.superior)).length > 1;
  return hasLevelBetween && !chosenBodyType(answers) && typesWith('yes', answers).length > 0;
}

export function adviseByRda(answers: RdaAnswers, notation: WritableNotation): UnitAdvice {
  const { superiorKind } = answers;
  const [name, superior] = [readTypedName(answers.name), readTypedName(answers.superior)];
  const unit = readTypedName(answers.rest);
  const [top] = nameLevels(superior);
  if (name.length === 0 || !top) return open('Geben Sie beide Namen ein.');
  if (unit.length === 0) return open('Geben Sie den Namen der Einheit ohne den der übergeordneten Körperschaft an.');

  function draft(title: string, preferred: Name, ...variants: Name[]): Proposal {
    const others = new Map(variants.map((variant) => [exactKey(variant), variant]));
    others.delete(exactKey(preferred));
    const fields: FieldData[] = [
      { tag: TAG.preferredName, subfields: preferred },
      ...[...others.values()].map((subfields) => ({ tag: TAG.variant, subfields })),
      superiorRelation(superior, superiorKind === 'territory'),
    ];
    return { title, text: writeUnit(fields, superiorKind, notation) };
  }

  function subordinate(title: string, head: Name): Proposal {
    const preferred = under(head, unit);
    return draft(title, preferred, independentVariant(name, unit, preferred), under(superior, unit));
  }

  const independent = (title: string): Proposal => draft(title, name, under(superior, unit));

  const type = chosenBodyType(answers);
  if (type?.reservation) return { verdict: 'unsettled', reason: type.reservation, anchor: anchorOf(type), drafts: [] };
  if (type) {
    const standing = type.isDach
      ? 'Das ist DACH-Regel; die Nummer des Typs ist international.'
      : 'Das Kriterium ist internationales RDA.';
    const reason = `Typ ${type.number} trifft zu. ${standing} ${type.note ?? ''}`.trim();
    const drafts = [subordinate('Entwurf', type.isDirect ? top : superior)];
    return { verdict: 'subordinate', reason, anchor: anchorOf(type), drafts };
  }

  const met = typesWith('yes', answers);
  if (met.length > 0) {
    const reason = `Nach Ihrem Urteil ${met.length > 1 ? 'treffen' : 'trifft'} ${listing(met, 'und')} zu, und ein Typ genügt. ${INTERNATIONAL}`;
    if (!asksForNamesake(answers))
      return { verdict: 'subordinate', reason, anchor: 'typen-nach-namen', drafts: [subordinate('Entwurf', superior)] };
    if (!answers.hasNamesake) return open('Der Name ist unselbstständig. Offen ist noch, ob die Zwischenstufe bleibt.');
    const keeps = answers.hasNamesake === 'yes';
    const drafts = [subordinate('Entwurf', keeps ? superior : top)];
    return { verdict: 'subordinate', reason: `${reason} ${keeps ? KEPT : OMITTED}`, anchor: 'zwischenstufen', drafts };
  }

  if (!answers.bodyType && typesUnder(superiorKind, BODY_TYPES).length > 0)
    return open('Gehört die Körperschaft zu einer der besonderen Arten?');
  const unanswered = typesWith(undefined, answers);
  if (unanswered.length > 0)
    return open(`Ein Typ, der zutrifft, genügt. Noch nicht beurteilt: ${listing(unanswered, 'und')}.`);
  const doubted = typesWith('doubt', answers);
  if (doubted.length > 0) {
    return {
      verdict: 'unsettled',
      reason: `Zweifelhaft ${doubted.length > 1 ? 'bleiben' : 'bleibt'} ${listing(doubted, 'und')}. Wie die DACH-Regel Zweifelsfälle entscheidet, wissen wir nicht; schlagen Sie in RDA-E-K010 nach.`,
      anchor: 'grundregel',
      drafts: [independent('Falls kein Typ zutrifft'), subordinate('Falls ein Typ zutrifft', superior)],
    };
  }
  return {
    verdict: 'independent',
    reason:
      'Nach Ihrem Urteil trifft kein Typ zu. Dann steht die Körperschaft nach internationalem RDA unter ihrem eigenen Namen; die Form unter der übergeordneten ist ein üblicher abweichender Name.',
    anchor: 'grundregel',
    drafts: [independent('Entwurf')],
  };
}
