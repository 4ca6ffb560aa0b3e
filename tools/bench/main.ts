// Usage: npm run bench -- [path of an ISO 2709 sample]
import { cpus } from 'node:os';
import { benchCommand } from './command.ts';
import { benchResponse } from './response.ts';
import type { Section } from './section.ts';

const SECTIONS: readonly Section[] = [benchCommand, benchResponse];

const sample = process.argv[2] ?? '../shared/records/hbz-2024.mrc';
console.log(`${cpus().length} × ${cpus()[0]?.model}, ${process.platform}`);
for (const section of SECTIONS) {
  if (!(await section({ sample }))) process.exitCode = 1;
}
