// What a row of the table says.
import type { SubfieldInfo } from './subfields.ts';

export type FieldKind =
  /** Holds a name. */
  | 'name'
  /** Links to another record and carries its name. */
  | 'relation'
  /** Holds one or more values, which PICA3 joins by semicolons. */
  | 'list'
  | 'other';

/** What no row can say. Each dialect has a small function for the forms that it writes in a way of its own. */
export type FormName = 'period' | 'person' | 'work' | 'reference' | 'activity' | 'dewey' | 'old-heading';

export interface FieldRow {
  /** The number in PICA3, which is also the neutral tag. */
  tag: string;
  label: string;
  picaPlus: string;
  /** The tags in MARC and Aleph, if not PICA3's. Empty where no source confirms one. */
  marc?: string;
  aleph?: string;
  /** Earlier or other tags that are read too. */
  also?: { pica3?: string; picaPlus?: string; marc?: string; aleph?: string };
  kind?: FieldKind;
  /** The first is the main one, which PICA3 writes without a mark. With none, the field is never judged. */
  subfields: readonly SubfieldInfo[];
  /** The letters of the record types that may have the field, if not all. */
  types?: string;
  once?: boolean;
  /** A full record needs the field; with `subset`, only in that subset. `what` names it in a sentence. */
  required?: { what: string; subset?: string; evenInReference?: boolean };
  /** Who writes the field, if no cataloguer of the GND does: the system or one network. */
  writtenBy?: 'system' | 'local';
  forms?: readonly FormName[];
  /** In PICA3: every subfield has its mark. */
  marked?: boolean;
  /** In PICA3: after all the others, the last subfield takes the rest of the line, dollars included. */
  endsInText?: boolean;
  /** In PICA3: the subfield that stands before the main one, and what ends it, as in `gkd/16324484-4`. */
  lead?: { code: string; end: string };
  /** In MARC: what each indicator may be, the usual first. Blank if absent. */
  indicators?: readonly [string, string];
  /** In MARC: the fixed $2. */
  marcSource?: string;
  /** In MARC: further subfields that PICA does not have. */
  marcOnly?: string;
  /** In MARC: each value of the list is a field of its own. */
  marcEach?: boolean;
  /** Where MARC does not simply use a field of its own: what stands after the tag. */
  marcDetail?: string;
}
