// What PICA3 and PICA+ have in common.
import { hasFilingMarks, readAtMark, withoutFilingMarks, writeAtMark } from '../../record/filing.ts';
import { type Field, type FieldData, type Subfield, type SubfieldData, subfieldOf } from '../../record/model.ts';
import { TAG } from '../../vocabulary/fields.ts';
import { LINK } from '../../vocabulary/subfields.ts';
import type { WriteContext } from '../notation.ts';
import { assignCode, derive, slicePart, withLinkAs } from './common.ts';

export const SCRIPT_CODES: readonly string[] = ['T', 'U', 'L'];

/** `Tb1` as type and level. */
export function readPicaType(field: Field, subfield: Subfield): Field {
  const { length } = subfield.value;
  if (!/^T/i.test(subfield.value)) return derive(field, TAG.type, [slicePart(subfield, 'a', 0, length)]);
  const level = length > 2 ? [slicePart(subfield, 'l', 2, length)] : [];
  return derive(field, TAG.type, [slicePart(subfield, 'a', 1, 2), ...level]);
}

export function writePicaType(field: FieldData): string {
  return `T${subfieldOf(field, 'a')?.value ?? ''}${subfieldOf(field, 'l')?.value ?? ''}`;
}

export function readPicaNamePart(tag: string, subfield: Subfield, code: string): void {
  assignCode(tag, subfield, code);
  if (code === 'a' || code === 'b') subfield.value = readAtMark(subfield.value);
}

function writeNameValue(value: string, context: WriteContext): string {
  if (!hasFilingMarks(value) && readAtMark(value) !== value) {
    context.lose(`Das @ in „${value}“ gilt in PICA als Nichtsortierzeichen.`);
  }
  const written = writeAtMark(value);
  if (hasFilingMarks(written))
    context.lose('Nichtsortierzeichen entfallen, wo sie nicht am Anfang eines Namens stehen.');
  return withoutFilingMarks(written);
}

/** The subfields of a name or a relation in PICA's order: script, link, main name, the rest. */
export function writePicaName(field: FieldData, context: WriteContext): SubfieldData[] {
  const subfields = withLinkAs('idn', field, context).map(({ code, value }) => ({
    code,
    value: code === 'a' || code === 'b' ? writeNameValue(value, context) : value,
  }));
  if (subfieldOf(field, 'U') && !subfieldOf(field, 'T')) subfields.push({ code: 'T', value: '01' });
  const front = [...SCRIPT_CODES, LINK.idn, 'a'].flatMap((code) => subfieldOf({ subfields }, code) ?? []);
  return [...front, ...subfields.filter((subfield) => !front.includes(subfield))];
}
