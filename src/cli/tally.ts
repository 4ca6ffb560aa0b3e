// What the summary of a file counts.
import {
  counted,
  germanNumber,
  RECORDS,
  SEVERITIES,
  SEVERITY_LABELS,
  type Severity,
} from '../../rules-core/entries/records.ts';

export type FileTally = Record<Severity | 'records' | 'skipped' | 'ended', number>;

export function emptyTally(): FileTally {
  return { records: 0, skipped: 0, ended: 0, error: 0, warning: 0, info: 0 };
}

/** `skipped` is the sentence that says why the record was not checked. */
export function countRecord(tally: FileTally, skipped: string | undefined): void {
  tally.records += 1;
  if (skipped) tally.skipped += 1;
  if (skipped && /gelöscht|umgelenkt/.test(skipped)) tally.ended += 1;
}

export function recordsIn({ records, skipped, ended }: FileTally): string {
  const reasons = [skipped > ended && 'keine Körperschaft', ended > 0 && 'gelöscht oder umgelenkt'].filter(Boolean);
  const others = skipped ? `, ${germanNumber(skipped)} übersprungen (${reasons.join(', ')})` : '';
  return `${counted(records - skipped, RECORDS)} geprüft${others}`;
}

export function findingsIn(tally: FileTally): string {
  return SEVERITIES.map((severity) => counted(tally[severity], SEVERITY_LABELS[severity])).join(', ');
}
