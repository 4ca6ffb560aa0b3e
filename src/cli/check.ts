import { checkInput, type RecordReport } from '../../rules-core/entries/files.ts';
import { DEFAULT_PROFILE, PROFILES, type Profile } from '../../rules-core/entries/records.ts';
import { EXIT, type ExitCode, FORMATS, type Format, oneOf, readCall, UsageError } from './call.ts';
import { PRINTERS, type Printer } from './formats.ts';
import { labelOf, NO_FILE, openFile, STANDARD_INPUT, tellGaps, tellUnreadable } from './open-file.ts';
import { OutputBuffer } from './output-buffer.ts';
import { countRecord, emptyTally, type FileTally, findingsIn, recordsIn } from './tally.ts';
import { OutputClosed, print, tell } from './terminal.ts';

function render(file: string, reports: readonly RecordReport[], printer: Printer, tally: FileTally): string {
  let text = '';
  for (const report of reports) {
    if (report.item) countRecord(tally, report.skipped);
    for (const { severity } of report.findings) tally[severity] += 1;
    text += printer.report(file, report);
  }
  return text;
}

async function checkFile(file: string, profile: Profile, format: Format, tally: FileTally): Promise<void> {
  const input = await openFile(file);
  const output = new OutputBuffer();
  try {
    for await (const reports of checkInput(input, { profile, excerpts: format === 'text' })) {
      output.add(render(file, reports.splice(0), PRINTERS[format], tally));
      // What comes through a pipe is passed on at once.
      if (output.isDue || file === STANDARD_INPUT) await output.flush();
    }
  } finally {
    await output.flush();
  }
  tell(`${labelOf(file)} (${input.notation.label}, ${input.encoding()}): ${recordsIn(tally)}; ${findingsIn(tally)}.`);
  tellGaps(file, input.gaps());
}

export async function check(args: string[]): Promise<ExitCode> {
  const { options, files } = readCall(args, ['profile', 'format']);
  const profile = oneOf('profile', options.profile ?? DEFAULT_PROFILE, PROFILES);
  const format = oneOf('format', options.format ?? 'text', FORMATS);
  if (files.length === 0) throw new UsageError(NO_FILE);
  if (files.indexOf(STANDARD_INPUT) !== files.lastIndexOf(STANDARD_INPUT))
    throw new UsageError('Die Standardeingabe lässt sich nur einmal lesen.');

  await print(PRINTERS[format].head);
  let exit: ExitCode = EXIT.ok;
  for (const file of files) {
    const tally = emptyTally();
    let closed = false;
    try {
      await checkFile(file, profile, format, tally);
    } catch (error) {
      closed = error instanceof OutputClosed;
      if (!closed) {
        tellUnreadable(file, error);
        exit = EXIT.unusable;
      }
    }
    if (tally.error > 0 && exit === EXIT.ok) exit = EXIT.errors;
    if (closed) break;
  }
  return exit;
}
