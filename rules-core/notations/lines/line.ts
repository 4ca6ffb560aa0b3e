// What the readers of all line notations do alike.
import { createField, type Field } from '../../record/model.ts';
import { holdsName } from '../../vocabulary/fields.ts';
import { addProblem, type LineScan } from './marks.ts';

/** A line that is no field. */
export function unreadableLine(scan: LineScan, sample: string): Field {
  const { line, offset } = scan;
  const message = /^\d{3}[^\d\s]/.test(line)
    ? `Nach der Feldnummer ${line.slice(0, 3)} fehlt das Leerzeichen.`
    : `Diese Zeile ist kein Feld. Ein Feld beginnt mit einer dreistelligen Feldnummer, zum Beispiel „${sample}“.`;
  addProblem(scan, 0, line.length, message);
  return createField('', '', [], offset, offset + line.length);
}

/** Reports a `<<` that is left in a name after all closed pairs were read. */
export function checkAngleMarks(scan: LineScan, field: Field): void {
  const open = holdsName(field.writtenTag)
    ? field.subfields.find(({ value }) => /<<(?!.*>.*>)/.test(value.slice(0, 500)))
    : undefined;
  if (!open) return;
  const message =
    'Die Nichtsortierzeichen sind nicht geschlossen. Ergänzen Sie >> nach dem Wort, das nicht sortiert werden soll.';
  scan.problems.push({ from: open.valueFrom, to: open.valueTo, message });
}
