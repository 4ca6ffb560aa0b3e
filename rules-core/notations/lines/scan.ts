// Reads the subfields of one line.
import { type Problem, type Subfield, subfieldBetween } from '../../record/model.ts';
import { type SubfieldMark, unescapeValue, valueEnd } from './marks.ts';

const CODE = /[a-zA-Z0-9]/;

export interface LineScan {
  line: string;
  /** The offset of the line in the text. */
  offset: number;
  mark: SubfieldMark;
  problems: Problem[];
}

export function addProblem(scan: LineScan, from: number, to: number, message: string): void {
  scan.problems.push({ from: scan.offset + from, to: scan.offset + to, message });
}

export function subfieldAt(scan: LineScan, code: string, from: number, start: number, end: number): Subfield {
  const subfield = subfieldBetween(scan.line, scan.offset, code, from, start, end);
  subfield.value = subfield.writtenValue = unescapeValue(subfield.value, scan.mark);
  return subfield;
}

export function readMarkedSubfields(scan: LineScan, start: number, subfields: Subfield[]): void {
  const { line, mark } = scan;
  let reported = false;
  for (let at = start; at < line.length; ) {
    const codeAt = at + mark.length;
    const code = line[codeAt] ?? '';
    const valid = CODE.test(code);
    const end = valueEnd(line, valid ? codeAt + 1 : codeAt, mark, code);
    if (valid) subfields.push(subfieldAt(scan, code, at, codeAt + 1, end));
    else if (!reported) {
      reported = true;
      const message =
        `Auf das Zeichen ${mark} muss unmittelbar ein Unterfeldcode folgen: ein Buchstabe oder eine Ziffer. ` +
        'Ergänzen Sie den Code oder löschen Sie das Zeichen.';
      addProblem(scan, at, codeAt, message);
    }
    at = end;
  }
}
