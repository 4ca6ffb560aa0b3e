// Field 372. MARC has the period of PICA's $Z as start and end, and tells a source's address from its name.

import { SUB } from '../../../format/subfields.ts';
import type { Field, SubfieldData } from '../../../record/model.ts';
import { literal, mapSubfields, writtenAs } from '../common.ts';

const SOURCE = 'w';

export function readActivity(field: Field): Field {
  const [start, end] = ['s', 't'].map((code) => writtenAs(field, code));
  return mapSubfields(field, (subfield) => {
    if (subfield === (start ?? end))
      return { ...subfield, code: SUB.validity.code, value: `${start?.value ?? ''}-${end?.value ?? ''}` };
    if (subfield === end) return [];
    return subfield.writtenCode === 'u' || subfield.writtenCode === 'v' ? { ...subfield, code: SOURCE } : subfield;
  });
}

export function writeActivity(subfields: readonly SubfieldData[]): SubfieldData[] {
  return subfields.flatMap((subfield) => {
    const { code, value, asWritten } = subfield;
    if (asWritten) return subfield;
    if (code === SOURCE) return literal(value.startsWith('http') ? 'u' : 'v', value);
    const dash = code === SUB.validity.code ? value.indexOf('-') : -1;
    // Without a hyphen, a start alone would turn a point in time into an open period.
    if (dash < 0 || value === '-') return subfield;
    return [literal('s', value.slice(0, dash)), literal('t', value.slice(dash + 1))].filter((end) => end.value !== '');
  });
}
