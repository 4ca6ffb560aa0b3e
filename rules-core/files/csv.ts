// CSV for German Excel: a byte order mark, semicolons and CRLF.
import { SEVERITY_LABELS } from '../engine/labels.ts';
import { codePointOf } from '../record/invisible.ts';
import { shortened } from '../wording.ts';
import type { LineChange } from './align.ts';
import type { PlacedFinding, RecordReport } from './check-input.ts';

const ABOUT = ['Datensatz', 'GND-Nummer', 'Name'];

/** A spreadsheet takes these starts for a formula. An apostrophe keeps the cell text. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** Characters that steer a terminal, end a line or turn the direction of what follows. */
export const STEERING = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

function cell(value: string | number | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  const shown = value.replace(STEERING, (character) => `<${codePointOf(character)}>`);
  const text = FORMULA.test(shown) ? `'${shown}` : shown;
  return /[";,]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const row = (values: readonly (string | number | undefined)[]): string => `${values.map(cell).join(';')}\r\n`;

type About = Pick<RecordReport, 'record'> & Partial<Pick<RecordReport, 'id' | 'name'>>;

/** The number has its prefix, because Excel would read `2179-9` as a date. */
function aboutCells({ record, id, name }: About): (string | number | undefined)[] {
  return [record, id && `(DE-588)${shortened(id)}`, name && shortened(name)];
}

export const CSV_HEAD = `\ufeff${row(['Datei', ...ABOUT, 'Schwere', 'Regel', 'Feld', 'Zeile', 'Spalte', 'Meldung'])}`;

export type CsvReport = About & { findings: readonly Omit<PlacedFinding, 'excerpt'>[] };

export function csvRows(file: string, report: CsvReport): string {
  const about = aboutCells(report);
  return report.findings
    .map(({ severity, rule, tag, line, column, message }) =>
      row([file, ...about, SEVERITY_LABELS[severity].one, rule, tag, line, column, message]),
    )
    .join('');
}

export const CHANGES_HEAD = `\ufeff${row([...ABOUT, 'Vorher', 'Nachher'])}`;

export function changeRows(record: About, changes: readonly LineChange[]): string {
  const about = aboutCells(record);
  return changes.map(({ before, after }) => row([...about, before, after])).join('');
}
