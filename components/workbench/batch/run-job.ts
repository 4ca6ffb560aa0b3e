// The work on a file, apart from the worker that it runs in.
import {
  type Chunks,
  chunksOf,
  InputError,
  LIMITS,
  openInput,
  TooLargeError,
  unpack,
} from '../../../rules-core/entries/files.ts';
import { germanNumber } from '../../../rules-core/entries/records.ts';
import { placeInWords } from '../wording.ts';
import { sendRows, sendSafeFixes } from './check-jobs.ts';
import type { Job, Send } from './jobs.ts';
import { sendChangeList, sendConverted, sendFindingList, sendRewritten } from './write-jobs.ts';

const UNREADABLE =
  'Die Datei lässt sich nicht lesen; vielleicht ist sie ein Ordner, oder sie wurde geändert oder verschoben.';

/** How long a job may keep the worker from hearing the page. */
const TURN_MS = 50;

/** The file's bytes, with pauses in which the worker starts other jobs or cancels this one. */
async function* bytesOf(file: File, signal?: AbortSignal, send?: Send): AsyncGenerator<Uint8Array> {
  let pausedAt = performance.now();
  let [bytes, percent] = [0, 0];
  for await (const chunk of chunksOf(file.stream())) {
    if (performance.now() - pausedAt > TURN_MS) {
      await new Promise((resume) => setTimeout(resume));
      pausedAt = performance.now();
    }
    signal?.throwIfAborted();
    yield chunk;
    bytes += chunk.length;
    const reached = Math.floor((100 * bytes) / file.size);
    if (reached > percent) send?.({ kind: 'progress', percent: reached });
    percent = reached;
  }
}

/** Unpacking alone is quick, so that an oversized file is refused before the long work begins. */
async function refuseIfTooLarge(chunks: Chunks): Promise<void> {
  try {
    for await (const _block of unpack(chunks, { maxBytes: LIMITS.workbenchBytes }));
  } catch (error) {
    // Any other fault comes again in its place, after the records before it.
    if (error instanceof TooLargeError) throw error;
  }
}

function inWords(error: unknown): string {
  if (!(error instanceof InputError)) return UNREADABLE;
  const { place, message } = error;
  return place ? `Datensatz ${germanNumber(place.record)}, ${placeInWords(place)}: ${message}` : message;
}

async function work(job: Job, send: Send, signal: AbortSignal | undefined): Promise<void> {
  const { file, sources, kind } = job;
  const original = bytesOf(file, signal, send);

  switch (kind) {
    case 'open':
      await refuseIfTooLarge(bytesOf(file, signal));
      return sendRows(await openInput(original), job, send);
    case 'check':
      return sendRows(await openInput(original, { sources }), job, send);
    case 'safe-fixes':
      return sendSafeFixes(original, job, send);
    case 'finding-list':
      return sendFindingList(await openInput(original, { sources }), job, send);
    case 'change-list':
      return sendChangeList(await openInput(original), job, send);
    case 'convert':
      return sendConverted(await openInput(original, { sources }), job.target, send);
    default:
      return sendRewritten(original, job, send);
  }
}

/** Ends with the message `end`, unless it is cancelled. */
export async function runJob(job: Job, send: Send, signal?: AbortSignal): Promise<void> {
  try {
    await work(job, send, signal);
    send({ kind: 'end' });
  } catch (error) {
    if (signal?.aborted) return;
    if (!(error instanceof InputError)) console.error(error);
    send({ kind: 'end', failure: inWords(error) });
  }
}
