import { type Counts, countsOf, isClean, isDone, isOpen, type Row } from '../batch/rows.ts';

export interface RuleSummary {
  rule: string;
  counts: Counts;
  total: number;
}

export interface FileSummary {
  records: number;
  skipped: number;
  damaged: number;
  excerpts: number;
  /** Records that were checked and have no finding. */
  clean: number;
  /** Records with open findings or placeholders. */
  open: number;
  done: number;
  changed: number;
  placeholders: number;
  /** Findings that are set aside. */
  aside: number;
  counts: Counts;
  /** The most frequent first. */
  rules: RuleSummary[];
}

export function summarizeRows(rows: readonly Row[]): FileSummary {
  const summary = { skipped: 0, damaged: 0, clean: 0, open: 0, done: 0, changed: 0, aside: 0, counts: countsOf([]) };
  let [placeholders, excerpts] = [0, 0];
  const rules = new Map<string, RuleSummary>();
  for (const row of rows) {
    const { skipped, damage, tallies, aside, isChanged } = row;
    if (skipped) summary.skipped += 1;
    else if (damage) summary.damaged += 1;
    else if (isClean(row)) summary.clean += 1;
    if (isOpen(row)) summary.open += 1;
    if (isDone(row)) summary.done += 1;
    if (isChanged) summary.changed += 1;
    if (row.isExcerpt) excerpts += 1;
    placeholders += row.placeholders;
    summary.aside += aside;
    for (const { rule, severity, count } of tallies) {
      const ofRule = rules.get(rule) ?? { rule, counts: countsOf([]), total: 0 };
      rules.set(rule, ofRule);
      ofRule.counts[severity] += count;
      ofRule.total += count;
      summary.counts[severity] += count;
    }
  }
  return {
    ...summary,
    placeholders,
    excerpts,
    records: rows.length,
    rules: [...rules.values()].sort((a, b) => b.total - a.total || a.rule.localeCompare(b.rule)),
  };
}
