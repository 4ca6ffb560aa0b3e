import { FIRST_AFTER_HEAD } from '../format/fields.ts';
import type { WritableNotation } from '../notations/notation.ts';
import type { FieldData } from '../record/model.ts';

/** New fields as the text of a record. `entityCodes` decide MARC's first indicator. */
export function writeFields(
  fields: readonly FieldData[],
  notation: WritableNotation,
  entityCodes: readonly string[] = [],
): string {
  // What is new has nothing to lose.
  const context = { entityCodes, lose: (): void => {} };
  const write = (isHead: boolean): FieldData[] =>
    notation.dialect.write(
      fields.filter(({ tag }) => tag < FIRST_AFTER_HEAD === isHead),
      context,
    );
  // The codes that open a record have other tags in each notation.
  const head = write(true).sort((a, b) => a.tag.localeCompare(b.tag));
  return notation.writeRecord([...head, ...write(false)], context);
}
