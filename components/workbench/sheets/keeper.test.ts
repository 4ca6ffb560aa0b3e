import { expect, test } from 'vitest';
import { createKeeper } from './keeper.ts';

function memoryStore() {
  const store = {
    full: false,
    value: undefined,
    read: () => (store.value ? { status: 'ok', value: store.value } : { status: 'empty' }),
    write(value) {
      if (!store.full) store.value = value;
      return !store.full;
    },
  };
  return store;
}

const desk = (texts) => ({ active: 'draft', sheets: Object.entries(texts).map(([id, text]) => ({ id, text })) });
const EMPTY = desk({ draft: '' });

test('a window that opens a link does not overwrite the draft of another', () => {
  const store = memoryStore();
  const [one, other] = [createKeeper(store, EMPTY), createKeeper(store, EMPTY)];
  one.push(desk({ draft: 'getippt' }));
  other.push(desk({ draft: '', link: 'geteilt' }));
  expect(store.value).toEqual(desk({ draft: 'getippt', link: 'geteilt' }));
  expect(one.pull().value).toEqual(desk({ link: 'geteilt' }));
});

test('a closed sheet leaves the store', () => {
  const store = memoryStore();
  const keeper = createKeeper(store, EMPTY);
  keeper.push(desk({ draft: 'a', link: 'b' }));
  keeper.push(desk({ draft: 'a' }));
  expect(store.value).toEqual(desk({ draft: 'a' }));
});

test('what a full store refused is written once there is room', () => {
  const store = Object.assign(memoryStore(), { full: true });
  const keeper = createKeeper(store, EMPTY);
  expect(keeper.push(desk({ draft: 'a' }))).toBe(false);
  store.full = false;
  expect(keeper.push(desk({ draft: 'a' }))).toBe(true);
  expect(store.value).toEqual(desk({ draft: 'a' }));
});
