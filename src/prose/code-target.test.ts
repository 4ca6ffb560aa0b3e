import { expect, test } from 'vitest';
import { codeTarget } from './code-target.ts';

test.each([
  ['nauv', 'code-nauv'],
  ['$4 adue', 'code-adue'],
  ['$4adue', 'code-adue'],
  ['kio', 'code-kio'],
  ['410', 'feld-410'],
  ['$n', 'unterfeld-n'],
  ['$$b', 'unterfeld-b'],
  ['$Z', 'unterfeld-gross-z'],
  ['$h', 'unterfeld-g'],
  ['$k', 'unterfeld-a'],
  ['999', undefined],
  ['$q', undefined],
  ['Gruppe <Bamberg>', undefined],
])('%s leads to %s', (text, anchor) => {
  expect(codeTarget(text)?.anchor).toBe(anchor);
});
