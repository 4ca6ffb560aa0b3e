import { expect, it } from 'vitest';
import { doubleBlank } from '../format/double-blank.ts';
import { testRule } from './rule-tester.ts';

it.for([
  ['fixd', { passes: [], fails: [{ text: '110 A  B', fixd: '110 A B' }] }],
  ['fixed', { passes: [{ text: '110 A B', fixed: '110 A B' }], fails: [] }],
  ['pica', { passes: [{ pica: '110 A B' }], fails: [] }],
  ['failIn', { passes: [], fails: [], failIn: [] }],
])('rejects the key %s', ([key, cases]) => {
  expect(() => testRule(doubleBlank, cases)).toThrow(`Unknown key "${key}"`);
});
