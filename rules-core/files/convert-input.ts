import { convertRecord } from '../convert.ts';
import type { WritableNotation } from '../notations/notation.ts';
import type { Input, InputRecord } from './input.ts';

/**
 * A file in another notation, piece by piece; a text gets a final line end. `lose` hears of each loss in each record.
 * Where reading ends early, the text is closed first, so that what was written is a whole file.
 */
export async function* convertInput(
  input: Input,
  target: WritableNotation,
  lose: (message: string, item: InputRecord, refused?: boolean) => void,
): AsyncGenerator<string> {
  const { head, between, tail, binary } = target.frame;
  const end = binary ? tail : `${tail}\n`;
  let started = false;
  try {
    for await (const batch of input.batches) {
      let text = '';
      for (const item of batch) {
        const written = convertRecord(item.record, input.notation, target, (message, refused?: boolean) =>
          lose(message, item, refused),
        );
        if (written) text += (started ? between : head) + written;
        started ||= written !== '';
      }
      yield text;
    }
  } catch (error) {
    if (started) yield end;
    throw error;
  }
  if (started || head) yield started ? end : head + end;
}

/** The numbers of the first and the last record with one loss, and how many have it. */
export interface Loss {
  first: number;
  last: number;
  records: number;
}

/** A message may quote a name, so there is no end to their kinds. Past `mostKinds`, a new one is refused. */
export function countLoss(losses: Map<string, Loss>, message: string, record: number, mostKinds: number): boolean {
  const { first = record, last, records = 0 } = losses.get(message) ?? {};
  if (records === 0 && losses.size >= mostKinds) return false;
  if (last !== record) losses.set(message, { first, last: record, records: records + 1 });
  return true;
}
