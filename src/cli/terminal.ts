// Standard output and standard error.
import { STEERING } from '../../rules-core/entries/files.ts';
import { germanNumber } from '../../rules-core/entries/records.ts';

const { stdout, stderr } = process;
const PROGRESS_INTERVAL = 200;

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  EACCES: 'Die Berechtigung fehlt.',
  EISDIR: 'Das ist ein Ordner, keine Datei.',
  ELOOP: 'Die Verknüpfung verweist auf sich selbst.',
  ENOENT: 'Die Datei gibt es nicht.',
  ENOSPC: 'Auf dem Datenträger ist kein Platz mehr.',
  ENOTDIR: 'Die Datei gibt es nicht.',
  EPERM: 'Die Berechtigung fehlt.',
  EROFS: 'Der Datenträger ist schreibgeschützt.',
};

/** Whoever read the output has stopped, as `head` does. That is no fault. */
export class OutputClosed extends Error {}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function reasonOf(error: unknown): string {
  return SYSTEM_ERRORS[codeOf(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

// A failed write reaches `print` through its callback.
for (const stream of [stdout, stderr]) stream.on('error', () => {});

let progressShown = false;
let progressDue = performance.now() + PROGRESS_INTERVAL;

function clearProgress(): void {
  if (progressShown) stderr.write('\r\u001b[K');
  progressShown = false;
}

/** A record's text must not steer the terminal. Each character stays one character, so that columns hold. */
export function printable(text: string): string {
  return text.replace(STEERING, (character) => (character === '\u001f' ? '$' : character === '\t' ? ' ' : '·'));
}

/** Resolves once the text is taken, so that a slow reader holds the input back. */
export function print(text: string | Uint8Array): Promise<void> {
  if (text.length === 0) return Promise.resolve();
  if (stdout.isTTY) clearProgress();
  return new Promise((resolve, reject) => {
    stdout.write(text, (error) => {
      if (!error) resolve();
      else if (['EPIPE', 'EOF', 'ECONNRESET'].includes(codeOf(error) ?? '')) reject(new OutputClosed());
      else reject(new Error(`Die Ausgabe lässt sich nicht schreiben. ${reasonOf(error)}`));
    });
  });
}

export function tell(line: string): void {
  clearProgress();
  stderr.write(`${printable(line)}\n`);
}

/** One line that overwrites itself, and only on a terminal. */
export function showProgress(file: string, bytes: number, size: number): void {
  if (!stderr.isTTY || performance.now() < progressDue) return;
  progressDue = performance.now() + PROGRESS_INTERVAL;
  const done = size > 0 ? `${Math.floor((100 * bytes) / size)} %` : `${germanNumber(Math.floor(bytes / 1e6))} MB`;
  stderr.write(`\r${printable(`${done} gelesen: ${file}`).slice(0, (stderr.columns || 80) - 1)}\u001b[K`);
  progressShown = true;
}
