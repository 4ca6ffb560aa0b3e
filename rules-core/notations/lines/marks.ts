// Subfield marks inside a line: finding them, and keeping a value from looking like one.
import { readAngleMarks, writeAngleMarks } from '../../record/filing.ts';
import { createSubfield, type Problem, type Subfield } from '../../record/model.ts';

export type Mark = '$' | '$$' | 'ƒ' | '‡' | '|';

const CODE = /[a-zA-Z0-9]/;
const DOLLAR = '{dollar}';
/** An address may hold a dollar. There it is a mark only beside a blank or before a code that a source can have. */
const MARK_IN_ADDRESS = /\$(?:[abuv]|\w\s)|(?<=\s)\$/y;
/** Even then, `…/$value` reads more like a path than like a subfield. */
const PATH_SEGMENT = /(?<=[/?&=])\$(?!u[a-z]+:)[a-z]{4}[!-#%-~]*(?:\$|$)/y;
/** In Alma a single dollar is text, unless it is plainly meant as a mark. */
export const STRAY_MARK = /(?<=\s)\$(?=[a-z049]\s)/;

function isMarkInAddress(line: string, at: number): boolean {
  MARK_IN_ADDRESS.lastIndex = at;
  PATH_SEGMENT.lastIndex = at;
  return MARK_IN_ADDRESS.test(line) && !PATH_SEGMENT.test(line);
}

/** Where the value that starts at `start` ends: at the next mark or with the line. */
export function valueEnd(line: string, start: number, mark: Mark, code: string): number {
  for (let at = line.indexOf(mark, start); at >= 0; at = line.indexOf(mark, at + 1)) {
    if (mark === '$$') {
      if (line[at + 2] !== '$') return at;
    } else if (line[at + 1] === mark) at += 1;
    else if (mark !== '$' || code !== 'u' || isMarkInAddress(line, at)) return at;
  }
  return line.length;
}

function unescapeValue(text: string, mark: Mark): string {
  return readAngleMarks(mark === '$$' ? text.replaceAll(DOLLAR, '$') : text.replaceAll(mark + mark, () => mark));
}

export function escapeValue(value: string, mark: Mark, code: string): string {
  const text = writeAngleMarks(value).replace(/[\s\u0085]+/g, (gap) =>
    /[\n\r\u2028\u2029\u0085]/.test(gap) ? ' ' : gap,
  );
  if (mark === '$$') return text.includes('$$') || STRAY_MARK.test(` ${text} `) ? text.replaceAll('$', DOLLAR) : text;
  const safe = code === 'u' && !/\$\$|^\$|\$.?$/.test(text) && valueEnd(text, 0, mark, code) === text.length;
  return safe ? text : text.replaceAll(mark, () => mark + mark);
}

/** One line with what is needed to read it. */
export interface LineScan {
  line: string;
  /** The offset of the line in the text. */
  offset: number;
  mark: Mark;
  problems: Problem[];
}

export function addProblem(scan: LineScan, from: number, to: number, message: string): void {
  scan.problems.push({ from: scan.offset + from, to: scan.offset + to, message });
}

/** The subfield whose mark stands at `from` and whose value lies between `start` and `end`. */
export function subfieldAt(scan: LineScan, code: string, from: number, start: number, end: number): Subfield {
  const padded = scan.line.slice(start, end);
  const text = padded.trim();
  const valueFrom = scan.offset + (text ? end - padded.trimStart().length : start);
  return createSubfield(code, unescapeValue(text, scan.mark), scan.offset + from, valueFrom, valueFrom + text.length);
}

/** Reads marked subfields from `start`, where a mark stands, to the end of the line. */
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
      const message = `Auf das Zeichen ${mark} muss unmittelbar ein Unterfeldcode folgen: ein Buchstabe oder eine Ziffer. Ergänzen Sie den Code oder löschen Sie das Zeichen.`;
      addProblem(scan, at, codeAt, message);
    }
    at = end;
  }
}
