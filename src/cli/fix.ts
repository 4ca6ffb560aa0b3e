import type { BareFinding } from '../../rules-core/entries/checking.ts';
import { changesBetween, type FileForm, type FixReport, fixInput } from '../../rules-core/entries/files.ts';
import { counted, DEFAULT_PROFILE, FIXES, IN_RECORDS, PROFILES } from '../../rules-core/entries/records.ts';
import { EXIT, type ExitCode, oneOf, readCall } from './call.ts';
import { aboutRecord } from './formats.ts';
import { labelOf, onlyFile, readFile, tellGaps, tellUnreadable } from './open-file.ts';
import { type Pieces, refuseOverwriting, writeWhole } from './output-file.ts';
import { countRecord, emptyTally, findingsIn, recordsIn } from './tally.ts';
import { OutputClosed, print, printable, tell } from './terminal.ts';

function heading(file: string, { item, id, name }: FixReport): string {
  const { line, column } = item.lines.placeAt(item.record.from);
  return `${labelOf(file)}:${line}:${column}: ${aboutRecord({ record: item.number, id, name })}`;
}

/** Fields, not the lines of the file: an export may be one line from start to end. */
function diffOf(file: string, report: FixReport): string {
  const { original, source, form, applied } = report;
  const lines = [
    `${heading(file, report)} [${[...new Set(applied)].join(', ')}]`,
    ...changesBetween(original, source, form).flatMap(({ before, after }) => [
      before && `-${before}`,
      after && `+${after}`,
    ]),
  ];
  return `${lines.filter(Boolean).map(printable).join('\n')}\n\n`;
}

export async function fix(args: string[]): Promise<ExitCode> {
  const { options, switches, files } = readCall(args, ['profile', 'output'], ['diff']);
  const profile = oneOf('profile', options.profile ?? DEFAULT_PROFILE, PROFILES);
  const output = options.output === '-' ? undefined : options.output;
  const showsDiff = switches.includes('diff');
  const file = onlyFile('fix', files);
  refuseOverwriting(file, output);

  const tally = emptyTally();
  const done = { fixes: 0, records: 0 };
  const diffs: string[] = [];
  const gaps: string[] = [];
  let form: FileForm | undefined;

  const onRecord = (report: FixReport): void => {
    form = report.form;
    countRecord(tally, report.skipped);
    if (report.refusal) tell(`${heading(file, report)}: Nicht korrigiert. ${report.refusal}`);
    if (report.applied.length === 0) return;
    done.fixes += report.applied.length;
    done.records += 1;
    if (showsDiff) diffs.push(diffOf(file, report));
  };

  async function* pieces(): Pieces {
    const [chunks, unpacking] = readFile(file);
    const onRemaining = ({ severity }: BareFinding): void => {
      tally[severity] += 1;
    };
    const onGap = (gap: string): number => gaps.push(gap);
    for await (const bytes of fixInput(chunks, { ...unpacking, profile, onRecord, onRemaining, onGap }))
      yield showsDiff ? diffs.splice(0).join('') : bytes;
  }

  try {
    if (output !== undefined) await writeWhole(output, pieces());
    else for await (const piece of pieces()) await print(piece);
  } catch (error) {
    if (error instanceof OutputClosed) return tally.error > 0 ? EXIT.errors : EXIT.ok;
    tellUnreadable(file, error);
    return EXIT.unusable;
  }
  const fixes =
    done.fixes > 0
      ? `${counted(done.fixes, FIXES)} in ${counted(done.records, IN_RECORDS)}${showsDiff ? ' möglich' : ''}`
      : 'keine sichere Korrektur';
  const summary = `${recordsIn(tally)}; ${fixes}; es bleiben ${findingsIn(tally)}`;
  tell(`${labelOf(file)} (${form?.notation.label}, ${form?.encoding}): ${summary}.`);
  tellGaps(file, gaps);
  return tally.error > 0 ? EXIT.errors : EXIT.ok;
}
