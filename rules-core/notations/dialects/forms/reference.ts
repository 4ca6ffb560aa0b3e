// Where another file has the entity: PICA's $S, $0 and $u are links in MARC, and its $S and $0 are Aleph's $F.

import { LINK } from '../../../format/subfields.ts';
import { type Field, type Subfield, type SubfieldData, subfieldOf } from '../../../record/model.ts';
import { dropPrefix, IDN_PREFIX, literal, mapSubfields, slicePart } from '../common.ts';

const URI_PREFIX = '(uri)';

function readOne(subfield: Subfield): Subfield[] {
  const { value } = subfield;
  const close = value.startsWith('(') ? value.indexOf(')') + 1 : 0;
  const prefix = value.slice(0, close);
  if (close > 0 && prefix !== URI_PREFIX && prefix !== IDN_PREFIX)
    return [slicePart(subfield, 'S', 1, close - 1), slicePart(subfield, '0', close, value.length)];
  const part = slicePart(subfield, '0', 0, value.length);
  if (prefix === IDN_PREFIX) part.code = LINK.idn;
  else if (prefix === URI_PREFIX || value.includes('://')) part.code = 'u';
  dropPrefix(part, close);
  return [part];
}

export function readReference(field: Field, codes: string): Field {
  const holdsOne = ({ writtenCode }: Subfield): boolean => codes.includes(writtenCode);
  if (!field.subfields.some(holdsOne)) return field;
  return mapSubfields(field, (subfield) => (holdsOne(subfield) ? readOne(subfield) : subfield));
}

export function writeReference(subfields: readonly SubfieldData[], code: string, addressCode = code): SubfieldData[] {
  let file = subfieldOf({ subfields }, 'S');
  const hasNumber = subfieldOf({ subfields }, '0') !== undefined;
  return subfields.flatMap((subfield) => {
    if (subfield.code === 'S' && hasNumber) {
      file = subfield;
      return [];
    }
    if (subfield.code === '0') return literal(code, (file ? `(${file.value})` : '') + subfield.value);
    if (subfield.code === LINK.idn) return literal(code, IDN_PREFIX + subfield.value);
    if (subfield.code !== 'u') return subfield;
    return literal(addressCode, (addressCode === code ? URI_PREFIX : '') + subfield.value);
  });
}
