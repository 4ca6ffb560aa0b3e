import { type FileForm, formOf, TextStore } from '../../../rules-core/entries/files.ts';
import type { Piece } from './jobs.ts';
import { type Row, tallyUp } from './rows.ts';

export interface FileReport {
  rows: Row[];
  /** Each record as the file has it. */
  sources: TextStore;
  form?: FileForm;
  /** Why the file is not whole. */
  gaps: string[];
}

export function emptyReport(): FileReport {
  return { rows: [], sources: new TextStore(), gaps: [] };
}

/** Adds what the worker has sent. */
export function collect(report: FileReport, piece: Piece): void {
  if (piece.kind === 'form') Object.assign(report, { form: formOf(piece), gaps: piece.gaps });
  if (piece.kind === 'rows') {
    for (const row of piece.rows) report.rows.push(row);
    for (const source of piece.sources) report.sources.add(source);
  }
  if (piece.kind !== 'across') return;
  for (const finding of piece.findings) {
    const row = report.rows[finding.record - 1];
    if (!row) continue;
    if (finding.isAside) row.aside += 1;
    else tallyUp(row.tallies, finding);
    row.across.push(finding);
  }
}
