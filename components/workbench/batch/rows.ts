// What the page keeps of a checked file: one small row a record.
import { type Field, isOpenLink, SEVERITIES, type Severity } from '../../../rules-core/entries/records.ts';
import { fold, withoutAccents } from '../../search/fold.ts';

export interface Tally {
  rule: string;
  severity: Severity;
  count: number;
}

export interface FindingAcross extends Omit<Tally, 'count'> {
  record: number;
  /** The other record. */
  partner: number;
  message: string;
  isAside: boolean;
}

export interface Row {
  /** Counts from 1. */
  record: number;
  id: string | undefined;
  name: string | undefined;
  skipped: string | undefined;
  isExcerpt: boolean;
  /** For a record that could not be read whole: where and why. */
  damage: string | undefined;
  /** Name and number, as the filter looks at them. */
  words: string;
  /** Its open findings. */
  tallies: Tally[];
  /** How many findings are set aside. */
  aside: number;
  /** How many of its links still lack their number. */
  placeholders: number;
  /** Its findings across records, as of the last check of the whole file. */
  across: FindingAcross[];
  isChanged?: boolean;
}

/** The plain spelling too, because the beginning of a word may fold otherwise than the whole. */
export function spellings(text: string): [plain: string, folded: string] {
  return [withoutAccents(text).toLowerCase(), fold(text)];
}

export function wordsOf(name = '', id = ''): string {
  return `${spellings(name).join(' ')} ${id.toLowerCase()}`;
}

export function nameOf({ name, damage }: Row): string {
  return name ?? (damage ? 'Beschädigter Datensatz' : 'Ohne Namen');
}

export function placeholdersIn(fields: readonly Field[]): number {
  return fields.filter(({ subfields }) => subfields.some(isOpenLink)).length;
}

/** Something is left to do. Setting findings aside does not fill a placeholder. */
export function isOpen({ tallies, placeholders }: Row): boolean {
  return tallies.length > 0 || placeholders > 0;
}

/** The reader has seen to it, and nothing is left. */
export function isDone(row: Row): boolean {
  return !isOpen(row) && (row.isChanged === true || row.aside > 0);
}

export function isClean(row: Row): boolean {
  return !isOpen(row) && row.aside === 0 && !row.skipped;
}

export type Counts = Record<Severity, number>;

export function tallyUp(tallies: Tally[], { rule, severity }: Omit<Tally, 'count'>): void {
  const known = tallies.find((tally) => tally.rule === rule && tally.severity === severity);
  if (known) known.count += 1;
  else tallies.push({ rule, severity, count: 1 });
}

export function talliesOf(findings: readonly Omit<Tally, 'count'>[]): Tally[] {
  const tallies: Tally[] = [];
  for (const finding of findings) tallyUp(tallies, finding);
  return tallies;
}

export function countsOf(tallies: readonly Tally[]): Counts {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity, count } of tallies) counts[severity] += count;
  return counts;
}

export function gravest(counts: Counts): Severity | undefined {
  return SEVERITIES.find((severity) => counts[severity] > 0);
}
