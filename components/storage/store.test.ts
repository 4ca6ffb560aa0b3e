import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createStore } from './store.ts';

const store = createStore('test', 1, (data) => (typeof data === 'number' ? data : undefined));
let items;

beforeEach(() => {
  items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
});
afterEach(() => vi.unstubAllGlobals());

test('keeps a value under a key with its version', () => {
  expect(store.read()).toEqual({ status: 'empty' });
  expect(store.write(0)).toBe(true);
  expect(store.read()).toEqual({ status: 'ok', value: 0 });
  expect([...items]).toEqual([['gnd-regeln:test:v1', '0']]);
  store.clear();
  expect(items.size).toBe(0);
});

test('sets aside what it cannot read before writing or clearing', () => {
  items.set(store.key, '{cut');
  expect(store.read()).toEqual({ status: 'unreadable' });
  store.write(1);
  items.set(store.key, '"other"');
  store.clear();
  expect([...items.values()].sort()).toEqual(['"other"', '{cut']);
});

test('overwrites nothing when there is no room to set it aside', () => {
  items.set(store.key, '{cut');
  localStorage.setItem = (key, value) => {
    if (!items.has(key)) throw new Error('full');
    items.set(key, value);
  };
  expect(store.write(1)).toBe(false);
  expect(items.get(store.key)).toBe('{cut');
});

test('survives blocked storage', () => {
  vi.stubGlobal('localStorage', undefined);
  expect(store.read()).toEqual({ status: 'blocked' });
  expect(store.write(1)).toBe(false);
});

test('reads version 1 of the chosen notation', async () => {
  items.set('gnd-regeln:notation:v1', '"aleph-ids"');
  expect((await import('./notation-choice.ts')).chosenNotation()).toBe('aleph-ids');
});
