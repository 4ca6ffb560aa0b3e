// Cuts the blocks of a file into portions of a few records.
import type { Notation } from '../notations/notation.ts';

/**
 * What is alive at a garbage collection is copied, and the more that is, the more memory the engine takes for new
 * objects. So a file is read a few records at a time, and each step empties the batch that it has taken, which its
 * loop would keep alive while the next is read.
 */
const RECORDS_A_PORTION = 4;
const LEAST_PORTION = 4096;

export interface Cutter {
  /** The portions hold only until the next call. The start of a record may be held back. */
  cut(block: Uint8Array): Uint8Array[];
  end(): Uint8Array;
}

/** The place after the last mark that lies between `start` and `end`, or `start`. */
function afterLast(mark: Uint8Array, bytes: Uint8Array, start: number, end: number): number {
  const isAt = (at: number): boolean => mark.every((byte, index) => bytes[at + index] === byte);
  const [first] = mark;
  for (let at = end - mark.length; first && at >= start; at -= 1)
    if (bytes[at] === first && isAt(at)) return at + mark.length;
  return start;
}

/**
 * Any cut is right, since a reader holds back the record that it cannot finish. But a cut after a record spares
 * reading that record twice, and copying the next portion onto it.
 */
export function createCutter(sample: string, notation: Notation): Cutter {
  const records = [...notation.scan(sample)].length || 1;
  const size = Math.max(Math.round((RECORDS_A_PORTION * sample.length) / records), LEAST_PORTION);
  const recordEnd = new TextEncoder().encode(notation.recordEnd);
  let buffer = new Uint8Array();
  let held: Uint8Array = buffer;

  function withHeld(block: Uint8Array): Uint8Array {
    const length = held.length + block.length;
    if (length > buffer.length) buffer = new Uint8Array(2 * length);
    buffer.set(held);
    buffer.set(block, held.length);
    return buffer.subarray(0, length);
  }

  return {
    cut(block) {
      const bytes = withHeld(block);
      const last = afterLast(recordEnd, bytes, 0, bytes.length) || bytes.length;
      const step = Math.ceil(last / Math.max(Math.round(last / size), 1));
      const portions: Uint8Array[] = [];
      for (let from = 0, limit = step; from < last; limit += step) {
        const end = limit < last ? afterLast(recordEnd, bytes, from, limit) : last;
        const to = end > from ? end : limit;
        portions.push(bytes.subarray(from, to));
        from = to;
      }
      held = bytes.subarray(last);
      return portions;
    },
    end: () => held,
  };
}
