// Fields and changes that several fixes are made of.

import { TAG } from '../format/fields.ts';
import { LINK } from '../format/subfields.ts';
import type { Change } from './change.ts';
import { withoutFilingMarks } from './filing.ts';
import { PLACEHOLDER } from './gnd-number.ts';
import { EXTRA_CODE, type Field, type FieldData, type Subfield, type SubfieldData, UNDEFINED_CODE } from './model.ts';
import { nameLevels } from './names.ts';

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

/** Puts other subfields in the place of one by writing the whole field anew, as a main name or a link needs it. */
export function rewriteField(field: Field, subfield: Subfield, by: readonly SubfieldData[]): Change {
  const subfields = field.subfields.flatMap((other) => {
    if (other === subfield) return by;
    const isForeign = other.code === UNDEFINED_CODE || other.code === EXTRA_CODE;
    return isForeign ? { code: other.writtenCode, value: other.writtenValue, asWritten: true } : other;
  });
  return { kind: 'replace-field', field, by: { tag: field.tag, indicators: field.indicators, subfields } };
}

/** The 410 that gives a subordinate name in independent form: `Bibliothek$gDeutschland, Auswärtiges Amt`. */
export function independentForm(name: readonly SubfieldData[]): FieldData {
  const levels = nameLevels(name);
  const [unit, ...rest] = levels.at(-1) ?? [];
  const qualifiers = [...rest.filter(({ code }) => code === 'g'), ...levels.slice(0, -1).flat()];
  const qualifier = qualifiers.map(({ value }) => withoutFilingMarks(value)).join(', ');
  const subfields = [
    { code: 'a', value: unit?.value ?? '' },
    ...rest.filter(({ code }) => code !== 'g'),
    { code: 'g', value: qualifier },
  ];
  return { tag: TAG.variant, subfields };
}
