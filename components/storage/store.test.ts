import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { chosenNotation } from './notation-choice.ts';
import { createStore } from './store.ts';
import { useFakeStorage } from './testing/fake-storage.ts';
import { themeStore } from './theme-choice.ts';

const storage = useFakeStorage();
const { items } = storage;
const newTab = () => createStore({ name: 'test', version: 1, parse: v.parser(v.array(v.string())) });
const add = (store, word) => store.update((words = []) => [...words, word]);

test('keeps a value under a key with its version, and removes it', () => {
  const store = newTab();
  expect([store.get(), store.problem()]).toEqual([undefined, undefined]);
  expect(add(store, 'a')).toBe(true);
  expect([...items]).toEqual([['gnd-regeln:test:v1', '["a"]']]);
  store.update(() => undefined);
  expect(items.size).toBe(0);
});

test('two tabs add to each other, even where one was refused at first', () => {
  const [one, other] = [newTab(), newTab()];
  storage.isFull = true;
  expect([add(one, 'a'), one.problem(), one.get()]).toEqual([false, 'unsaved', ['a']]);
  storage.isFull = false;
  add(other, 'b');
  expect([add(one, 'c'), one.problem(), other.get()]).toEqual([true, undefined, ['b', 'a', 'c']]);
});

test.each(['storage', 'pageshow'])('tells of its own change, and of another on %s', (type) => {
  const [store, listener] = [newTab(), vi.fn()];
  const stop = store.watch(listener);
  add(store, 'a');
  storage.send(type);
  expect(listener).toHaveBeenCalledTimes(1);
  add(newTab(), 'b');
  storage.send(type);
  expect(listener).toHaveBeenCalledTimes(2);
  stop();
  add(store, 'c');
  add(newTab(), 'd');
  storage.send(type);
  expect(listener).toHaveBeenCalledTimes(2);
});

test('sets aside what it cannot read before writing or removing', () => {
  const store = newTab();
  items.set(store.key, '{cut');
  expect(store.problem()).toBe('unreadable');
  add(store, 'a');
  items.set(store.key, '"other"');
  store.update(() => undefined);
  expect([...items.values()].sort()).toEqual(['"other"', '{cut']);
});

test('overwrites nothing when there is no room to set it aside', () => {
  const store = newTab();
  items.set(store.key, '{cut');
  storage.isFull = true;
  expect(add(store, 'a')).toBe(false);
  expect(items.get(store.key)).toBe('{cut');
});

test('holds a value for the page where storage is blocked', () => {
  vi.stubGlobal('localStorage', undefined);
  const store = newTab();
  expect([store.problem(), add(store, 'a'), store.get()]).toEqual(['unsaved', false, ['a']]);
});

test('reads and writes version 1 of the notation and the colour scheme', () => {
  items.set('gnd-regeln:notation:v1', '"aleph-ids"').set('gnd-regeln:theme:v1', 'dark');
  expect([chosenNotation(), themeStore.get()]).toEqual(['aleph-ids', 'dark']);
  themeStore.update(() => 'light');
  expect(items.get('gnd-regeln:theme:v1')).toBe('light');
});
