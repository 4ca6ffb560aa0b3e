// A text in the notation that it was written in, and how it looks in another.
import { convertText } from '../../rules-core/entries/checking.ts';
import {
  detectLineNotation,
  type LineNotation,
  type LineNotationId,
  lineNotation,
  type Notation,
  type NotationId,
} from '../../rules-core/entries/records.ts';
import { isLineNotationId } from '../storage/notation-choice.ts';
import { keepUntouched } from './untouched-lines.ts';

export interface WrittenText<Id extends NotationId = LineNotationId> {
  text: string;
  notation: Id;
  /** Where the reader edited a converted text: what it was converted from, and how it looked before the first key. */
  origin?: { source: WrittenText<Id>; shown: string } | undefined;
}

export interface TextView<N extends Notation = LineNotation> {
  text: string;
  notation: N;
  /** What this notation cannot show of the text as it was written. */
  losses: string[];
}

/** Examples know the line notations alone. The workbench also knows the exports, whose readers are large. */
export type Detect<N extends Notation> = (text: string, preferred?: LineNotationId) => N;

export const asLineNotation = (id: unknown): LineNotationId | undefined => (isLineNotationId(id) ? id : undefined);

/** The notation of a text that was `before` a moment ago, which wins a close vote. */
export function notationOf<N extends Notation>(text: string, before: NotationId, detect: Detect<N>): N | LineNotation {
  // A line that has no content yet looks like PICA3 in every notation.
  const telling = text.replace(/^\d{3} [\d#_]{0,2} ?\$*$/gm, '');
  const preferred = asLineNotation(before);
  return telling.trim() ? detect(telling, preferred) : lineNotation(preferred ?? 'pica3');
}

/** Detection knows the text's subfield mark, but may mistake one line notation for another. */
export function asWritten<N extends Notation>(
  { text, notation: id }: WrittenText<NotationId>,
  detect: Detect<N>,
): TextView<N | LineNotation> {
  const detected = notationOf(text, id, detect);
  const isMistaken = isLineNotationId(id) && isLineNotationId(detected.id) && detected.id !== id;
  return { text, notation: isMistaken ? lineNotation(id) : detected, losses: [] };
}

/** A text in a line notation. Lines that the reader did not touch since it was converted come back as they were. */
export function viewIn(
  written: WrittenText<NotationId>,
  target: LineNotationId,
  detect: Detect<Notation> = detectLineNotation,
): TextView {
  const { text, notation } = asWritten(written, detect);
  if (notation.id === target) return { text, notation: notation as LineNotation, losses: [] };
  const { origin } = written;
  const original = origin && viewIn(origin.source, target, detect);
  const to = original?.notation ?? lineNotation(target);
  const edited = text.trim() ? convertText(text, notation, to) : { text, losses: [] };
  if (!origin || !original) return { ...edited, notation: to };
  const shown = asWritten({ text: origin.shown, notation: written.notation }, detect);
  const unedited = convertText(shown.text, shown.notation, to);
  return {
    text: keepUntouched({ original: original.text, unedited: unedited.text, edited: edited.text }, to),
    notation: to,
    // What the way back loses of the untouched lines is not lost.
    losses: [...new Set([...original.losses, ...edited.losses.filter((loss) => !unedited.losses.includes(loss))])],
  };
}
