// The bytes of a file beside the text that they were decoded to, so that a place in the text is a place in the bytes.
import { commonEnds } from '../record/difference.ts';
import { concat, copy } from './bytes.ts';
import { type Encoder, encoderFor } from './encode.ts';

interface Decoded {
  text: string;
  encoder: Encoder;
}

export interface DecodedBytes extends Decoded {
  bytes: Uint8Array;
}

export class OriginalBytes {
  #bytes: Uint8Array = new Uint8Array();
  readonly #texts: Decoded[] = [];
  #taken = 0;

  addBytes(block: Uint8Array): void {
    this.#bytes = this.#bytes.length > 0 ? concat([this.#bytes, block]) : copy(block);
  }

  addText(text: string, encoding: string): void {
    this.#texts.push({ text, encoder: encoderFor(encoding) });
  }

  /** The text that `take` would give. */
  peek(offset: number): string {
    let text = '';
    for (const decoded of this.#texts) text += decoded.text.slice(0, offset - this.#taken - text.length);
    return text;
  }

  /** Takes all up to an offset into the file's text. */
  take(offset: number): DecodedBytes[] {
    const pieces: DecodedBytes[] = [];
    for (let next = this.#texts[0]; next && this.#taken < offset; next = this.#texts[0]) {
      const { encoder } = next;
      const text = next.text.slice(0, offset - this.#taken);
      let length = 0;
      for (let at = 0; at < text.length; at += 1) length += encoder.width(text.charCodeAt(at), this.#bytes, length);
      pieces.push({ text, encoder, bytes: this.#bytes.subarray(0, length) });
      this.#bytes = this.#bytes.subarray(length);
      this.#taken += text.length;
      next.text = next.text.slice(text.length);
      if (next.text === '') this.#texts.shift();
    }
    return pieces;
  }

  rest(): Uint8Array {
    return this.#bytes;
  }
}

type Character = [character: string, bytes: Uint8Array];

function* charactersOf(pieces: readonly DecodedBytes[]): Generator<Character> {
  for (const { text, bytes, encoder } of pieces) {
    let at = 0;
    for (const character of text) {
      const start = at;
      for (let unit = 0; unit < character.length; unit += 1) at += encoder.width(character.charCodeAt(unit), bytes, at);
      yield [character, bytes.subarray(start, at)];
    }
  }
}

/**
 * The bytes of `text`, which takes the place of `old`. A character that `old` has keeps its bytes, and so a byte that
 * could not be decoded stays what it was.
 */
export function encodeLike(old: readonly DecodedBytes[], text: string, encoder: Encoder): Uint8Array {
  const before = [...charactersOf(old)];
  const after = [...text];
  const common = commonEnds(
    before.map(([character]) => character),
    after,
  );
  const [start, end] = [common.start, before.length - common.end];
  const growth = after.length - before.length;

  const known = new Map(before);
  // Unlike any other character, each U+FFFD has bytes of its own.
  const lost = before.slice(start, end).filter(([character]) => character === '\ufffd');
  let nextLost = 0;
  return concat(
    after.map((character, at) => {
      if (at < start || at >= end + growth) return before[at < start ? at : at - growth]?.[1] ?? new Uint8Array();
      const own = character === '\ufffd' ? lost[nextLost++]?.[1] : undefined;
      const bytes = own ?? known.get(character) ?? encoder.encode(character);
      if (!bytes) throw new RangeError(`Das Zeichen „${character}“ lässt sich nicht kodieren.`);
      return bytes;
    }),
  );
}
