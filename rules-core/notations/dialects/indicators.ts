import { fieldInfo, TAG } from '../../format/fields.ts';
import { type Field, type FieldData, type GndRecord, subfieldOf } from '../../record/model.ts';
import { looseKey, nameLevels, nameParts } from '../../record/names.ts';
import { entityCodesOf } from '../../record/type.ts';

/** What the first indicator of a body's name may be. */
export const NAME_INDICATORS = fieldInfo(TAG.preferredName)?.indicators[0] ?? '';
export const SOURCE_IS_NAMED = '7';
const PERSONAL_NAME = '0';

/** 1 for a name that starts with a territory, which is so where an organ's name has a unit; else 2. */
export function firstIndicator(field: FieldData, entityCodes: readonly string[]): '1' | '2' {
  return entityCodes.includes('kio') && subfieldOf(field, 'b') ? '1' : '2';
}

/** The indicators of a field that came without any. `namesSource` says that it has a $2 in MARC. */
export function indicatorsFor(field: FieldData, namesSource: boolean, entityCodes: readonly string[]): string {
  const allowed = fieldInfo(field.tag)?.indicators ?? [' ', ' '];
  const [first, second] = allowed.map((values) =>
    namesSource && values.includes(SOURCE_IS_NAMED) ? SOURCE_IS_NAMED : values.charAt(0),
  );
  if (subfieldOf(field, 'P') && allowed[0].includes(PERSONAL_NAME)) return PERSONAL_NAME + second;
  if (allowed[0] !== NAME_INDICATORS) return `${first}${second}`;
  return firstIndicator(field, entityCodes) + second;
}

export function needsEntityCode(field: Field): boolean {
  const isBody = fieldInfo(field.tag)?.indicators[0] === NAME_INDICATORS;
  return isBody && !field.indicators && field.unread === undefined && subfieldOf(field, 'b') !== undefined;
}

/**
 * The record's entity codes. Without any, the superior with which its name starts tells as much as the indicator
 * needs: a territory stands in 551, any other body in 510.
 */
export function codesForIndicator(record: GndRecord): string[] {
  const codes = entityCodesOf(record);
  const name = codes.length === 0 && record.fields.find(({ tag }) => tag === TAG.preferredName);
  if (!name) return codes;
  const start = looseKey(nameLevels(nameParts(name))[0] ?? []);
  const superior = record.fields.find(
    (field) => subfieldOf(field, '4')?.value === 'adue' && looseKey(field.subfields) === start,
  );
  if (superior?.tag === TAG.relatedPlace) return ['kio'];
  return superior?.tag === TAG.relatedBody ? ['kiz'] : [];
}

export function namesSource({ subfields }: Field): boolean {
  return subfields.some(({ writtenCode }) => writtenCode === '2');
}

export function usualIndicators(field: Field, entityCodes: readonly string[]): string {
  return indicatorsFor(field, namesSource(field), entityCodes);
}
