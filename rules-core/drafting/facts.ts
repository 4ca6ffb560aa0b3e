// What is known of a body before it has a record. Any fact may be missing, and an empty text counts as missing.
import type { Profile } from '../engine/rule.ts';
import { readTypedName } from '../names/typed-name.ts';
import type { FieldData, SubfieldData } from '../record/model.ts';

export type Name = readonly SubfieldData[];
/** A name's subfields, or the name as a person types it: „Bonn. Bauamt“, `Bonn$bBauamt` or a whole 110 line. */
export type GivenName = Name | string;

export const nameOf = (given: GivenName = ''): Name => (typeof given === 'string' ? readTypedName(given) : given);

/** The record that a link leads to. PICA3 links by the IDN, the other notations by the GND number. */
export interface Target {
  name: GivenName;
  idn?: string | undefined;
  id?: string | undefined;
}

export const KINDS = {
  general: { codes: ['kiz'], label: 'Verein, Hochschule, Institut oder andere Körperschaft' },
  organ: { codes: ['kio'], label: 'Organ einer Gebietskörperschaft, etwa Amt, Ministerium oder Parlament' },
  firm: { codes: ['kif'], label: 'Firma' },
  music: { codes: ['kim'], label: 'Chor, Orchester oder andere musikalische Körperschaft' },
  project: { codes: ['kip'], label: 'Projekt oder Programm' },
  religious: { codes: ['kir'], label: 'Religiöse Körperschaft' },
  diocese: { codes: ['kir', 'kiv'], label: 'Religiöse Verwaltungseinheit' },
  fictitious: { codes: ['kxz'], label: 'Fiktive Körperschaft' },
} as const;

export type Kind = keyof typeof KINDS;

interface AllFacts {
  /** A whole record has its type and its rules. Without this, the draft is an excerpt. */
  isWhole: boolean;
  profile: Profile;
  /** The preferred name. */
  name: GivenName;
  /** The name as found, where the preferred name was formed from it. */
  foundName: GivenName;
  /** The body's name without its superior's, where it stands under its own name all the same. */
  unit: GivenName;
  /** Leaves the legal form out of `name`, and keeps the unchanged form as a variant. */
  omitsLegalForm: boolean;
  /** For a stand-in of a record that exists, whose variants are not known. */
  omitsVariants: boolean;
  kind: Kind;
  /** The next-higher body. `isTerritory`: its name starts with a territory. */
  superior: Target & { isTerritory?: boolean | undefined };
  seat: Target;
  /** Codes such as `XA-DE-BY` or `DE-BY`, parted by semicolons. */
  country: string;
  begin: string;
  end: string;
  abbreviation: string;
  otherNames: readonly GivenName[];
  predecessors: readonly Target[];
  successors: readonly Target[];
  source: { title?: string | undefined; address?: string | undefined; date?: string | undefined };
  level: string;
  /** `f`, `s` or `f;s`. */
  subset: string;
  /** The GND's subject categories, which subset `s` needs. */
  category: string;
  /** Fields that another record hands on. */
  inherited: readonly FieldData[];
}

export type Facts = { [Fact in keyof AllFacts]?: AllFacts[Fact] | undefined };
