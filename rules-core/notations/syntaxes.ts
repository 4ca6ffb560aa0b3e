// Every syntax that is read, and how a text shows that it is written in it.

import { alephSequential } from './exports/aleph-sequential.ts';
import { FIELD_END, RECORD_END, SUBFIELD_START } from './exports/delimited.ts';
import { marcEdit } from './exports/marcedit.ts';
import { picaImport } from './exports/pica-import.ts';
import { hasRecordLines, picaLines } from './exports/pica-lines.ts';
import { picaNormalized } from './exports/pica-normalized.ts';
import { PICA_PLUS_TAG, picaPlain } from './exports/pica-plain.ts';
import { iso2709 } from './iso2709/notation.ts';
import { LEADER_PATTERN } from './iso2709/read.ts';
import { detectLineNotation, lineEndOf, winner } from './lines/detect.ts';
import { MARK_SIGNS } from './lines/marks.ts';
import type { LineNotationId, Notation } from './notation.ts';
import { marcXml, picaXml, ppXml } from './xml/notation.ts';

export interface Syntax {
  /** How much the start of a text speaks for the syntax: `CERTAIN`, or the number of lines that look like it. */
  evidence(sample: string): number;
  notation(sample: string, preferred?: LineNotationId): Notation;
}

export const CERTAIN = Number.POSITIVE_INFINITY;

function signature(pattern: string): Syntax['evidence'] {
  const compiled = new RegExp(pattern, 's');
  return (sample) => (compiled.test(sample) ? CERTAIN : 0);
}

const lineStart = (pattern: string): RegExp => new RegExp(String.raw`^(?:[^\S\r\n\u2028\u2029]|>)*${pattern}`, 'gm');

function linesLike(pattern: string): Syntax['evidence'] {
  const compiled = lineStart(pattern);
  return (sample) => sample.match(compiled)?.length ?? 0;
}

const PICA_PLUS_LINE = lineStart(String.raw`${PICA_PLUS_TAG}(?:[ \t\u00a0]*([$ƒ‡|])|\s|$)`);

function picaPlusMark(sample: string): string | undefined {
  return winner([...sample.matchAll(PICA_PLUS_LINE)].flatMap(([, mark]) => (mark ? [[mark, 1] as const] : [])));
}

const XML = '^<[?!a-zA-Z]';
/** XML in which this attribute holds a tag of PICA+. SRU may escape the quotation marks. */
const picaIn = (attribute: string): string =>
  String.raw`(?=${XML}).*?\s${attribute}\s*=\s*(?:["']|&quot;)${PICA_PLUS_TAG}`;
const NORMALIZED_FIELD = `${PICA_PLUS_TAG} ${SUBFIELD_START}`;

/** The four notations that cataloguers type. A text that shows nothing else is taken for one of them. */
export const TYPED: Syntax = {
  evidence: linesLike(String.raw`\d{3}(?:[\s${MARK_SIGNS}!]|$|[\d#_]{1,2}\s*(?:L\s+)?[${MARK_SIGNS}])`),
  notation: detectLineNotation,
};

/** Of two with equal evidence, the first wins. */
export const SYNTAXES: readonly Syntax[] = [
  { evidence: signature(picaIn('tag')), notation: picaXml },
  { evidence: signature(`${picaIn('id')}.*?[<:;]subf\\b`), notation: ppXml },
  { evidence: signature(XML), notation: marcXml },
  { evidence: (sample) => (hasRecordLines(sample) ? CERTAIN : 0), notation: () => picaLines },
  {
    evidence: signature(
      String.raw`^(?:#[^\r\n]*[\r\n]+)*(?:[${RECORD_END}${FIELD_END}]\s*)?${FIELD_END}${NORMALIZED_FIELD}`,
    ),
    notation: (sample) => picaImport(/\r\n?|\n/.exec(sample)?.[0] ?? ''),
  },
  { evidence: signature(NORMALIZED_FIELD), notation: () => picaNormalized },
  {
    // A sound leader at the start, or the end of any directory.
    evidence: signature(String.raw`^${LEADER_PATTERN}|\d{9}${FIELD_END}.{0,200}${SUBFIELD_START}`),
    notation: () => iso2709,
  },
  TYPED,
  { evidence: linesLike(String.raw`=(?:\d{3}|LDR)\s`), notation: (sample) => marcEdit(lineEndOf(sample)) },
  { evidence: linesLike(String.raw`\d{9}\s\w{3}[\w -]{0,2}\s+[A-Z]\s`), notation: alephSequential },
  {
    // `110K Name` is more likely a missing blank in PICA3, so PICA+ needs a mark.
    evidence: (sample) => (picaPlusMark(sample) ? (sample.match(PICA_PLUS_LINE)?.length ?? 0) : 0),
    notation: (sample) => picaPlain(picaPlusMark(sample), lineEndOf(sample)),
  },
];
