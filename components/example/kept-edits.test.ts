import { expect, test } from 'vitest';
import frozen from '../../tests/fixtures/example-edits-v1.json' with { type: 'json' };
import { useFakeStorage } from '../storage/testing/fake-storage.ts';
import { editStore } from './edit-store.ts';
import { readEdit } from './kept-edits.ts';
import { changeExample, startExample } from './state.ts';

const { items } = useFakeStorage();
const lyon = {
  record: '110 $k Lyon 2\n510 $k Lyon $4 adue $9 (DE-588)2012345-6',
  notation: 'aleph',
  profile: 'gnd-2012',
};

test('edits of version 1 open whole, with the original one step back', () => {
  items.set(frozen.key, JSON.stringify(frozen.value));
  expect(Object.values(editStore.get()).map(readEdit)).toEqual(Object.values(frozen.value));
  expect(readEdit({ source: 1 })).toBeUndefined();
  const restored = changeExample(startExample(lyon), { kind: 'restore', edit: editStore.get()['lyon-2'] });
  expect(restored).toMatchObject({ profile: 'rda', allRules: true });
  expect(changeExample(restored, { kind: 'switch', notation: 'aleph' }).content.view.text).toBe(
    lyon.record.replace('Lyon 2', 'Lyon 3'),
  );
  expect(changeExample(restored, { kind: 'undo' }).content.view.text).toBe(lyon.record);
});
