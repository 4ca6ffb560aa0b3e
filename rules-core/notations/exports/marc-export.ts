// What ISO 2709, MARCXML and MarcEdit have in common.
import type { FieldData } from '../../record/model.ts';
import { marcDialect } from '../dialects/marc.ts';
import type { WriteContext } from '../notation.ts';

export const exportDialect = marcDialect({ linkCode: '0', modernizes: false });

/** The leader stands among the fields under this tag. */
export const LEADER = 'LDR';

export function holdsNoSubfields(tag: string): boolean {
  return tag === LEADER || tag === 'FMT' || tag === 'SYS' || tag.startsWith('00');
}

export function isControlField({ tag, indicators, subfields }: FieldData): boolean {
  return subfields[0]?.code === '' && (holdsNoSubfields(tag) || !indicators);
}

const AUTHORITY_LEADER = '00000nz  a2200000n  4500';

export function leaderApart(
  fields: readonly (FieldData | string)[],
  context: WriteContext,
): { leader: string; others: (FieldData | string)[] } {
  const field = fields.find((field): field is FieldData => typeof field !== 'string' && field.tag === LEADER);
  // Alma and Aleph show the leader's blanks as # or ^.
  const written = field?.subfields[0]?.value.replace(/[#^]/g, ' ') ?? AUTHORITY_LEADER;
  const whole = /^[ -~]{24}$/.test(written);
  if (!whole) context.lose('Eine Satzkennung (Leader), die nicht 24 Zeichen hat, ist durch eine neue ersetzt.');
  // Position 9 says that the record is in Unicode.
  const leader = whole ? `${written.slice(0, 9)}a${written.slice(10)}` : AUTHORITY_LEADER;
  return { leader, others: fields.filter((other) => other !== field) };
}
