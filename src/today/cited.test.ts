import { expect, test } from 'vitest';
import { citationProblem, citedIds, internationalProblems } from './cited.ts';

const known = Object.entries({ sta: 'dach', eh: 'dach', kb: 'international' }).map(([id, standing]) => ({
  id,
  data: { standing },
}));

test('lists each source once, in the order of first use', () => {
  expect(citedIds('<Fact id="a" from="kb">A</Fact> <Fact from="sta kb" id="b">B</Fact>')).toEqual(['kb', 'sta']);
});

test('accepts several sources of one standing', () => {
  expect(citationProblem('sta eh', known)).toBeUndefined();
});

test.each([
  ['', 'nennt in „from“'],
  ['sta xy', '„xy“ gibt es nicht'],
  ['sta kb', 'verschiedene Geltung'],
])('refuses from=%j', (from, message) => {
  expect(citationProblem(from, known)).toContain(message);
});

test.each([
  ['## A {#a}\n<Fact from="kb">x</Fact>\n<International />\n## B {#b}\n<Fact from="sta">y</Fact>', []],
  ['## Was offen ist {#offen}\n<Fact from="kb">x</Fact>', []],
  ['## A {#a}\n<International />\n## B {#b}\n<Fact from="kb">x</Fact>', ['„A“ nennt keine', '„B“ beruht']],
  ['## A {#a}\n<Fact from="kb">x</Fact>\n<International />\n<International />', ['genau einmal']],
])('wants international RDA said once in a section that cites it: %j', (mdx, problems) => {
  expect(internationalProblems(mdx, known)).toEqual(problems.map((part) => expect.stringContaining(part)));
});
