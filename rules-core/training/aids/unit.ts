// What both ways through „Selbstständig oder unselbstständig?“ ask and answer.

import { independentForm } from '../../engine/drafts.ts';
import { withoutSuperior } from '../../names/superior-in-name.ts';
import type { WritableNotation } from '../../notations/notation.ts';
import type { FieldData, SubfieldData } from '../../record/model.ts';
import { displayName, exactKey, levelText, nameLevels } from '../../record/names.ts';
import { type Name, type Proposal, writeRecords } from './draft.ts';
import { readTypedName } from './typed-name.ts';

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
  /** `open`: an answer is missing. `unsettled`: our sources do not decide. */
  verdict: 'open' | 'unsettled' | 'subordinate' | 'independent';
  reason: string;
  /** The passage that decides. */
  anchor?: string;
  drafts: Proposal[];
}

export const open = (reason: string): UnitAdvice => ({ verdict: 'open', reason, drafts: [] });

/** A proposal for `rest`, where the name holds the superior's whole name or that of its lowest level. */
export function proposeRest(name: string, superior: string): string | undefined {
  const [own, above] = [readTypedName(name), readTypedName(superior)];
  const [unit, ...higher] = nameLevels(own).reverse();
  if (unit && higher.length > 0) return displayName({ subfields: unit });
  const sought = [above, ...nameLevels(above).slice(-1)];
  return sought.map((parts) => withoutSuperior(levelText(own), levelText(parts))).find(Boolean);
}

export function under(superior: Name, unit: Name): SubfieldData[] {
  return [...superior, ...unit.map(({ code, value }) => ({ code: code === 'a' ? 'b' : code, value }))];
}

/** The variant of a subordinate name: the name as found if that holds the superior's, else one formed with a qualifier. */
export function independentVariant(found: Name, unit: Name, preferred: Name): Name {
  const isFoundAlone = exactKey(unit) !== exactKey(found) && nameLevels(found).length === 1;
  return isFoundAlone ? found : independentForm(preferred).subfields;
}

export function writeUnit(fields: readonly FieldData[], kind: SuperiorKind, notation: WritableNotation): string {
  // MARC marks a name that starts with a territory, and takes that from the entity code.
  return writeRecords([fields], notation, kind === 'territory' ? ['kio'] : []);
}
