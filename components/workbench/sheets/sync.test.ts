import { expect, test } from 'vitest';
import { createStore } from '../../storage/store.ts';
import { useFakeStorage } from '../../storage/testing/fake-storage.ts';
import { createSheetSync } from './sync.ts';

const storage = useFakeStorage();
const newWindow = () => createSheetSync(createStore({ name: 'test', version: 1, parse: (data) => data }), EMPTY);
const stored = () => JSON.parse(storage.items.get('gnd-regeln:test:v1'));

const sheetSet = (texts) => ({ active: 'draft', sheets: Object.entries(texts).map(([id, text]) => ({ id, text })) });
const EMPTY = sheetSet({ draft: '' });

test('a window that opens a link does not overwrite the draft of another', () => {
  const [one, other] = [newWindow(), newWindow()];
  one.push(sheetSet({ draft: 'getippt' }));
  other.push(sheetSet({ draft: '', link: 'geteilt' }));
  expect(stored()).toEqual(sheetSet({ draft: 'getippt', link: 'geteilt' }));
  expect(one.pull()).toEqual(sheetSet({ link: 'geteilt' }).sheets);
});

test('a closed sheet leaves the store', () => {
  const sync = newWindow();
  sync.push(sheetSet({ draft: 'a', link: 'b' }));
  sync.push(sheetSet({ draft: 'a' }));
  expect(stored()).toEqual(sheetSet({ draft: 'a' }));
});

test('what a full store refused is written once there is room', () => {
  storage.isFull = true;
  const sync = newWindow();
  expect(sync.push(sheetSet({ draft: 'a' }))).toBe(false);
  storage.isFull = false;
  expect(sync.push(sheetSet({ draft: 'a' }))).toBe(true);
  expect(stored()).toEqual(sheetSet({ draft: 'a' }));
});
