// The numbers of the GND's forerunners: PICA names the file, MARC puts its ISIL before the number.
import { GND_PREFIX } from '../../../record/gnd-number.ts';
import { type Field, type SubfieldData, subfieldOf } from '../../../record/model.ts';
import { dropPrefix } from '../common.ts';

export const FILE_PREFIXES: ReadonlyMap<string | undefined, string> = new Map([
  ['gnd', GND_PREFIX],
  ['pnd', '(DE-588a)'],
  ['gkd', '(DE-588b)'],
  ['swd', '(DE-588c)'],
  ['dma', '(DE-101c)'],
]);

export function readOldHeading(field: Field): Field {
  const number = subfieldOf(field, '0');
  const prefix = FILE_PREFIXES.get(subfieldOf(field, 'S')?.value);
  if (prefix && number?.value.startsWith(prefix)) dropPrefix(number, prefix.length);
  return field;
}

export function writeOldHeading(subfields: readonly SubfieldData[]): SubfieldData[] {
  const prefix = FILE_PREFIXES.get(subfieldOf({ subfields }, 'S')?.value) ?? '';
  return subfields.map((subfield) =>
    subfield.code === '0' && !subfield.value.startsWith('(') ? { code: '0', value: prefix + subfield.value } : subfield,
  );
}
