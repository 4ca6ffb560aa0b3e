import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../share/link.ts';
import { useFakeStorage } from '../storage/testing/fake-storage.ts';
import { formStore, readForm, removeForm } from './exercise-forms.ts';
import { EXERCISE_LINK } from './exercise-link.ts';
import { makeExercise } from './make-exercise.ts';

const storage = useFakeStorage();
const frozen = JSON.parse(readFileSync('tests/fixtures/exercise-link-v1.json', 'utf8'));
const form = {
  title: '',
  task: 'Ergänzen Sie.',
  start: '110 Schule 3',
  solution: '110 Schule 3\n410 Schule$n3',
  hints: '',
};

test('a link of version 1 still opens', async () => {
  expect(await decodeLink(EXERCISE_LINK, frozen.fragment)).toEqual({ status: 'ok', value: frozen.value });
});

test('forms of version 1 still open, and an emptied one comes back', () => {
  const { key, value } = JSON.parse(readFileSync('tests/fixtures/exercise-forms-v1.json', 'utf8'));
  storage.items.set(key, JSON.stringify(value));
  const undo = removeForm('kurs');
  expect([readForm('kurs'), readForm('werkbank')]).toEqual([undefined, value.werkbank]);
  undo();
  expect(formStore.get()).toEqual(value);
});

test('a task about an indicator gets a link, and is held to its notation', async () => {
  const records = { start: '110 2# $$a Bonn $$b Bauamt', solution: '110 1# $$a Bonn $$b Bauamt' };
  expect(await makeExercise({ ...form, ...records }, 'pica3', 'rda')).toMatchObject({ status: 'ok', onlyIn: 'Alma' });
});

test.each([{ notation: 'marcxml' }, { profile: 'rak' }, { task: 1 }, { hints: [{}] }, { solution: 'x'.repeat(6000) }])(
  'a link with wrong content %# is refused',
  async (change) => {
    const { fragment } = await encodeLink(EXERCISE_LINK, { ...frozen.value, ...change });
    expect((await decodeLink(EXERCISE_LINK, fragment)).status).toBe('refused');
  },
);

test("a trainer's start is put into the notation of the solution, and hints are taken by line", async () => {
  const made = await makeExercise({ ...form, start: '110 $k Schule 3\n', hints: 'Eins\n\n Zwei' }, 'alma', 'rda');
  const { value } = await decodeLink(EXERCISE_LINK, made.fragment);
  expect(value).toMatchObject({ notation: 'pica3', start: '110 Schule 3', hints: ['Eins', 'Zwei'] });
});

test.each([
  [{ task: ' ' }, 'Die Aufgabe fehlt'],
  [{ start: form.solution }, 'Schon der Ausgangstext besteht'],
  [{ solution: '110 Schule 3\n410 Schule$nIII' }, 'einen Befund'],
])('an unsound exercise %# gets no link', async (change, words) => {
  expect(await makeExercise({ ...form, ...change }, 'pica3', 'rda')).toEqual({
    status: 'refused',
    problems: [expect.stringContaining(words)],
  });
});

test('a warning about the solution is passed on', async () => {
  const made = await makeExercise({ ...form, solution: '110 Schule 4' }, 'pica3', 'gnd-2012');
  expect(made).toMatchObject({ status: 'ok', warnings: { length: 1 } });
});
