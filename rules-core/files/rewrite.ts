// Writes a file again with some records replaced, and every other byte as it was.
import { closingTags } from '../notations/xml/open-elements.ts';
import { type Chunks, concat, type UnpackOptions, unpack } from './bytes.ts';
import { encoderFor } from './encode.ts';
import { type InputRecord, openInput } from './input.ts';
import { InputError } from './input-error.ts';
import { type DecodedBytes, encodeLike, OriginalBytes } from './original-bytes.ts';
import { type FileForm, formOf, isXml, sourceOf } from './source.ts';

/** Returns the source that the record is to have. A changed one must have passed `closeSource`. */
export type Replace = (source: string, item: InputRecord, form: FileForm) => string;

export interface RewriteOptions extends UnpackOptions {
  /** Leaves out the records without a change. What stands before the first and after the last record stays. */
  onlyChanged?: boolean;
  /** The file's encoding, where it is known. Else a start in plain ASCII counts as UTF-8. */
  encoding?: string | undefined;
  /** Hears at the end of each sign that the file is not whole. */
  onGap?: (message: string) => void;
}

/** In an SRU or OAI answer, each record lies in an element of that name, beside its position or identifier. */
const WRAPPER = /<(?:[\w.-]+:)?record[\s>]/g;

const bytesOf = (pieces: readonly DecodedBytes[]): Uint8Array[] => pieces.map(({ bytes }) => bytes);

const textOf = (pieces: readonly DecodedBytes[]): string => pieces.map(({ text }) => text).join('');

function refuseGzip(): never {
  throw new InputError('Die Datei ist mehrfach mit gzip gepackt.');
}

/**
 * The file's bytes, unpacked, block by block. Where reading ends early, the rest follows as it is, and then the
 * `InputError` is thrown; with `onlyChanged`, the open XML elements are closed instead.
 */
export async function* rewrite(
  chunks: Chunks,
  replace: Replace,
  options: RewriteOptions = {},
): AsyncGenerator<Uint8Array> {
  const { onlyChanged = false } = options;
  const blocks = unpack(chunks, options);
  const original = new OriginalBytes();
  let form: FileForm | undefined;
  let hasRecord = false;
  /** What stands before the first record, and before the last one that was written. */
  const opening = { file: '', record: '' };

  function closers(): Uint8Array {
    if (!form || !isXml(form)) return new Uint8Array();
    return encodeLike([], `${closingTags(opening.file + opening.record)}\n`, encoderFor(form.encoding));
  }

  /** Unlike a `for await`, this leaves `blocks` open when the reader gives up. */
  async function* remembered(): AsyncGenerator<Uint8Array> {
    for (let next = await blocks.next(); !next.done; next = await blocks.next()) {
      original.addBytes(next.value);
      yield next.value;
    }
  }

  function rewriteRecord(source: string, item: InputRecord, current: FileForm): Uint8Array[] {
    const end = item.offset + item.record.to;
    const start = end - source.length;
    const before = onlyChanged && isXml(current) ? original.peek(start) : '';
    const wrapper = [...before.matchAll(WRAPPER)].at(-1)?.index ?? before.length;
    const gap = original.take(start - before.length + wrapper);
    const lead = original.take(start);
    const own = original.take(end);
    const replaced = replace(source, item, current);
    const isKept = replaced !== source || !onlyChanged;
    // The gap before the first record is the file's head; any other is needed only between two records.
    const parts = item.number === 1 || (isKept && hasRecord) ? bytesOf(gap) : [];
    if (item.number === 1) opening.file = textOf(gap);
    if (!isKept) return parts;
    opening.record = textOf(lead);
    hasRecord = true;
    const written = replaced === source ? bytesOf(own) : [encodeLike(own, replaced, encoderFor(current.encoding))];
    return [...parts, ...bytesOf(lead), ...written];
  }

  try {
    const onText = (text: string, encoding: string): void => original.addText(text, encoding);
    const input = await openInput(remembered(), { onText, gunzip: refuseGzip });
    try {
      for await (const batch of input.batches) {
        const encoding = options.encoding ?? input.encoding();
        const current = form?.encoding === encoding ? form : formOf({ sample: input.sample, encoding });
        form = current;
        yield concat(batch.flatMap((item) => rewriteRecord(sourceOf(item, input), item, current)));
      }
    } catch (error) {
      if (error instanceof InputError && !onlyChanged) {
        yield original.rest();
        yield* blocks;
      } else if (error instanceof InputError) yield closers();
      throw error;
    }
    yield onlyChanged && !hasRecord ? closers() : original.rest();
    for (const gap of input.gaps()) options.onGap?.(gap);
  } finally {
    await blocks.return(undefined);
  }
}
