import type { RecordResult } from '../../rules-core/entries/checking.ts';
import { counted, RECORDS, SEVERITIES, SEVERITY_LABELS, type Severity } from '../../rules-core/entries/records.ts';

/** `none`: nothing was checked, or not all of it. That is never shown as "all fine". */
export type Tone = Severity | 'ok' | 'none';

export interface Summary {
  tone: Tone;
  text: string;
}

export const EXCERPTS = { one: 'Auszug', many: 'Auszüge' };

/** `wantsWhole`: the reader is making a record, and an excerpt is none yet. */
export function summarize(records: readonly RecordResult[], wantsWhole = false): Summary {
  if (records.length === 0) return { tone: 'none', text: 'Kein Datensatz: Es gibt nichts zu prüfen' };
  const findings = records.flatMap((record) => record.findings);
  const counts = SEVERITIES.map((severity) => ({
    severity,
    count: findings.filter((finding) => finding.severity === severity).length,
  })).filter(({ count }) => count > 0);
  const parts = counts.map(({ severity, count }) => counted(count, SEVERITY_LABELS[severity]));
  const skipped = records.filter((record) => record.skipped).length;
  if (skipped > 0) parts.push(`${counted(skipped, RECORDS)} nicht geprüft`);
  if (parts.length > 0) return { tone: counts[0]?.severity ?? 'none', text: parts.join(', ') };
  const excerpts = records.filter(({ excerpt }) => excerpt).length;
  if (excerpts === 0) return { tone: 'ok', text: 'Keine Befunde' };
  const isMixed = wantsWhole && excerpts < records.length;
  const text = isMixed ? `Keine Befunde, aber ${counted(excerpts, EXCERPTS)}` : 'Keine Befunde in diesem Auszug';
  return { tone: wantsWhole ? 'none' : 'ok', text };
}
