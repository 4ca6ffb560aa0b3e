import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { useFakeStorage } from '../../storage/testing/fake-storage.ts';
import { MOST_STEPS } from '../course.ts';
import { SUSPEND_DATA_LIMIT } from '../scorm/lms.ts';
import { advance, MARKS, startRun, tally } from './run.ts';
import { browserRunStorage, runStore } from './run-storage.ts';
import { keyOf, readRun, writeRun } from './run-text.ts';

const fixture = (name) => JSON.parse(readFileSync(`tests/fixtures/${name}-v1.json`, 'utf8'));
const course = fixture('course-link').value;
const frozen = fixture('course-run');
const key = keyOf(course);
const { length } = course.steps;

test('a run of version 1 still opens', () => {
  expect(runStore.key).toBe(frozen.key);
  expect(readRun(frozen.value[key], key, length)).toEqual(frozen.run);
});

test('the run of a course in another order is not taken, and damaged answers cost no marks', () => {
  const text = frozen.value[key];
  expect(readRun(text, keyOf({ steps: course.steps.toReversed() }), length)).toBeUndefined();
  expect(readRun(text.slice(0, -30), key, length)).toEqual({ ...frozen.run, answers: {} });
});

test('any run fits suspend_data as ASCII, with all marks and only whole answers', () => {
  const text = fc.string({ unit: 'grapheme', maxLength: 300, size: 'max' });
  const step = fc.tuple(fc.constantFrom(...Object.keys(MARKS)), text);
  let shortened = 0;
  const fits = fc.property(fc.array(step, { minLength: 1, maxLength: MOST_STEPS, size: 'medium' }), (steps) => {
    const answers = { ...steps.map(([, text]) => ({ answer: { text, notation: 'pica3' } })) };
    const run = { position: steps.length, marks: steps.map(([mark]) => mark), answers };
    const written = writeRun(run, key, SUSPEND_DATA_LIMIT);
    expect(written).toMatch(/^[!-~]{1,4096}$/);
    const read = readRun(written, key, steps.length);
    expect(run).toMatchObject(read);
    expect(Object.keys(read.answers).length).toBeGreaterThan(0);
    if (Object.keys(read.answers).length < steps.length) shortened += 1;
  });
  fc.assert(fits, { seed: 12, numRuns: 15 });
  expect(shortened).toBeGreaterThan(0);
});

test.each([
  [['failed'], 'tried'],
  [['failed', 'passed', 'failed', 'solution'], 'solved'],
  [['solution', 'failed'], 'shown'],
  [['solution', 'passed'], 'guided'],
])('an exercise after %j is %s', (kinds, mark) => {
  expect(kinds.reduce((run, kind) => advance(run, { kind, at: 0 }), startRun(1)).marks).toEqual([mark]);
});

test('a step that is not available counts for nothing', () => {
  const contents = ['note', 'missing', 'exercise'].map((kind) => ({ kind }));
  expect(tally({ marks: ['seen', 'new', 'solved'] }, contents)).toEqual({ seen: 2, steps: 2, solved: 1, exercises: 1 });
});

useFakeStorage();

test('a second tab of a course erases nothing that the first has solved', () => {
  const course = { steps: [{ address: '/uebungen/a/' }, { address: '/uebungen/b/' }] };
  const [first, second] = [browserRunStorage(course), browserRunStorage(course)];
  const send = (tab, event) => tab.keep(advance(tab.start, event), event);
  send(first, { kind: 'passed', at: 0 });
  send(second, { kind: 'go', to: 1 });
  expect(browserRunStorage(course).start).toMatchObject({ position: 1, marks: ['solved', 'seen'] });
});
