import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { damagedFile } from '../testing/damaged-files.ts';
import { checkBytes, FORMS } from '../testing/exports.ts';
import { lostFields } from '../testing/fix-judge.ts';
import { fixBytes } from '../testing/rewriting.ts';

async function errorsIn(bytes) {
  const { reports } = await checkBytes(bytes);
  return reports.flatMap(({ record, findings }) =>
    findings.filter(({ severity }) => severity === 'error').map(({ rule }) => `${rule} in record ${record}`),
  );
}

function without(items, others) {
  const left = [...others];
  return items.filter((item) => !(left.includes(item) && left.splice(left.indexOf(item), 1)));
}

test('fix loses nothing that a person wrote and brings no error, in any form', { timeout: 300_000 }, async () => {
  const faults = new Set();
  const mendedForms = new Set();
  for (const { bytes, form, wear, encoding } of await fc.sample(damagedFile, { seed: 18, numRuns: 600 })) {
    const fixed = await fixBytes(bytes);
    if (fixed.bytes.equals(bytes) || (fixed.error && fixed.bytes.length === 0)) continue;
    mendedForms.add(form);
    const brought = without(await errorsIn(fixed.bytes), await errorsIn(bytes));
    for (const fault of [...lostFields(bytes, fixed.bytes, form), ...brought])
      faults.add(`${fault} (${form}, wear: ${wear}, ${encoding})`);
  }
  expect([...faults]).toEqual([]);
  expect(mendedForms.size).toBe(FORMS.length);
});

test.each([
  ['678 $bEintritt US$5', '678 $bEintritt US'],
  ['410 Bund$n3D', '410 Bund$n3'],
  ['548 $a1990-\n548 $a-1990', '548 $a1990-'],
  ['410 Club\n110 Bund\n410 Club', '410 Club\n110 Bund'],
])('the judge notices the loss in %j', (before, after) => {
  expect(lostFields(Buffer.from(before), Buffer.from(after), 'WinIBW PICA3')).toHaveLength(1);
});
