import type { Severity } from '../../../rules-core/entries/records.ts';
import { isClean, isDone, isOpen, type Row, spellings } from '../batch/rows.ts';

export type RecordKind =
  'all' | 'found' | Severity | 'unlinked' | 'changed' | 'aside' | 'clean' | 'skipped' | 'damaged';

export interface Filter {
  text: string;
  kind: RecordKind;
  /** Empty for any rule. */
  rule: string;
}

/** The records that are open, and those that have been seen to. */
export const TO_DO: Filter = { text: '', kind: 'found', rule: '' };

function isOfKind(row: Row, { kind, rule }: Filter): boolean {
  const { tallies, skipped, damage, aside, isChanged = false } = row;
  const ofRule = rule ? tallies.filter((tally) => tally.rule === rule) : tallies;
  if (rule && ofRule.length === 0) return false;
  switch (kind) {
    case 'all':
      return true;
    case 'found':
      return isOpen(row) || isDone(row);
    case 'unlinked':
      return row.placeholders > 0;
    case 'changed':
      return isChanged;
    case 'aside':
      return aside > 0;
    case 'clean':
      return isClean(row);
    case 'skipped':
      return skipped !== undefined;
    case 'damaged':
      return damage !== undefined;
    default:
      return ofRule.some(({ severity }) => severity === kind);
  }
}

/** The rows that hold every word in their name or GND number, or whose place in the file is the number typed. */
export function filterRows(rows: readonly Row[], filter: Filter): Row[] {
  const text = filter.text.replace(/\(DE-588\)/gi, ' ').trim();
  const sought = text.split(/\s+/).map(spellings);
  const place = /^\d[\d.]*$/.test(text) ? Number(text.replaceAll('.', '')) : undefined;
  const holdsText = ({ record, words }: Row): boolean =>
    record === place || sought.every(([plain, folded]) => words.includes(plain) || words.includes(folded));
  return rows.filter((row) => isOfKind(row, filter) && holdsText(row));
}
