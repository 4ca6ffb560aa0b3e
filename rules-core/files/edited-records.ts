// The records of a file with the reader's edits in their places. The edited file is never read as a whole, since an
// edit may join two records and so shift the numbers of all that follow.
import { damagedRecord, interpret, type Notation } from '../notations/notation.ts';
import { NO_FIELDS } from '../notations/refusal.ts';
import { createScreen } from '../notations/screen.ts';
import type { GndRecord } from '../record/model.ts';
import type { Input, InputRecord } from './input.ts';
import type { FilePlace } from './input-error.ts';
import { Lines } from './lines.ts';
import { sourceOf } from './source.ts';

/** The new source of each edited record, by its number in the original file. */
export type EditedSources = ReadonlyMap<number, string>;

type Move = (place: FilePlace) => FilePlace;

export function readSource(source: string, notation: Notation): GndRecord {
  const [written = damagedRecord(0, source.length, NO_FIELDS)] = notation.scan(source);
  return interpret(createScreen(source)(written), notation.dialect);
}

/** Where the places after an edit come to stand, if the record's end has moved from `old` to `now`. */
function moveAfter(old: FilePlace, now: FilePlace): Move {
  return ({ line, column }) => ({
    line: line + now.line - old.line,
    column: line === old.line ? column + now.column - old.column : column,
  });
}

/** Lines and columns are those of the edited file. */
export async function* withEdits(input: Input, sources: EditedSources): AsyncGenerator<InputRecord[]> {
  let move: Move = (place) => place;

  function edited(item: InputRecord): InputRecord {
    const { lines, record, number } = item;
    const source = sources.get(number);
    const moved = move;
    const placeAt = (offset: number): FilePlace => moved(lines.placeAt(offset));
    if (source === undefined)
      return { ...item, lines: { text: lines.text, placeAt, excerpt: (span) => lines.excerpt(span) } };
    const own = new Lines(source, placeAt(record.to - sourceOf(item, input).length));
    move = moveAfter(lines.placeAt(record.to), own.placeAt(source.length));
    return { ...item, record: readSource(source, input.notation), lines: own, after: 0 };
  }

  for await (const batch of input.batches) yield batch.map(edited);
}
