// Fields and changes that several fixes are made of.
import type { Change } from '../record/change.ts';
import { PLACEHOLDER } from '../record/gnd-number.ts';
import type { Field, FieldData, Subfield, SubfieldData } from '../record/model.ts';
import { LINK } from '../vocabulary/subfields.ts';

/** A relation to a name. Where the target's numbers are not known, the link is a placeholder. */
export function relationTo(
  tag: string,
  name: readonly SubfieldData[],
  code: string,
  numbers: { id?: string | undefined; idn?: string | undefined } = {},
): FieldData {
  const idn = numbers.idn ? [{ code: LINK.idn, value: numbers.idn }] : [];
  const subfields = [...name, { code: '4', value: code }, ...idn, { code: LINK.gnd, value: numbers.id ?? PLACEHOLDER }];
  return { tag, subfields };
}

/** Turns one subfield into several. The first keeps its place and its mark. */
export function expandSubfield(field: Field, subfield: Subfield, [first, ...rest]: readonly SubfieldData[]): Change[] {
  return [
    { kind: 'set-value', subfield, value: first?.value ?? '' },
    ...(rest.length ? [{ kind: 'insert-subfields', field, after: subfield, subfields: rest } as const] : []),
  ];
}
