import type { SubfieldInfo, ValueKind } from '../format/subfields.ts';
import type { Dialect } from '../notations/notation.ts';
import type { Spelling } from '../notations/spelling.ts';
import type { Change } from '../record/change.ts';
import type { Field, Span, Subfield } from '../record/model.ts';
import type { Body, KnownField } from './body.ts';
import type { Chain, ChainLink } from './chain.ts';

export { messages } from './messages.ts';

/** `error`: certainly wrong. `warning`: the guideline asks for something else. `info`: a person must judge. */
export type Severity = 'error' | 'warning' | 'info';
export type Profile = 'gnd-2012' | 'rda';
export type Topic = 'format' | 'codes' | 'numbering' | 'subordination' | 'name-change' | 'top-organ';

/** A sentence of a guideline or of today's rules, by the page's name and the sentence's anchor; or the GND's format. */
export type RuleSource = { guideline: string; anchor: string } | { today: string; anchor: string } | 'format';

export interface ProposedFix {
  title: string;
  changes: readonly Change[];
  /** Proposes the fix as safe, since no cataloguer would decide otherwise. The engine has the last word. */
  safe?: boolean;
}

export interface Report {
  /** The field at fault, if there is one. */
  field: Field | undefined;
  /** What to mark, if not the whole field: a subfield's value, or any span. */
  subfield?: Subfield;
  at?: Span;
  /** The tag that the finding is about, if it is not the marked field's. */
  about?: string;
  /** A sentence of the rule's guideline that fits this finding better than the rule's own. */
  anchor?: string;
  message: string;
  /** A milder severity than the rule's own, for a doubtful case. */
  atMost?: Severity;
  /** The field does not say what was meant, so later stages report nothing on it. */
  misreads?: boolean;
  /** A function, because the command checks millions of records and shows no fixes. */
  fixes?: () => ProposedFix[];
}

/** A subfield that is not empty. It has no row if the table lacks it. */
export interface Value extends KnownField {
  subfield: Subfield;
  row: SubfieldInfo | undefined;
}

export interface RuleContext {
  body: Body;
  profile: Profile;
  spell: Spelling;
  /** What the format allows where the notations differ. */
  dialect: Pick<Dialect, 'family' | 'knows' | 'defines' | 'repeats' | 'indicatorsOf' | 'filingMark'>;
  report(report: Report): void;
}

/** What a message calls a record of the input, which are counted from 0. */
export type RecordNamer = (record: number) => string;

export interface ChainReport {
  link: ChainLink;
  message: string;
  /** Fixes to the record at the link's other end, made from the linking one. */
  fixes?: (source: Body) => ProposedFix[];
}

export interface Rule {
  /** Public: never renamed. */
  id: string;
  topic: Topic;
  title: string;
  /** The highest severity that the rule reports in each profile. */
  severity: Readonly<Record<Profile, Severity | 'off'>>;
  source: RuleSource;
  /** What holds today on the same matter, on a page under /heute/. Findings lead there under the RDA profile. */
  today?: { page: string; anchor: string };
  /** When the rule proposes a fix as safe, in German after „Die Korrektur ist sicher“. Without it, none is. */
  safeFix?: string;
  /** The letters of further record types that the rule reads. */
  alsoFor?: readonly string[];
  /** Whether it reports on lines and records that could not be read. */
  seesUnread?: boolean;
  /** Judges one record. */
  check?(context: RuleContext): void;
  /** Which values `checkValue` gets, if not all. */
  visits?(row: SubfieldInfo | undefined): boolean;
  /** What these values must hold. It is joined with other rules' patterns: short, without flags or back-references. */
  matching?: RegExp;
  checkValue?(context: RuleContext, value: Value): void;
  /** Judges the links between records, once all are read. */
  checkChain?(chain: Chain, nameOf: RecordNamer): Iterable<ChainReport>;
}

/** Rules in named groups, earliest first. The order within a group changes no finding. */
export type Stages = Readonly<Record<string, readonly Rule[]>>;

export const ofKind =
  (kind: ValueKind): Required<Rule>['visits'] =>
  (row) =>
    row?.kind === kind;

/** The fix that gives a subfield another value. */
export function newValue(
  subfield: Subfield,
  value: string,
  { title = `In ${value} ändern`, safe = false } = {},
): ProposedFix {
  return { title, safe, changes: [{ kind: 'set-value', subfield, value }] };
}

export function always(severity: Severity): Rule['severity'] {
  return { 'gnd-2012': severity, rda: severity };
}

export function onlyRda(severity: Severity): Rule['severity'] {
  return { 'gnd-2012': 'off', rda: severity };
}
