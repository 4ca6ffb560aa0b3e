import { expect, test } from 'vitest';
import { courseToResume, standingIn } from './standing.ts';

const kinds = ['section', 'exercise'];
const courses = [1, 2, undefined].map((lesson, at) => ({ key: 'abc'[at], lesson, kinds }));
const runs = (...states) => Object.fromEntries(states.map((state) => [state[0], `1.${state}.`]));

test.each([
  ['a.1.ss', false, 'Schritt 2 von 2'],
  ['a.1.sr', true, '1 von 1 Übung gelöst'],
  ['a.2.st', true, '0 von 1 Übung gelöst'],
  ['a.2.sn', false, '1 von 2 Schritten angesehen'],
])('the run %s says how far it is', (state, isFinished, detail) => {
  expect(standingIn(courses[0], runs(state))).toEqual({ isFinished, detail });
});

test.each([
  [[], undefined],
  [['x.0.sn'], undefined],
  [['a.0.sn', 'c.0.sn'], 'c'],
  [['c.0.sn', 'a.2.sr'], 'b'],
  [['b.2.sr'], 'a'],
  [['a.2.sr', 'b.2.sr'], undefined],
])('after %j the way on is %s', (states, key) => {
  expect(courseToResume(courses, runs(...states))?.key).toBe(key);
});
