// What is coloured and underlined in a record. The static text and CodeMirror draw the same highlights.
import type { Finding } from '../../rules-core/entries/checking.ts';
import { type Notation, type Span, type Token, tokenize } from '../../rules-core/entries/records.ts';

export type Underline = Pick<Finding, 'from' | 'to' | 'severity'>;

/** All that an editor shows. */
export interface Content {
  /** With `\n` as its line end. */
  text: string;
  notation: Notation;
  findings: readonly Underline[];
}

export interface Highlight extends Span {
  className: string;
}

export function hasFieldLines({ id }: Notation): boolean {
  return !id.endsWith('xml') && id !== 'iso2709' && id !== 'pica-normalized' && id !== 'pica-import';
}

export function tokensOf(text: string, notation: Notation): readonly Token[] {
  return hasFieldLines(notation) ? tokenize(text, notation) : [];
}

/** Enough for „$$0 (DE-588)“ or a GND number, and less than the narrowest line. */
const LONGEST_WHOLE = 20;

function classOf({ kind, from, to }: Token, text: string): string {
  const joined = kind === 'mark' && text[from - 1] !== ' ' ? ' token-joined' : '';
  const whole = to - from <= LONGEST_WHOLE && text.slice(from, to).includes('-') ? ' token-whole' : '';
  return `token-${kind}${joined}${whole}`;
}

/** In the order of the text. */
export function coloursOf(text: string, notation: Notation): Highlight[] {
  return tokensOf(text, notation)
    .filter(({ kind }) => kind !== 'value')
    .map((token) => ({ from: token.from, to: token.to, className: classOf(token, text) }));
}

export function underlinesOf({ text, findings }: Content): Highlight[] {
  return findings
    .map(({ from, to, severity }) => ({
      // Where something is missing, the character before the gap carries the line.
      from: from === to ? Math.max(from - 1, 0) : from,
      to: Math.min(to, text.length),
      className: `underline-${severity}`,
    }))
    .filter(({ from, to }) => from < to);
}
