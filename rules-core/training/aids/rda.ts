// „Selbstständig oder unselbstständig?“ by the types of RDA 11.2.2.14. One type that applies is enough.
import type { Name } from '../../drafting/facts.ts';
import { under } from '../../drafting/name-forms.ts';
import { readTypedName } from '../../names/typed-name.ts';
import type { WritableNotation } from '../../notations/notation.ts';
import { nameLevels } from '../../record/names.ts';
import { listing } from '../../wording.ts';
import {
  CITY_TITLE,
  hostIn,
  isConsulate,
  missionTerm,
  namesCommittee,
  namesParliament,
  withoutParliament,
} from './government.ts';
import type { Proposal } from './proposal.ts';
import { BODY_TYPES, type BodyType, NAME_TYPES, typesUnder } from './rda-types.ts';
import { open, propose, type Reply, readSuperior, type UnitAdvice, type UnitAnswers } from './unit.ts';

export interface RdaAnswers extends UnitAnswers {
  /** The id of a type that turns on the kind of body, or `none`. */
  bodyType?: string | undefined;
  /** The replies on the types that turn on the name. */
  [type: `type${number}`]: Reply | undefined;
  /** Whether another unit of the same organisation could well bear the same name. */
  hasNamesake?: Reply | undefined;
  /** An embassy's host country, or a consulate's city. */
  host?: string | undefined;
  /** The superior's name as its record has it. A typed name only suggests its parts. */
  superiorParts?: Name | undefined;
}

const TEXTS = {
  names: 'Geben Sie beide Namen ein.',
  rest: 'Geben Sie den Namen der Einheit ohne den der übergeordneten Körperschaft an.',
  parliament:
    'Ein Ausschuss steht unter seinem Parlament. Geben Sie es mit seiner Gebietskörperschaft als übergeordnete ' +
    'Körperschaft an, etwa „Bayern. Landtag“.',
  country: 'In welchem Land ist die Botschaft? Das Gastland wird Zusatz.',
  city: 'In welcher Stadt ist das Konsulat? Sie wird Zusatz.',
  namesake: 'Der Name ist unselbstständig. Offen ist noch, ob die Zwischenstufe bleibt.',
  omitted: 'Die Zwischenstufe entfällt im Namen und wird verknüpft.',
  kept: 'Weil eine andere Einheit ebenso heißen könnte, bleibt die Zwischenstufe im Namen.',
  bodyType: 'Gehört die Körperschaft zu einer der besonderen Arten?',
  met: (types: string[]) =>
    `Nach Ihrem Urteil ${types.length > 1 ? 'treffen' : 'trifft'} ${listing(types, 'und')} zu, und ein Typ genügt.`,
  unanswered: (types: string[]) => `Ein Typ, der zutrifft, genügt. Noch nicht beurteilt: ${listing(types, 'und')}.`,
  doubted: (types: string[]) =>
    `Zweifelhaft ${types.length > 1 ? 'bleiben' : 'bleibt'} ${listing(types, 'und')}. ` +
    'Unser Rat: Nehmen Sie dann den eigenen Namen, und erfassen Sie die untergeordnete Form als abweichenden.',
  independent:
    'Nach Ihrem Urteil trifft kein Typ zu. Die Körperschaft steht unter ihrem eigenen Namen; ' +
    'die Form unter der übergeordneten wird abweichender Name.',
};

/** A committee that a parliament is named with needs no answer on its kind. */
function isCommittee({ name, superior, superiorKind }: RdaAnswers): boolean {
  if (superiorKind !== 'territory' || !namesCommittee(readTypedName(name))) return false;
  return namesParliament(readTypedName(superior)) || withoutParliament(name) !== undefined;
}

export function chosenBodyType(answers: RdaAnswers): BodyType | undefined {
  const types = typesUnder(answers.superiorKind, BODY_TYPES);
  const chosen = types.find(({ id }) => id === answers.bodyType);
  return (!chosen || chosen.id === '9') && isCommittee(answers) ? types.find(({ id }) => id === 'committee') : chosen;
}

function typesWith(reply: Reply | undefined, answers: RdaAnswers): number[] {
  const numbers = typesUnder(answers.superiorKind, NAME_TYPES).map(({ number }) => number);
  return numbers.filter((number) => answers[`type${number}`] === reply);
}

const labels = (numbers: readonly number[]): string[] => numbers.map((number) => `Typ ${number}`);

/** The levels that are never left out: the top one, and a parliament with its chamber. */
function fixedLevels(superior: Name): Name {
  const levels = nameLevels(superior);
  return levels.slice(0, Math.max(levels.findLastIndex(namesParliament), 0) + 1).flat();
}

/** Whether `hasNamesake` matters. */
export function asksForNamesake(answers: RdaAnswers): boolean {
  const superior = answers.superiorParts ?? readSuperior(answers.superior, answers.superiorKind);
  const type = chosenBodyType(answers);
  const turnsOnName = type ? type.id === 'office' : typesWith('yes', answers).length > 0;
  return turnsOnName && fixedLevels(superior).length < superior.length;
}

/** Whether `host` matters. */
export function asksForHost(answers: RdaAnswers): boolean {
  const isNamed = [answers.rest, answers.name].some((name) => hostIn(readTypedName(name)));
  return chosenBodyType(answers)?.id === '13' && !isNamed;
}

export function adviseByRda(answers: RdaAnswers, notation: WritableNotation): UnitAdvice {
  const type = chosenBodyType(answers);
  const isTerritory = answers.superiorKind === 'territory';
  const [name, rest] = [readTypedName(answers.name), readTypedName(answers.rest)];
  const typed = type?.id === 'office' ? answers.superior.replace(CITY_TITLE, '') : answers.superior;
  const superior = answers.superiorParts ?? readSuperior(typed, answers.superiorKind);
  const [top, ...lower] = nameLevels(superior);
  if (name.length === 0) return open('name', TEXTS.names);
  if (!top) return open('superior', TEXTS.names);
  if (rest.length === 0) return open('rest', TEXTS.rest);

  const link = { name: superior, isTerritory };
  const independent = (title: string): Proposal => propose(title, { name, unit: rest, superior: link }, notation);
  const beneath = (head: Name, title = 'Entwurf', unit: Name = rest): Proposal =>
    propose(title, { name: under(head, unit), foundName: name, superior: link }, notation);

  function subordinate(reason: string, anchor: string, head: Name, unit?: Name): UnitAdvice {
    const verdict = 'subordinate';
    if (!asksForNamesake(answers)) return { verdict, reason, anchor, drafts: [beneath(head, undefined, unit)] };
    if (!answers.hasNamesake) return open('hasNamesake', TEXTS.namesake);
    const keeps = answers.hasNamesake === 'yes';
    const drafts = [beneath(keeps ? superior : fixedLevels(superior))];
    return { verdict, reason: `${reason} ${keeps ? TEXTS.kept : TEXTS.omitted}`, anchor: 'zwischenstufen', drafts };
  }

  function mission(reason: string, anchor: string, state: Name): UnitAdvice {
    const host = hostIn(rest) ?? hostIn(name) ?? answers.host?.trim();
    if (!host) return open('host', isConsulate(name) ? TEXTS.city : TEXTS.country);
    const term = { code: 'a', value: missionTerm(rest) ?? rest[0]?.value ?? '' };
    return subordinate(reason, anchor, state, [term, { code: 'g', value: host }]);
  }

  if (type) {
    const { id, reason, anchor = `typ-${id}` } = type;
    if (type.isUnsettled) return { verdict: 'unsettled', reason, anchor, drafts: [] };
    if (id === 'committee' && lower.length === 0) return open('superior', TEXTS.parliament);
    if (id === '13') return mission(reason, anchor, top);
    return subordinate(reason, anchor, type.isDirect ? top : superior);
  }

  const met = typesWith('yes', answers);
  if (met.length > 0) return subordinate(TEXTS.met(labels(met)), 'typen-nach-namen', superior);
  if (!answers.bodyType && typesUnder(answers.superiorKind, BODY_TYPES).length > 0)
    return open('bodyType', TEXTS.bodyType);
  const unanswered = typesWith(undefined, answers);
  if (unanswered.length > 0) return open(`type${unanswered[0]}`, TEXTS.unanswered(labels(unanswered)));
  const doubted = typesWith('doubt', answers);
  if (doubted.length === 0)
    return {
      verdict: 'independent',
      reason: TEXTS.independent,
      anchor: 'grundregel',
      drafts: [independent('Entwurf')],
    };
  const drafts = [independent('Falls kein Typ zutrifft'), beneath(superior, 'Falls ein Typ zutrifft')];
  return { verdict: 'unsettled', reason: TEXTS.doubted(labels(doubted)), anchor: 'rat-zweifel', drafts };
}
