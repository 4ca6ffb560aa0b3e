import { subfieldInfo, TAG } from '../../rules-core/entries/records.ts';

/** The levels that a cataloguer gives, each with its label. The others mark old data, machine loads and locks. */
export const LEVELS: readonly (readonly [code: string, label: string])[] = [
  ...(subfieldInfo(TAG.type, 'l')?.list?.labels ?? []),
]
  .filter(([code]) => /^[1-5]$/.test(code))
  .map(([code, label]) => [code, `${code}: ${label}`]);
