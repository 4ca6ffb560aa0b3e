// What the schemas of stored formats and links share.
import * as v from 'valibot';
import type { LineNotationId, NotationId } from '../../rules-core/entries/records.ts';
import type { WrittenText } from '../editor/written-text.ts';
import { isLineNotationId } from './notation-choice.ts';

export const lineNotationSchema = v.custom<LineNotationId>(isLineNotationId);

export function writtenTextSchema<Id extends NotationId>(
  notation: v.GenericSchema<Id>,
): v.GenericSchema<unknown, WrittenText<Id>> {
  const origin = v.object({ source: v.lazy(() => schema), shown: v.string() });
  const schema: v.GenericSchema<unknown, WrittenText<Id>> = v.object({
    text: v.string(),
    notation,
    origin: v.optional(origin),
  });
  return schema;
}

/** The editor knows line feeds only. */
export const recordTextSchema = v.pipe(
  v.string(),
  v.transform((text) => text.replace(/\r\n?/g, '\n')),
);

/** Values by name. `v.record` alone would take a list, too. */
export function tableSchema<T>(value: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, Record<string, T>> {
  return v.pipe(
    v.custom<Record<string, unknown>>((data) => !Array.isArray(data)),
    v.record(v.string(), value),
  );
}
