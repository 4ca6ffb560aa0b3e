import { type FileForm, formOf, TextStore } from '../../../rules-core/entries/files.ts';
import type { JobOutput } from './jobs.ts';
import { type Row, tallyUp } from './rows.ts';

export interface FileReport {
  rows: Row[];
  sources: TextStore;
  form?: FileForm;
  /** Why the file is not whole. */
  gaps: string[];
}

export function emptyReport(): FileReport {
  return { rows: [], sources: new TextStore(), gaps: [] };
}

export function collect(report: FileReport, output: JobOutput): void {
  if (output.kind === 'form') Object.assign(report, { form: formOf(output), gaps: output.gaps });
  if (output.kind === 'rows') {
    for (const row of output.rows) report.rows.push(row);
    for (const source of output.sources) report.sources.add(source);
  }
  if (output.kind !== 'across') return;
  for (const finding of output.findings) {
    const row = report.rows[finding.record - 1];
    if (!row) continue;
    if (finding.isAside) row.aside += 1;
    else tallyUp(row.tallies, finding);
    row.across.push(finding);
  }
}
