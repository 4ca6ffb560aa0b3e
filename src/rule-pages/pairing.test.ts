import { expect, test } from 'vitest';
import { findRulePageProblems } from './pairing.ts';

const rules = [
  { id: 'a', source: 'format' },
  { id: 'b', source: { guideline: 'codes', anchor: 'x' } },
];

test('accepts rules that each have a page and a source', () => {
  expect(findRulePageProblems(rules, ['b', 'a'], ['codes'])).toEqual([]);
});

test('names the file of a page without a rule, a rule without a page and a missing source', () => {
  expect(findRulePageProblems(rules, ['b', 'c'], [])).toEqual([
    'content/rules/c.mdx: Eine Prüfregel „c“ gibt es nicht.',
    'content/rules/a.mdx fehlt: Die Prüfregel „a“ hat keine Seite.',
    'content/guidelines/codes.mdx fehlt: Die Prüfregel „b“ beruft sich darauf.',
  ]);
});
