const ROWS_A_BLOCK = 1024;

/** Rows of numbers outside the garbage-collected heap. It grows by blocks, so nothing is ever copied. */
export class NumberTable {
  length = 0;
  readonly #width: number;
  readonly #blocks: Float64Array[] = [];
  #last = new Float64Array();

  constructor(width: number) {
    this.#width = width;
  }

  push(...row: number[]): void {
    const start = (this.length % ROWS_A_BLOCK) * this.#width;
    if (start === 0) {
      this.#last = new Float64Array(ROWS_A_BLOCK * this.#width);
      this.#blocks.push(this.#last);
    }
    for (let column = 0; column < row.length; column += 1) this.#last[start + column] = row[column] ?? Number.NaN;
    this.length += 1;
  }

  at(row: number, column: number): number {
    return this.#blocks[Math.floor(row / ROWS_A_BLOCK)]?.[(row % ROWS_A_BLOCK) * this.#width + column] ?? Number.NaN;
  }

  toString(): string {
    return this.#blocks.map((block, at) => block.subarray(0, (this.length - at * ROWS_A_BLOCK) * this.#width)).join();
  }
}

/** A positive 52-bit hash: among ten million texts, the odds of any two colliding are about one in a hundred. */
export function hash(text: string, seed = 0): number {
  let low = Math.imul(0x811c9dc5 ^ seed, 0x01000193);
  let high = 0x1b873593;
  for (let at = 0; at < text.length; at += 1) {
    const unit = text.charCodeAt(at);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit, 0x5bd1e995) ^ (high >>> 15);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0) + 1;
}
