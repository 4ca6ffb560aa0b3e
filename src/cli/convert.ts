import {
  convertInput,
  type InputRecord,
  WRITABLE_NOTATION_IDS,
  writableNotation,
} from '../../rules-core/entries/files.ts';
import { counted, RECORDS } from '../../rules-core/entries/records.ts';
import { EXIT, type ExitCode, oneOf, readCall, UsageError } from './call.ts';
import { labelOf, NO_FILE, openFile, tellGaps, tellUnreadable } from './open-file.ts';
import { print, tell } from './terminal.ts';

/** A message may quote a name, so there is no end to their kinds. Past this many, each is told at once. */
const COUNTED_KINDS = 1000;

interface Loss {
  first: number;
  last: number;
  records: number;
}

function tellLoss(message: string, { first, records }: Loss): void {
  const where = records === 1 ? `Datensatz ${first}` : `${counted(records, RECORDS)}, zuerst Nr. ${first}`;
  tell(`Verlust (${where}): ${message}`);
}

export async function convert(args: string[]): Promise<ExitCode> {
  const { options, files } = readCall(args, ['to']);
  const [file] = files;
  if (!options.to) throw new UsageError(`Die Option --to fehlt. Möglich sind: ${WRITABLE_NOTATION_IDS.join(', ')}.`);
  const target = writableNotation(oneOf('to', options.to, WRITABLE_NOTATION_IDS));
  if (file === undefined) throw new UsageError(NO_FILE);
  if (files.length > 1) throw new UsageError('Der Befehl convert nimmt genau eine Datei.');

  const losses = new Map<string, Loss>();
  let exit: ExitCode = EXIT.ok;
  let lastFaulty = 0;

  function lose(message: string, { number, record, lines }: InputRecord, refused = false): void {
    if (refused) exit = EXIT.errors;
    const [problem] = record.problems;
    if (problem && number !== lastFaulty) {
      const { line, column } = lines.placeAt(problem.from);
      tell(`${labelOf(file ?? '')}:${line}:${column}: Datensatz ${number}: ${problem.message}`);
      [exit, lastFaulty] = [EXIT.errors, number];
    }
    const loss = losses.get(message);
    if (loss) {
      if (loss.last !== number) loss.records += 1;
      loss.last = number;
    } else if (losses.size < COUNTED_KINDS) losses.set(message, { first: number, last: number, records: 1 });
    else tellLoss(message, { first: number, last: number, records: 1 });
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
