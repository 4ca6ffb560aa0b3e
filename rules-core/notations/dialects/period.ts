// Field 548. PICA and the neutral record have four subfields for a time; all other formats have one $a.
import type { Field, FieldData, Subfield, SubfieldData } from '../../record/model.ts';
import { derive, slicePart } from './common.ts';

const APPROXIMATE = 'ca. ';

function split(subfield: Subfield): Subfield[] {
  const { code, value } = subfield;
  if (code !== 'a' || value === '') return [subfield];
  if (value.startsWith(APPROXIMATE)) return [slicePart(subfield, 'd', APPROXIMATE.length, value.length)];
  const dash = value.indexOf('-');
  if (dash < 0 || value === '-' || dash !== value.lastIndexOf('-')) return [slicePart(subfield, 'c', 0, value.length)];
  const ends = [slicePart(subfield, 'a', 0, dash), slicePart(subfield, 'b', dash + 1, value.length)];
  return ends.filter((end) => end.value !== '');
}

export function readPeriod(field: Field): Field {
  const subfields: Subfield[] = [];
  for (const subfield of field.subfields) for (const part of split(subfield)) subfields.push(part);
  return derive(field, '548', subfields);
}

export function writePeriod({ subfields }: FieldData): SubfieldData[] {
  const written: SubfieldData[] = [];
  // The span that still waits for its end.
  let open: SubfieldData | undefined;
  for (const { code, value } of subfields) {
    if (code === 'a') {
      open = { code, value: value && `${value}-` };
      written.push(open);
    } else if (code === 'b') {
      if (open?.value) open.value += value;
      else written.push({ code: 'a', value: value && `-${value}` });
      open = undefined;
    } else if (code === 'c') written.push({ code: 'a', value });
    else if (code === 'd') written.push({ code: 'a', value: value.startsWith('ca.') ? value : APPROXIMATE + value });
    else written.push({ code, value });
  }
  return written;
}
