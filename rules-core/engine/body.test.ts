import { expect, it } from 'vitest';
import { check } from '../index.ts';

const rulesOf = (text) => check(text).records[0].findings.map(({ rule }) => rule);

it('puts the main name first, wherever MARC has it', () => {
  expect(check('110 2# $$g Ulm $$a Verein').records[0].name).toBe('Verein (Ulm)');
});

it('knows a link to the record itself by its IDN', () => {
  expect(rulesOf('003@ $0040670376\n029A $aVerein\n029R $9040670376$aClub$4vbal')).toEqual(['self-link']);
  expect(rulesOf('003@ $0040670376\n029A $aVerein\n029R $9040181189$aVerein$4vbal')).toEqual([]);
});

it('reports a field with too many subfields instead of checking it', () => {
  expect(rulesOf(`110 Verein${'$bVerein'.repeat(5000)}`)).toEqual(['repeated-subfield']);
});
