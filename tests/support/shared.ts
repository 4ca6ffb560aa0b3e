import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe } from 'vitest';

const FOLDER = resolve(process.env.GND_RECORDS ?? '../shared/records');

/** The path of a file of real GND records. They are read in place and are not part of the project. */
export const recordFile = (name) => resolve(FOLDER, name);

/** A suite on the real records, which says so when they are absent. */
export function describeRealRecords(name, suite) {
  if (existsSync(FOLDER)) return describe(name, suite);
  console.warn(`Skipped "${name}": no real records in ${FOLDER} (set GND_RECORDS).`);
  return describe.skip(name, suite);
}
