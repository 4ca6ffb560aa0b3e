import { type Counts, countsOf, type Row } from './rows.ts';

export interface RuleSummary {
  rule: string;
  counts: Counts;
  total: number;
}

export interface FileSummary {
  skipped: number;
  damaged: number;
  /** Records that were checked and have no finding. */
  clean: number;
  counts: Counts;
  /** The most frequent first. */
  rules: RuleSummary[];
}

export function summarizeRows(rows: readonly Row[]): FileSummary {
  const summary = { skipped: 0, damaged: 0, clean: 0, counts: countsOf([]) };
  const rules = new Map<string, RuleSummary>();
  for (const { skipped, damage, tallies } of rows) {
    if (skipped) summary.skipped += 1;
    else if (damage) summary.damaged += 1;
    else if (tallies.length === 0) summary.clean += 1;
    for (const { rule, severity, count } of tallies) {
      const ofRule = rules.get(rule) ?? { rule, counts: countsOf([]), total: 0 };
      rules.set(rule, ofRule);
      ofRule.counts[severity] += count;
      ofRule.total += count;
      summary.counts[severity] += count;
    }
  }
  return { ...summary, rules: [...rules.values()].sort((a, b) => b.total - a.total || a.rule.localeCompare(b.rule)) };
}
