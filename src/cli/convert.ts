import {
  convertInput,
  countLoss,
  type InputRecord,
  type Loss,
  WRITABLE_NOTATION_IDS,
  writableNotation,
} from '../../rules-core/entries/files.ts';
import { counted, RECORDS } from '../../rules-core/entries/records.ts';
import { EXIT, type ExitCode, oneOf, readCall, UsageError } from './call.ts';
import { labelOf, onlyFile, openFile, tellGaps, tellUnreadable } from './open-file.ts';
import { print, tell } from './terminal.ts';

/** Past this many kinds, each loss is told at once. */
const COUNTED_KINDS = 1000;

function tellLoss(message: string, { first, records }: Loss): void {
  const where = records === 1 ? `Datensatz ${first}` : `${counted(records, RECORDS)}, zuerst Nr. ${first}`;
  tell(`Verlust (${where}): ${message}`);
}

export async function convert(args: string[]): Promise<ExitCode> {
  const { options, files } = readCall(args, ['to']);

  if (!options.to) throw new UsageError(`Die Option --to fehlt. Möglich sind: ${WRITABLE_NOTATION_IDS.join(', ')}.`);
  const target = writableNotation(oneOf('to', options.to, WRITABLE_NOTATION_IDS));
  const file = onlyFile('convert', files);

  const losses = new Map<string, Loss>();
  let exit: ExitCode = EXIT.ok;
  let lastFaulty = 0;

  function lose(message: string, { number, record, lines }: InputRecord, refused = false): void {
    if (refused) exit = EXIT.errors;
    const [problem] = record.problems;
    if (problem && number !== lastFaulty) {
      const { line, column } = lines.placeAt(problem.from);
      tell(`${labelOf(file)}:${line}:${column}: Datensatz ${number}: ${problem.message}`);
      [exit, lastFaulty] = [EXIT.errors, number];
    }
    if (!countLoss(losses, message, number, COUNTED_KINDS))
      tellLoss(message, { first: number, last: number, records: 1 });
  }

  try {
    const input = await openFile(file);
    for await (const text of convertInput(input, target, lose)) await print(text);
    tellGaps(file, input.gaps());
  } catch (error) {
    tellUnreadable(file, error);
    exit = EXIT.unusable;
  }
  for (const [message, loss] of losses) tellLoss(message, loss);
  return exit;
}
