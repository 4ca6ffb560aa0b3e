import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { changeText } from '../../editor/edited-text.ts';
import { fromSaved, parseSheetSet, toSaved } from './saved.ts';

// Frozen: readers' browsers hold this. Never change the file; add another for a new version.
const V1 = JSON.parse(readFileSync('tests/fixtures/workbench-v1.json', 'utf8'));

test('version 1 is read and written back unchanged', () => {
  const { active, sheets } = parseSheetSet(V1);
  expect({ active, sheets: sheets.map(fromSaved).map(toSaved) }).toEqual(V1);
});

test('a sheet that was edited in another notation still has its link numbers after a reload', () => {
  const frozen = JSON.parse(readFileSync('tests/fixtures/workbench-v1-origin.json', 'utf8'));
  const sheets = parseSheetSet(frozen).sheets.map(fromSaved);
  expect(sheets.map(toSaved)).toEqual(frozen.sheets);
  expect(changeText(sheets[0].content, { kind: 'switch', notation: 'aleph' }).view.text).toBe(
    '110 $k Chor $b Kinder\n510 $k Chor $4 adue $9 (DE-588)2012345-6',
  );
});

test.each([
  null,
  'Text',
  { active: 'draft' },
  { ...V1, sheets: [null] },
  { ...V1, sheets: [{ ...V1.sheets[0], text: 1 }] },
  { ...V1, sheets: [{ ...V1.sheets[0], profile: 'rak' }] },
])('%j is not in the format', (data) => {
  expect(() => parseSheetSet(data)).toThrow();
});
