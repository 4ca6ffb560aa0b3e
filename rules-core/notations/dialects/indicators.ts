import { type FieldData, subfieldOf } from '../../record/model.ts';
import type { WriteContext } from '../notation.ts';

const BODY_TAGS: readonly string[] = ['110', '410', '510', '710'];
const FIXED: Readonly<Record<string, string>> = { 500: '1 ', 511: '2 ', 530: ' 0' };

/** 1 for a name that starts with a territory, which is so where an organ's name has a unit; else 2. */
export function firstIndicator(field: FieldData, entityCodes: readonly string[]): '1' | '2' {
  return entityCodes.includes('kio') && subfieldOf(field, 'b') ? '1' : '2';
}

/** The indicators of a field that came without any. */
export function indicatorsFor(field: FieldData, context: WriteContext): string {
  if (!BODY_TAGS.includes(field.tag)) return FIXED[field.tag] ?? '  ';
  if (context.entityCodes.length === 0 && subfieldOf(field, 'b')) {
    context.lose(
      'Ohne Entitätencode ist der erste Indikator geraten: Er lautet 2, bei Organen einer Gebietskörperschaft (kio) wäre es 1.',
    );
  }
  return `${firstIndicator(field, context.entityCodes)} `;
}
