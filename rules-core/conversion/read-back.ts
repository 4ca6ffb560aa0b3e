// The last guard of a conversion: what was written is read again, and each value that does not come back is named.
import { subfieldInfo } from '../format/fields.ts';
import { readRecords, type WritableNotation } from '../notations/notation.ts';
import { isPlaceholder } from '../record/gnd-number.ts';
import { EXTRA_CODE, type Field, type Subfield, UNDEFINED_CODE } from '../record/model.ts';

/** A writer that gives unmarked text an `$a` has said so. */
const keyOf = ({ tag }: Field, { code, value }: Subfield): string => `${tag} ${code || 'a'} ${value.trim()}`;

/** `isExpected` tells the subfields that should have arrived. */
export function changedValues(
  fields: readonly Field[],
  written: string,
  target: WritableNotation,
  isExpected: (field: Field, subfield: Subfield) => boolean,
): string[] {
  const arrived = new Set<string>();
  for (const record of readRecords(target.frame.head + written + target.frame.tail, target))
    for (const field of record.fields) for (const subfield of field.subfields) arrived.add(keyOf(field, subfield));

  return fields.flatMap((field) =>
    field.subfields.flatMap((subfield) => {
      const { code, value, writtenCode } = subfield;
      if (!value || arrived.has(keyOf(field, subfield)) || isPlaceholder(value) || !isExpected(field, subfield))
        return [];
      const label = code === EXTRA_CODE || code === UNDEFINED_CODE ? '' : subfieldInfo(field.tag, code)?.label;
      const what = label ? `„${label}“` : writtenCode && `$${writtenCode}`;
      const why = `${target.label} kann den Wert nicht genau so festhalten`;
      return `In Feld ${field.writtenTag} ändert sich ${what || 'der Inhalt'}: ${why}.`;
    }),
  );
}
