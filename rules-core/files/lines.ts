import type { Span } from '../record/model.ts';
import type { FilePlace } from './input-error.ts';

export interface LineExcerpt extends Span {
  text: string;
}

const BEFORE = 60;
const AFTER = 100;

function lineStarts(text: string): number[] {
  const starts = [0];
  if (text.includes('\r')) for (const end of text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length);
  else for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

export class Lines {
  readonly text: string;
  readonly #origin: FilePlace;
  readonly #starts: number[];

  /** `origin` is the place of the portion's first character. */
  constructor(text: string, origin: FilePlace) {
    this.text = text;
    this.#origin = origin;
    this.#starts = lineStarts(text);
  }

  #lineAt(offset: number): number {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  placeAt(offset: number): FilePlace {
    const index = this.#lineAt(offset);
    const column = offset - (this.#starts[index] ?? 0) + (index === 0 ? this.#origin.column : 1);
    return { line: this.#origin.line + index, column };
  }

  /** The line in which a span starts, cut to fit a terminal. In a binary form, a field is a line. */
  excerpt({ from, to }: Span): LineExcerpt {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: the separators of ISO 2709
    const boundary = /[\r\n\u001d\u001e]/;
    const before =
      this.text
        .slice(Math.max(from - BEFORE, 0), from)
        .split(boundary)
        .at(-1) ?? '';
    const rest = this.text.slice(from, from + AFTER).split(boundary)[0] ?? '';
    const lead = before.length === BEFORE ? `…${before.replace(/^[\udc00-\udfff]/, '')}` : before.trimStart();
    const tail = rest.length === AFTER ? `${rest.replace(/[\ud800-\udbff]$/, '')}…` : rest;
    return { text: lead + tail, from: lead.length, to: lead.length + Math.min(to - from, tail.length) };
  }
}
