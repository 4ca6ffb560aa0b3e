import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromSaved, parseDesk, toSaved } from './saved.ts';

// Frozen: readers' browsers hold this. Never change the file; add another for a new version.
const V1 = JSON.parse(readFileSync('tests/fixtures/workbench-v1.json', 'utf8'));

test('version 1 is read and written back unchanged', () => {
  const { active, sheets } = parseDesk(V1);
  expect({ active, sheets: sheets.map(fromSaved).map(toSaved) }).toEqual(V1);
});

test.each([
  null,
  'Text',
  { active: 'draft' },
  { ...V1, sheets: [null] },
  { ...V1, sheets: [{ ...V1.sheets[0], text: 1 }] },
  { ...V1, sheets: [{ ...V1.sheets[0], profile: 'rak' }] },
])('%j is not in the format', (data) => {
  expect(() => parseDesk(data)).toThrow();
});
