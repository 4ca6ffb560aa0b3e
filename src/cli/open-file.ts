import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Chunks, type Input, InputError, openInput, type UnpackOptions } from '../../rules-core/entries/files.ts';
import { UsageError } from './call.ts';
import { codeOf, reasonOf, showProgress, tell } from './terminal.ts';

const CHUNK_SIZE = 65_536;

export const STANDARD_INPUT = '-';
export const NO_FILE = 'Die Datei fehlt. Für die Standardeingabe schreiben Sie „-“.';

export function onlyFile(command: string, [file, other]: string[]): string {
  if (file === undefined) throw new UsageError(NO_FILE);
  if (other !== undefined) throw new UsageError(`Der Befehl ${command} nimmt genau eine Datei.`);
  return file;
}

export function labelOf(file: string): string {
  return file === STANDARD_INPUT ? 'Standardeingabe' : file;
}

/** Nothing else has to run meanwhile, and waking another thread for each chunk costs more than reading it. */
function* readChunks(file: string): Generator<Uint8Array> {
  const descriptor = openSync(file, 'r');
  const chunk = new Uint8Array(CHUNK_SIZE);
  try {
    for (;;) {
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

export function readFile(file: string): [Chunks, UnpackOptions] {
  const size = file === STANDARD_INPUT ? 0 : statSync(file).size;
  return [
    file === STANDARD_INPUT ? process.stdin : readChunks(file),
    {
      onProgress: (bytes) => showProgress(labelOf(file), bytes, size),
      // zlib also reads several gzip files that were joined into one. Its errors reach whoever iterates it.
      gunzip: (packed) => pipeline(packed, createGunzip({ chunkSize: CHUNK_SIZE }), () => {}),
    },
  ];
}

export async function openFile(file: string): Promise<Input> {
  return openInput(...readFile(file));
}

export function tellGaps(file: string, gaps: readonly string[]): void {
  for (const gap of gaps) tell(`${labelOf(file)}: ${gap}`);
}

/** Says why a file cannot be read. Any other error is thrown on. */
export function tellUnreadable(file: string, error: unknown): void {
  if (!(error instanceof InputError) && !codeOf(error)) throw error;
  const place = error instanceof InputError ? error.place : undefined;
  const where = place ? `:${place.line}:${place.column}: Datensatz ${place.record}` : '';
  tell(`${labelOf(file)}${where}: ${reasonOf(error)}`);
}
