// From the bytes of a file to its records, without ever holding more than a block and one record.
import { detect } from '../notations/detect.ts';
import { LIMITS, TOO_LONG } from '../notations/limits.ts';
import { type Feed, interpret, type Notation } from '../notations/notation.ts';
import { NO_FIELDS } from '../notations/refusal.ts';
import { createScreen } from '../notations/screen.ts';
import type { GndRecord } from '../record/model.ts';
import { type Chunks, type UnpackOptions, unpack } from './bytes.ts';
import { createDecoder, type Decoder } from './decode.ts';
import { type EditedSources, withEdits } from './edited-records.ts';
import { GapFinder } from './gaps.ts';
import { type FilePlace, InputError } from './input-error.ts';
import { Lines } from './lines.ts';
import { type Cutter, createCutter } from './portions.ts';

export interface InputRecord {
  /** Counts from 1. */
  number: number;
  /** Its offsets refer to `lines.text`. */
  record: GndRecord;
  lines: Pick<Lines, 'text' | 'placeAt' | 'excerpt'>;
  /** Where the text before it ends. A download's header lies between there and the record. */
  after: number;
  /** Where `lines.text` starts in the text of the whole file, a byte order mark included. */
  offset: number;
}

export interface Input {
  notation: Notation;
  /** The start of the text, from which the notation was told. */
  sample: string;
  encoding(): string;
  /** Once the records are read: a German sentence for each sign that the file is not whole. */
  gaps(): string[];
  /** The records, block by block. It can be iterated once, and throws an `InputError` where reading ends early. */
  batches: AsyncIterable<InputRecord[]>;
}

export interface InputOptions extends UnpackOptions {
  /** Gets the text as it is decoded, piece by piece, each with the encoding that it was read in. */
  onText?: (text: string, encoding: string) => void;
  /** These are read in the place of the file's own. */
  sources?: EditedSources | undefined;
}

/** Holds the last record back, since more of it may follow. */
function scanningFeed(notation: Notation): Feed {
  return (text, isLast) => {
    const records = [...notation.scan(text)];
    if (!isLast) records.pop();
    return { records, used: records.at(-1)?.to ?? 0 };
  };
}

async function* readBatches(
  start: string,
  rest: AsyncGenerator<string>,
  notation: Notation,
  finder: GapFinder,
): AsyncGenerator<InputRecord[]> {
  const feed = notation.createFeed?.() ?? scanningFeed(notation);
  let text = start.replace(/^\ufeff/, '');
  let offset = start.length - text.length;
  let origin: FilePlace = { line: 1, column: 1 };
  let number = 0;
  try {
    for (let isLast = false; ; ) {
      const lines = new Lines(text, origin);
      const screen = createScreen(text);
      const { records, used, fatal, refusal, gaps } = feed(text, isLast);
      if (refusal) throw new InputError(refusal);
      const batch: InputRecord[] = [];
      let after = 0;
      let stop = fatal;
      const last = records.at(-1);
      for (const written of records.splice(0)) {
        if (written.to - written.from > LIMITS.recordLength) {
          stop = { ...written, message: TOO_LONG };
          break;
        }
        number += 1;
        finder.add(written);
        batch.push({ number, record: interpret(screen(written), notation.dialect), lines, after, offset });
        after = written.to;
      }
      if (isLast) finder.end(text, last, gaps);
      if (batch.length > 0) yield batch;
      // The part that was held back may hold a whole record and the start of the next.
      if (text.length - used > 2 * LIMITS.recordLength)
        stop ??= { from: text.length - text.slice(used).trimStart().length, to: text.length, message: TOO_LONG };
      if (stop) throw new InputError(stop.message, { ...lines.placeAt(stop.from), record: number + 1 });
      if (isLast) break;
      origin = lines.placeAt(used);
      text = text.slice(used);
      offset += used;
      // What is held back is read again, so it must grow by more than a block if it is long.
      const wanted = text.length * 1.5;
      do {
        const next = await rest.next();
        isLast = next.done === true;
        text += next.value ?? '';
      } while (!isLast && text.length < wanted);
    }
    if (number === 0) throw new InputError(NO_FIELDS);
  } finally {
    await rest.return(undefined);
  }
}

/** Reads the start of a file and tells its form. Throws an `InputError` if it holds no records. */
export async function openInput(chunks: Chunks, options: InputOptions = {}): Promise<Input> {
  let decoder: Decoder | undefined;
  /** Until the form is known, blocks stay whole. */
  let cutter: Cutter | undefined;

  function told(text: string): string {
    options.onText?.(text, decoder?.encoding() ?? '');
    return text;
  }

  async function* decoded(): AsyncGenerator<string> {
    for await (const block of unpack(chunks, options)) {
      decoder ??= createDecoder(block);
      for (const portion of cutter?.cut(block) ?? [block]) yield told(decoder.decode(portion));
    }
    if (decoder && cutter?.end().length) yield told(decoder.decode(cutter.end()));
    const end = decoder?.end();
    if (end) yield told(end);
  }

  const texts = decoded();
  let start = '';
  while (start.trim() === '' && start.length <= LIMITS.recordLength) {
    const next = await texts.next();
    if (next.done) break;
    start += next.value;
  }
  const detection = detect(start);
  if ('refusal' in detection || !detection.hasFields) {
    await texts.return(undefined);
    throw new InputError('refusal' in detection ? detection.refusal : NO_FIELDS);
  }
  const { notation } = detection;
  cutter = createCutter(start, notation);
  const finder = new GapFinder(notation, start);
  const input: Input = {
    notation,
    sample: start,
    encoding: () => decoder?.encoding() ?? '',
    gaps: () => finder.gaps(),
    batches: readBatches(start, texts, notation, finder),
  };
  return options.sources?.size ? { ...input, batches: withEdits(input, options.sources) } : input;
}
