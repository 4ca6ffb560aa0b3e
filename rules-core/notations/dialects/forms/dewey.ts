// A number from one of the DDC's tables: `T2--432145` in PICA, `$z 2 $a 432145` in MARC.

import { type Field, type SubfieldData, subfieldOf } from '../../../record/model.ts';
import { literal, mapSubfields, writtenAs } from '../common.ts';

export function readDewey(field: Field): Field {
  const table = writtenAs(field, 'z');
  if (!table || !subfieldOf(field, 'c')) return field;
  return mapSubfields(field, (subfield) => {
    if (subfield === table) return [];
    return subfield.code === 'c' ? { ...subfield, value: `T${table.value}--${subfield.value}` } : subfield;
  });
}

/** The table's number has a subfield of its own. */
export function deweyValue({ subfields }: Field, value: string): string {
  return subfields.some(({ writtenCode }) => writtenCode === 'z') ? value.replace(/^T\w+--/, '') : value;
}

export function writeDewey(subfields: readonly SubfieldData[]): SubfieldData[] {
  return subfields.flatMap((subfield) => {
    const [, table, value] = (subfield.code === 'c' && /^T(\w+)--(.+)$/.exec(subfield.value)) || [];
    return table && value ? [literal('z', table), { code: 'c', value }] : subfield;
  });
}
