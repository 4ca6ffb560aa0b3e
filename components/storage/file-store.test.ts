import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { IDBFactory } from 'fake-indexeddb';
import { createStore, get, setMany } from 'idb-keyval';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FileStore } from './file-store.ts';

const { records, ...named } = JSON.parse(readFileSync('tests/fixtures/file-work-v1.json', 'utf8'));
const [first, second] = records;
const database = () => createStore('gnd-regeln:datei:v1', 'work');

function plant(more = {}) {
  const file = { ...named.file, bytes: new Blob([named.file.bytes]) };
  const numbered = records.map((record) => [record.record, record]);
  return setMany([...Object.entries({ ...named, file, ...more }), ...numbered], database());
}

async function newWindow() {
  const store = new FileStore(() => {});
  return { store, work: await store.load() };
}

beforeEach(() => vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => vi.restoreAllMocks());

test('version 1 opens whole', async () => {
  await plant();
  const { file, ...work } = (await newWindow()).work;
  expect({ name: file.name, bytes: await file.text() }).toEqual(named.file);
  expect(work).toEqual({ profile: named.profile, view: named.view, records });
});

test('a window writes over another’s change only when it is told to', async () => {
  await plant();
  const [one, other] = [await newWindow(), await newWindow()];
  await one.store.update('gnd-2012', new Map([[1, undefined]]));
  await other.store.update('rda', new Map([[2, undefined]]));
  await other.store.replace(undefined);
  expect([one.store.isSaved, other.store.problem]).toEqual([true, 'outdated']);
  expect((await newWindow()).work).toMatchObject({ profile: 'gnd-2012', records: records.slice(1) });
  await other.store.replace({ ...other.work, records: [first] }, { force: true });
  expect([other.store.isSaved, (await newWindow()).work.records]).toEqual([true, [first]]);
});

test('edits in quick succession all arrive, and none reaches the next file', async () => {
  await plant();
  const { store, work } = await newWindow();
  const edit = (record, source) => store.update('rda', new Map([[record.record, { ...record, source }]]));
  await Promise.all([edit(first, 'a'), edit(second, 'b'), edit(first, 'c')]);
  expect((await newWindow()).work.records.map(({ source }) => source)).toEqual(['c', 'b', records[2].source]);
  await Promise.all([edit(first, 'd'), store.replace({ ...work, records: [] }), edit(second, 'e')]);
  expect((await newWindow()).work.records).toEqual([{ ...second, source: 'e' }]);
});

test('damaged work stays until the reader deletes it', async () => {
  const work = { file: new File(['110 Chor'], 'neu.txt'), profile: 'rda', view: named.view, records: [] };
  await plant({ profile: 'unbekannt' });
  const { store } = await newWindow();
  await store.replace(work);
  expect([store.problem, await get(1, database())]).toEqual(['unreadable', first]);
  await store.replace(work, { force: true });
  expect((await newWindow()).work.file.name).toBe('neu.txt');
});

test('a refused write changes nothing, and no later one passes for saved', async () => {
  await plant();
  const { store, work } = await newWindow();
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  await store.replace({ ...work, records: [] });
  await store.update('rda', new Map([[2, { ...second, aside: [] }]]));
  expect([store.problem, (await newWindow()).work.records]).toEqual(['refused', records]);
});
