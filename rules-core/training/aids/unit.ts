// What both ways through „Selbstständig oder unselbstständig?“ ask and answer.
import { draftRecord } from '../../drafting/draft-record.ts';
import type { Facts, Name } from '../../drafting/facts.ts';
import { readPlaceName } from '../../names/place-name.ts';
import { withoutSuperior } from '../../names/superior-in-name.ts';
import { readTypedName } from '../../names/typed-name.ts';
import type { WritableNotation } from '../../notations/notation.ts';
import { displayName, levelText, looseText, nameLevels } from '../../record/names.ts';
import { CITY_TITLE, withoutParliament } from './government.ts';
import type { Proposal } from './proposal.ts';

/** `territory`: its name starts with one. `authority`: a government body under its own name. */
export type SuperiorKind = 'body' | 'authority' | 'university' | 'territory' | 'religious';
export type Reply = 'yes' | 'no' | 'doubt';

export interface UnitAnswers {
  name: string;
  superior: string;
  /** What the superior is, or is part of. */
  superiorKind: SuperiorKind;
  /** What is left of the name without the superior's. */
  rest: string;
}

export interface UnitAdvice {
  /** `open`: an answer is missing. `unsettled`: the answers do not decide. */
  verdict: 'open' | 'unsettled' | 'subordinate' | 'independent';
  reason: string;
  /** The answer to ask for next, while the verdict is `open`. */
  asks?: string;
  /** The passage that decides. */
  anchor?: string;
  drafts: Proposal[];
}

export const open = (asks: string, reason: string): UnitAdvice => ({ verdict: 'open', reason, asks, drafts: [] });

export const readSuperior = (typed: string, kind: string | undefined): Name =>
  kind === 'territory' ? readPlaceName(typed) : readTypedName(typed);

export function propose(title: string, facts: Facts, notation: WritableNotation): Proposal {
  return { title, text: draftRecord(facts, notation).text, facts };
}

/** A proposal for `rest`, where the name holds the superior's whole name or that of one of its levels. */
export function proposeRest(name: string, superior: string): string | undefined {
  const [own, above] = [readTypedName(name), readTypedName(superior)];
  const [unit, ...higher] = nameLevels(own).reverse();
  if (unit && higher.length > 0) return displayName({ subfields: unit });
  // Behind the superior's name, a qualifier that repeats it says nothing.
  const bare = own.filter(
    ({ code, value }) => code !== 'g' || looseText(value) !== looseText(displayName({ subfields: above })),
  );
  if (bare.length < own.length) return displayName({ subfields: bare });
  const text = levelText(own).replace(CITY_TITLE, '');
  const sought = [above, ...nameLevels(above).reverse()].map((parts) => levelText(parts).replace(CITY_TITLE, ''));
  return withoutParliament(text) ?? sought.map((level) => withoutSuperior(text, level)).find(Boolean);
}
