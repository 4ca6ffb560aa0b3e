// Subfield marks inside a line: finding them, and keeping a value from looking like one.
import { readAngleMarks, writeAngleMarks } from '../../record/filing.ts';
import { createSubfield, type Problem, type Subfield } from '../../record/model.ts';

export type Mark = '$' | '$$' | 'ƒ' | '‡' | 'ǂ' | '|';
/** The characters of all marks, for a character class. */
export const MARK_SIGNS = '$ƒ‡ǂ|';

const CODE = /[a-zA-Z0-9]/;
const DOLLAR = '{dollar}';
/** An address may hold a dollar. There it is a mark only beside a blank or before what may follow an address. */
const MARK_IN_ADDRESS = /\$(?:[abuv]|\w\s|[S5][A-Z]{2}|[2A][a-z]{3}|4[=~])|(?<=\s)\$/y;
/** Even then, `…/$value` reads more like a path than like a subfield. */
const PATH_SEGMENT = /(?<=[/?&=])\$(?!u[a-z]+:)[a-z]{4}[!-#%-~]*(?:\$|$)/y;
/** What makes a sign a mark beyond doubt: a code between blanks, or a code with what its value starts with. */
const SPACED = String.raw`(?<=\s)(?<!\$)(?:\$\$?|[ƒ‡ǂ|])(?=[a-z049]\s)`;
const JOINED = String.raw`(?<!\$)(?:\$\$?|[ƒ‡ǂ|])(?=4\s?[a-z]{4}\b|[abg]\s?\p{Lu}|n\s?\d)`;
const MARK_IN_NAME = new RegExp(`${SPACED}|${JOINED}`, 'gu');
/** A note may hold a price or a table, so only Alma's mark counts there. */
const MARK_IN_NOTE = /(?<=\s)\$\$(?=[a-z049]\s|a)/g;
const OTHER_THAN_DOLLAR = /\$\$|[ƒ‡ǂ|]/;

/** The first sign in a line that is plainly meant as a mark, though the text has another. */
export function strayMarkIn(line: string, mark: Mark, isName: boolean): { at: number; mark: Mark } | undefined {
  // Most lines have no other sign than their own mark.
  if (mark === '$' && !OTHER_THAN_DOLLAR.test(line)) return undefined;
  for (const { 0: sign, index } of line.matchAll(isName ? MARK_IN_NAME : MARK_IN_NOTE)) {
    // Where the mark is ƒ, WinIBW shows a linked name with dollars.
    if (sign !== mark && !(mark === 'ƒ' && sign === '$' && line.includes('!')))
      return { at: index, mark: sign as Mark };
  }
  return undefined;
}

/** The mark of a line that starts with text. A bar may be part of a name, and `$$` an escaped dollar. */
export function plainMarkIn(text: string): Mark | undefined {
  const signs = /[ƒ‡ǂ](?=\w)|(?<!\$)\$(?=\w)|(?<=\s)\$\$(?=\w\s)|\|(?=4\s?[a-z]{4}\b|[bg]\s?\p{Lu}|n\s?\d)/u;
  return signs.exec(text)?.[0] as Mark | undefined;
}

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
  const single = mark === '$$' || !text.includes(mark) ? text : text.replaceAll(mark + mark, () => mark);
  return readAngleMarks(single.includes(DOLLAR) ? single.replaceAll(DOLLAR, '$') : single);
}

export function escapeValue(value: string, mark: Mark, code: string): string {
  const text = writeAngleMarks(value).replace(/[\s\u0085]+/g, (gap) =>
    /[\n\v\f\r\u2028\u2029\u0085]/.test(gap) ? ' ' : gap,
  );
  // A dollar that would be taken for the mark of another notation is spelt out.
  const isStray = code !== 'u' && text.includes('$') && strayMarkIn(` ${text} `, '|', true)?.mark[0] === '$';
  if (isStray || (mark === '$$' && text.includes('$$'))) return text.replaceAll('$', DOLLAR);
  if (mark === '$$') return text;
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
