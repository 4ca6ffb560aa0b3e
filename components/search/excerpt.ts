import type { Span } from '../../rules-core/entries/records.ts';
import { likeness } from './match.ts';
import type { Block } from './passage.ts';
import type { Query } from './query.ts';
import { type TextWord, wordsOf } from './words.ts';

export interface Piece {
  text: string;
  marked: boolean;
}

const LENGTH = 170;
const LEAD_IN = 50;

function answers({ required }: Query, word: TextWord): boolean {
  return required.some((sought) => likeness(sought, word) > 0);
}

/** The words that answer the query. Where none does, those that stand for a subject that does. */
function marks(query: Query, { text, subjects = [] }: Block): Span[] {
  const words = wordsOf(text).filter((word) => answers(query, word));
  if (words.length > 0) return words;
  const shown = subjects.find(({ name }) => wordsOf(name).some((word) => answers(query, word)))?.shown;
  const from = shown ? text.indexOf(shown) : -1;
  return shown && from >= 0 ? [{ from, to: from + shown.length }] : [];
}

/** Whole words around the first mark. */
function windowAround(text: string, first: Span | undefined): Span {
  const start = Math.min((first?.from ?? 0) - LEAD_IN, text.length - LENGTH);
  const from = start > 0 && (first?.to ?? 0) > LENGTH - LEAD_IN ? text.lastIndexOf(' ', start) + 1 : 0;
  const end = text.indexOf(' ', from + LENGTH);
  return { from, to: end < 0 ? text.length : end };
}

export function excerpt(query: Query, block: Block): Piece[] {
  const { text } = block;
  const found = marks(query, block);
  const { from, to } = windowAround(text, found[0]);
  const pieces: Piece[] = [{ text: from > 0 ? '… ' : '', marked: false }];
  let done = from;
  for (const mark of found.filter((span) => span.from >= from && span.to <= to)) {
    pieces.push({ text: text.slice(done, mark.from), marked: false });
    pieces.push({ text: text.slice(mark.from, mark.to), marked: true });
    done = mark.to;
  }
  pieces.push({ text: text.slice(done, to) + (to < text.length ? ' …' : ''), marked: false });
  return pieces.filter((piece) => piece.text !== '');
}
