// Field 548. PICA and the neutral record have four subfields for a time; all other formats have one $a.
import type { Field, Subfield, SubfieldData } from '../../../record/model.ts';
import { derive, slicePart } from '../common.ts';

export const APPROXIMATE = 'ca. ';
/** What a word processor makes of a hyphen. */
const LONG_DASH = /[\u2010-\u2015\u2212]/;

function split(subfield: Subfield): Subfield[] {
  const { code, value } = subfield;
  if (code !== 'a' || value === '') return [subfield];
  if (value.startsWith(APPROXIMATE)) return [slicePart(subfield, 'd', APPROXIMATE.length, value.length)];
  const dash = value.indexOf('-');
  if (dash < 0 && LONG_DASH.test(value)) return [subfield];
  if (dash < 0 || value === '-' || dash !== value.lastIndexOf('-')) return [slicePart(subfield, 'c', 0, value.length)];
  const ends = [slicePart(subfield, 'a', 0, dash), slicePart(subfield, 'b', dash + 1, value.length)];
  return ends.filter((end) => end.value !== '');
}

export function readPeriod(field: Field): Field {
  const subfields: Subfield[] = [];
  for (const subfield of field.subfields) for (const part of split(subfield)) subfields.push(part);
  return derive(field, field.tag, subfields);
}

export function writePeriod(subfields: readonly SubfieldData[]): SubfieldData[] {
  const written: SubfieldData[] = [];
  // The span that still waits for its end.
  let open: SubfieldData | undefined;
  for (const subfield of subfields) {
    const { code, value } = subfield;
    if (subfield.asWritten) written.push(subfield);
    else if (code === 'a') {
      // A span that was typed whole keeps its meaning.
      open = { code, value: value === '' || value.includes('-') || LONG_DASH.test(value) ? value : `${value}-` };
      written.push(open);
    } else if (code === 'b') {
      if (open?.value.endsWith('-')) open.value += value;
      else written.push({ code: 'a', value: value && `-${value}` });
      open = undefined;
    } else if (code === 'c') written.push({ code: 'a', value });
    else if (code === 'd') written.push({ code: 'a', value: value.startsWith('ca.') ? value : APPROXIMATE + value });
    else written.push(subfield);
  }
  return written;
}
