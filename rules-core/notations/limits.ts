import { germanNumber } from '../wording.ts';

/** Well above real use: a large GND record has some 50,000 characters, and an SRU answer a depth of 8. */
export const LIMITS = {
  /** In UTF-16 units, as the record stands in its text. */
  recordLength: 1_000_000,
  xmlDepth: 64,
  /** In bytes after unpacking. The command streams, and has no such limit. */
  workbenchBytes: 200_000_000,
  /** The workbench keeps a row of its list for each. */
  workbenchRecords: 500_000,
} as const;

export const TOO_LONG =
  `Der Datensatz ist länger als ${germanNumber(LIMITS.recordLength)} Zeichen, ` +
  'oder die Grenzen zwischen den Datensätzen fehlen.';
export const TOO_DEEP = `Das XML ist tiefer als ${LIMITS.xmlDepth} Ebenen verschachtelt.`;
