// From the chunks of a file to blocks of unpacked bytes.
import { germanNumber } from '../wording.ts';
import { gunzipMembers } from './gunzip.ts';
import { InputError, TooLargeError } from './input-error.ts';

/** A chunk need stay as it is only until the next one is asked for, so a source may reuse its buffer. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
export type Gunzip = (packed: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

/** Enough to tell encoding and form. */
const LEAST_BLOCK = 4096;
/** From twice this size on, V8 gives each block's text a memory page of its own, which is slow. */
const LARGEST_BLOCK = 32_768;
const BROKEN_GZIP = 'Die gzip-Datei ist unvollständig oder beschädigt.';

/** The chunks of a web stream, such as `file.stream()`. Not every browser can iterate one. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1 && parts[0]) return parts[0];
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Not `slice`, which on Node's buffers shares the memory. */
export function copy(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes);
}

async function* inBlocks(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    parts.push(length < LEAST_BLOCK ? copy(chunk) : chunk);
    if (length < LEAST_BLOCK) continue;
    const joined = concat(parts);
    for (let at = 0; at < length; at += LARGEST_BLOCK) yield joined.subarray(at, at + LARGEST_BLOCK);
    parts = [];
    length = 0;
  }
  if (length > 0) yield concat(parts);
}

function tooLarge(maxBytes: number, isGzip: boolean): TooLargeError {
  const size = `${isGzip ? 'entpackt ' : ''}größer als ${germanNumber(maxBytes / 1e6)} MB`;
  return new TooLargeError(`Die Datei ist ${size}; solche Dateien prüft der Befehl gnd-regeln.`);
}

export interface UnpackOptions {
  maxBytes?: number;
  /** Gets the number of bytes taken from the file so far, before unpacking. */
  onProgress?: (bytes: number) => void;
  /** A quicker way to unpack, where there is one. */
  gunzip?: Gunzip;
}

export async function* unpack(chunks: Chunks, options: UnpackOptions): AsyncGenerator<Uint8Array> {
  const { maxBytes = Number.POSITIVE_INFINITY, onProgress, gunzip = gunzipMembers } = options;
  const blocks = inBlocks(chunks);
  const first = await blocks.next();
  const isGzip = !first.done && first.value[0] === 0x1f && first.value[1] === 0x8b;
  let sourceFailed = false;

  async function* counted(): AsyncGenerator<Uint8Array> {
    let taken = 0;
    for (let next = first; !next.done; sourceFailed = false) {
      taken += next.value.length;
      onProgress?.(taken);
      // Unpacking reads ahead.
      yield isGzip ? copy(next.value) : next.value;
      sourceFailed = true;
      next = await blocks.next();
    }
  }

  let total = 0;
  try {
    for await (const block of isGzip ? inBlocks(gunzip(counted())) : counted()) {
      total += block.length;
      if (total > maxBytes) throw tooLarge(maxBytes, isGzip);
      yield block;
    }
  } catch (error) {
    throw isGzip && !sourceFailed && !(error instanceof InputError) ? new InputError(BROKEN_GZIP) : error;
  } finally {
    await blocks.return(undefined);
  }
}
