// Writes a file whole or not at all, and never over the input.
import { randomUUID } from 'node:crypto';
import { type BigIntStats, createWriteStream, fstatSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { UsageError } from './call.ts';
import { STANDARD_INPUT } from './open-file.ts';
import { codeOf, reasonOf } from './terminal.ts';

export type Pieces = AsyncIterable<Uint8Array | string>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Follows links. Whatever keeps a file from being looked at is told when it is opened. */
function statOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Compares the files, not their names, so that no link and no redirection gets round it. */
export function refuseOverwriting(input: string, output: string | undefined): void {
  const [read, written] = [statOf(input === STANDARD_INPUT ? 0 : input), statOf(output ?? 1)];
  if (read?.isFile() && read.dev === written?.dev && read.ino === written.ino)
    throw new UsageError('Die Ausgabe würde die Eingabe überschreiben. Wählen Sie mit --output eine andere Datei.');
}

/** Writes beside the file, and gives the result its name at the end. An error of `pieces` is thrown on as it is. */
export async function writeWhole(file: string, pieces: Pieces): Promise<void> {
  const existing = statOf(file);
  // A device or a pipe must not be replaced by a file.
  const inPlace = existing !== undefined && !existing.isFile();
  const target = existing?.isFile() ? realpathSync(file) : file;
  const partial = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}`);
  let inputFailure: unknown;

  async function* watched(): Pieces {
    try {
      yield* pieces;
    } catch (error) {
      inputFailure = error;
    }
  }

  function interrupt(signal: NodeJS.Signals): void {
    rmSync(partial, { force: true });
    process.kill(process.pid, signal);
  }

  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const stream = createWriteStream(inPlace ? file : partial, { mode: existing && Number(existing.mode) });
    await (/\.gz$/i.test(file) ? pipeline(watched(), createGzip(), stream) : pipeline(watched(), stream));
    if (!inPlace && !inputFailure) renameSync(partial, target);
  } catch (error) {
    const reason = ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '') ? 'Den Ordner gibt es nicht.' : reasonOf(error);
    throw new Error(`„${file}“ lässt sich nicht schreiben. ${reason}`);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    if (statOf(partial)) rmSync(partial);
  }
  if (inputFailure) throw inputFailure;
}
