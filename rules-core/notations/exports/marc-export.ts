// What ISO 2709, MARCXML and MarcEdit have in common.
import { marcDialect } from '../dialects/marc.ts';

export const exportDialect = marcDialect({ linkCode: '0', modernizes: false });

/** The leader stands among the fields under this tag. */
export const LEADER = 'LDR';

/** The leader and the control fields. Their value is one subfield with an empty code. */
export function holdsNoSubfields(tag: string): boolean {
  return tag === LEADER || tag === 'FMT' || tag === 'SYS' || tag.startsWith('00');
}
