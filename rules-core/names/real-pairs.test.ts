import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { describeRealRecords, recordFile } from '../../tests/support/shared.ts';
import { describeBody } from '../engine/body.ts';

import { detectNotation } from '../notations/index.ts';
import { readRecords } from '../notations/notation.ts';
import { displayName, nameParts } from '../record/names.ts';
import { compareNameParts } from './compare.ts';

function pairsIn(text) {
  return [...readRecords(text, detectNotation(text))].map(describeBody).flatMap(({ name, record }) =>
    record.fields
      .filter(({ tag }) => tag === '510')
      .flatMap((field) => {
        const direction = field.subfields.find(({ code }) => code === '4')?.value;
        const other = nameParts(field);
        if (!name || other.length === 0 || !['vorg', 'nach'].includes(direction)) return [];
        return [direction === 'vorg' ? [other, name.parts] : [name.parts, other]];
      }),
  );
}

describeRealRecords('the real predecessors and successors', () => {
  it('calls at least 95% of the splits that cataloguers made a split', () => {
    const files = readdirSync(recordFile('.')).filter((file) => /\.(?:mrc|xml|txt|dat)$/.test(file));
    const pairs = new Map(
      files
        .flatMap((file) => pairsIn(readFileSync(recordFile(file), 'utf8')))
        .map((pair) => [
          pair.map((subfields) => displayName({ subfields })).join(' → '),
          compareNameParts(...pair).verdict,
        ]),
    );
    const others = [...pairs].filter(([, verdict]) => verdict !== 'split');
    console.log(`${pairs.size - others.length} of ${pairs.size} pairs are split`);
    expect(pairs.size).toBeGreaterThan(100);
    expect(others.length / pairs.size, others.join('\n')).toBeLessThanOrEqual(0.05);
  });
});
