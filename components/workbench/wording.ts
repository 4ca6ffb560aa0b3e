import type { FilePlace } from '../../rules-core/entries/files.ts';
import { counted, germanNumber, SEVERITIES, SEVERITY_LABELS, type Severity } from '../../rules-core/entries/records.ts';

/** `1 Fehler, 2 Hinweise`. */
export function countedFindings(counts: Readonly<Record<Severity, number>>): string {
  return SEVERITIES.filter((severity) => counts[severity] > 0)
    .map((severity) => counted(counts[severity], SEVERITY_LABELS[severity]))
    .join(', ');
}

export function placeInWords({ line, column }: FilePlace): string {
  return `Zeile ${germanNumber(line)}, Spalte ${germanNumber(column)}`;
}

export const WHAT_IS_SAFE = 'Hier gibt es nichts abzuwägen. Alle anderen Befunde bleiben Ihrem Urteil überlassen.';

export function countedPlaceholders(count: number): string {
  return counted(count, { one: 'Verknüpfung ohne Nummer', many: 'Verknüpfungen ohne Nummer' });
}
