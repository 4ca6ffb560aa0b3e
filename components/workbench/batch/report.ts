import type { Piece } from './jobs.ts';
import { type FileReport, tallyUp } from './rows.ts';
import { placeInWords } from './to-rows.ts';

export function emptyReport(): FileReport {
  return { rows: [], notation: 'pica3', form: '' };
}

/** Adds what the worker has sent. */
export function collect(report: FileReport, piece: Piece): void {
  if (piece.kind === 'form') Object.assign(report, { notation: piece.notation, form: piece.form });
  if (piece.kind === 'rows') for (const row of piece.rows) report.rows.push(row);
  if (piece.kind !== 'across') return;
  for (const { record, findings } of piece.reports) {
    const row = report.rows[record - 1];
    if (!row) continue;
    row.across ??= [];
    for (const finding of findings) {
      const { rule, severity } = finding;
      const message = `${finding.message} (In der Datei: ${placeInWords(finding)}.)`;
      tallyUp(row.tallies, finding);
      row.across.push({ rule, severity, message, from: 0, to: 0, fixes: [] });
    }
  }
}
