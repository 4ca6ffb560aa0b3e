// Subfield marks inside a line: finding them, and keeping a value from looking like one.
import { readAngleMarks, writeAngleMarks } from '../../record/filing.ts';

export type SubfieldMark = '$' | '$$' | 'ƒ' | '‡' | 'ǂ' | '|';
/** The characters of all marks, for a character class. */
export const MARK_SIGNS = '$ƒ‡ǂ|';

const ADDRESS = 'u';
const SPELT_DOLLAR = '{dollar}';
const LINE_END = /[\n\v\f\r\u2028\u2029\u0085]/;

const anyOf = (flags: string, ...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), flags);

/** An address may hold a dollar. It is a mark only in these places. */
const MARK_IN_ADDRESS = anyOf(
  'y',
  /(?<=\s)\$|\$\w\s/, // beside a blank
  /\$[abuv]/, // before a text or a further address
  /\$[S5][A-Z]{2}/, // before an ISIL
  /\$[2A][a-z]{3}|\$4[=~]/, // before a code
);
/** Even there, `…/$value` reads more like a path than like a subfield. */
const PATH_SEGMENT = /(?<=[/?&=])\$(?!u[a-z]+:)[a-z]{4}[!-#%-~]*(?:\$|$)/y;

/** In a name, any sign is a mark beyond doubt in these places. */
const MARK_IN_NAME = anyOf(
  'gu',
  /(?<=\s)(?:\$\$?|[ƒ‡ǂ|])(?=[a-z049]\s)/, // with a code between blanks
  /(?<!\$)(?:\$\$?|[ƒ‡ǂ|])(?=4\s?[a-z]{4}\b|[abg]\s?\p{Lu}|n\s?\d)/u, // with a code and what its value starts with
);
/** A note may hold a price or a table, so only Alma's mark counts there. */
const MARK_IN_NOTE = /(?<=\s)\$\$(?=[a-z049]\s|a)/g;

const MARK_AFTER_TEXT = anyOf(
  'u',
  /[ƒ‡](?=\w)|(?<!\$)\$(?=\w)/,
  /ǂ(?=[a-z\d])/, // before a capital it is a letter, as in ǂKhomani
  /(?<=\s)\$\$(?=\w\s)/, // without the blanks it is an escaped dollar
  /\|(?=4\s?[a-z]{4}\b|[bg]\s?\p{Lu}|n\s?\d)/u, // a bar may be part of a name
);

export interface PlacedMark {
  at: number;
  mark: SubfieldMark;
}

/** The first sign in a line that is plainly meant as a mark, though the text has another. */
export function foreignMarkIn(line: string, own: SubfieldMark, isName: boolean): PlacedMark | undefined {
  if (own === '$' && !/\$\$|[ƒ‡ǂ|]/.test(line)) return undefined;
  // Where the mark is ƒ, WinIBW shows a linked name with dollars.
  const allowsDollar = own === 'ƒ' && line.includes('!');
  for (const { 0: sign, index } of line.matchAll(isName ? MARK_IN_NAME : MARK_IN_NOTE))
    if (sign !== own && !(allowsDollar && sign === '$')) return { at: index, mark: sign as SubfieldMark };
  return undefined;
}

/** The mark of a line that starts with text. */
export function plainMarkIn(text: string): SubfieldMark | undefined {
  return MARK_AFTER_TEXT.exec(text)?.[0] as SubfieldMark | undefined;
}

function isMarkInAddress(line: string, at: number): boolean {
  MARK_IN_ADDRESS.lastIndex = at;
  PATH_SEGMENT.lastIndex = at;
  return MARK_IN_ADDRESS.test(line) && !PATH_SEGMENT.test(line);
}

/** Where the value that starts at `start` ends: at the next mark or with the line. */
export function valueEnd(line: string, start: number, mark: SubfieldMark, code: string): number {
  const mayHoldMark = mark === '$' && code === ADDRESS;
  for (let at = line.indexOf(mark, start); at >= 0; at = line.indexOf(mark, at + 1)) {
    // Of three dollars in Alma, the first belongs to the value. Any other mark, doubled, is the character itself.
    if (mark === '$$' && line[at + 2] === '$') continue;
    if (line[at + 1] === mark) at += 1;
    else if (!mayHoldMark || isMarkInAddress(line, at)) return at;
  }
  return line.length;
}

export function unescapeValue(text: string, mark: SubfieldMark): string {
  const single = mark === '$$' ? text : text.replaceAll(mark + mark, () => mark);
  return readAngleMarks(single.replaceAll(SPELT_DOLLAR, '$'));
}

export function escapeValue(value: string, mark: SubfieldMark, code: string): string {
  const text = writeAngleMarks(value).replace(/[\s\u0085]+/g, (gap) => (LINE_END.test(gap) ? ' ' : gap));
  // A dollar that would be taken for the mark of another notation is spelt out.
  const misleads = code !== ADDRESS && text.includes('$') && foreignMarkIn(` ${text} `, '|', true)?.mark[0] === '$';
  if (misleads || (mark === '$$' && text.includes('$$'))) return text.replaceAll('$', SPELT_DOLLAR);
  const isPlainAddress =
    code === ADDRESS && !/\$\$|^\$|\$.?$/.test(text) && valueEnd(text, 0, mark, code) === text.length;
  return mark === '$$' || isPlainAddress ? text : text.replaceAll(mark, () => mark + mark);
}
