// What PICA3 and PICA+ have in common.

import { type FieldInfo, subfieldIn, subfieldInfo, TAG } from '../../format/fields.ts';
import { LINK, SUB } from '../../format/subfields.ts';
import { hasFilingMarks, readAtMark, withoutFilingMarks, writeAtMark } from '../../record/filing.ts';
import {
  type Field,
  type FieldData,
  type Subfield,
  type SubfieldData,
  subfieldOf,
  UNDEFINED_CODE,
} from '../../record/model.ts';
import type { Dialect, WriteContext } from '../notation.ts';
import { assignCode, derive, mapSubfields, slicePart, withLinks } from './common.ts';

export const SCRIPT_CODES: readonly string[] = [SUB.counter.code, SUB.script.code, SUB.language.code];

/** `Tb1e` as type, level and restriction. */
export function readPicaType(field: Field, subfield: Subfield): Field {
  const { length } = subfield.value;
  const others = field.subfields.filter((other) => other !== subfield);
  for (const other of others) other.code = UNDEFINED_CODE;
  if (!/^T/i.test(subfield.value)) return derive(field, TAG.type, [slicePart(subfield, 'a', 0, length), ...others]);
  const levelEnd = /^T..e$/i.test(subfield.value) ? 3 : length;
  return derive(field, TAG.type, [
    slicePart(subfield, 'a', 1, 2),
    ...(length > 2 ? [slicePart(subfield, 'l', 2, levelEnd)] : []),
    ...(length > levelEnd ? [slicePart(subfield, 'r', levelEnd, length)] : []),
    ...others,
  ]);
}

export function writePicaType(field: FieldData): string {
  return `T${['a', 'l', 'r'].map((code) => subfieldOf(field, code)?.value ?? '').join('')}`;
}

export function readPicaSubfield(info: FieldInfo, subfield: Subfield, code: string): void {
  assignCode(info, subfield, code);
  if (subfieldIn(info, code)?.kind === 'name') subfield.value = readAtMark(subfield.value);
}

const LINK_SUFFIX = /\s;\sID:\sgnd\/(?=\S+$)/;

/** K10plus ends a linked name with ` ; ID: gnd/…`, which is the link's GND number and no part of the name. */
export function readLinkSuffix(field: Field): Field {
  const last = field.subfields.find(({ value }) => LINK_SUFFIX.test(value));
  const suffix = last && LINK_SUFFIX.exec(last.value);
  if (!last || !suffix) return field;
  const digits = last.value.slice(suffix.index + suffix[0].length);
  // Counted from the end, since a filing mark before it has another length in the text.
  const valueFrom = Math.max(last.valueFrom, last.valueTo - digits.length);
  const number = { ...last, code: LINK.gnd, value: digits, valueFrom };
  const valueTo = Math.max(last.valueFrom, valueFrom - suffix[0].length);
  const name = { ...last, value: last.value.slice(0, suffix.index), valueTo };
  return mapSubfields(field, (subfield) => (subfield === last ? [name, number] : subfield));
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
export function writePicaName(info: FieldInfo, field: FieldData, context: WriteContext): SubfieldData[] {
  const subfields = withLinks(PICA.links, info, field).map(({ code, value }) => ({
    code,
    value: subfieldIn(info, code)?.kind === 'name' ? writeNameValue(value, context) : value,
  }));
  if (subfieldOf(field, 'U') && !subfieldOf(field, 'T')) subfields.push({ code: 'T', value: '01' });
  const front = [...SCRIPT_CODES, LINK.idn, 'a'].flatMap((code) => subfieldOf({ subfields }, code) ?? []);
  return [...front, ...subfields.filter((subfield) => !front.includes(subfield))];
}

export const PICA = {
  links: [LINK.idn],
  writeValue: writeAtMark,
  defines: (tag, code) => subfieldInfo(tag, code) !== undefined,
  repeats: () => false,
  filingMark: '@',
} as const satisfies Partial<Dialect>;
