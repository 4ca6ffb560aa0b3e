import { expect, test } from 'vitest';
import { flawsOf, needsOwnNotation } from './proof.ts';

const sound = {
  task: 'Ergänzen Sie die normierte Form.',
  notation: 'aleph',
  profile: 'gnd-2012',
  start: '110 $k Schule 3',
  solution: '110 $k Schule 3\n410 $k Schule $n 3',
};

test('a sound exercise has no flaw', () => expect(flawsOf(sound)).toEqual([]));

test.each([
  ['no solution', { solution: ' ' }, 'Die Lösung fehlt'],
  ['a start that passes', { start: '410 $k Schule $n 3\n110 $k Schule 3' }, 'Schon der Ausgangstext besteht in Aleph'],
  [
    'an error in the solution',
    { solution: '110 $k Schule 3\n410 $k Schule $n III' },
    'Die Lösung hat in Aleph einen Befund',
  ],
  ['a warning in the solution', { solution: '110 $k Schule 4' }, 'Die Lösung hat in Aleph einen Befund'],
  ['a faulty alternative', { alternatives: [{ replace: '$n 3', with: '$n 3.' }] }, 'Die Alternative'],
  [
    'an alternative that replaces nothing',
    { alternatives: [{ replace: 'Klinik', with: 'x' }] },
    '„Klinik“ kommt in keiner Zeile',
  ],
  ['a solution that another notation reads differently', { solution: '110 $k Club @home' }, 'besteht in PICA3 nicht'],
  ['an optional line that is not there', { optional: ['510'] }, 'Keine Zeile der Lösung beginnt mit „510“'],
  ['facts for another number of records', { facts: [{}, {}] }, '„facts“ aber 2'],
  [
    'a solution against its facts',
    { solution: `093 $a kio\n${sound.solution}`, facts: [{ kind: ['firm'] }] },
    'widerspricht',
  ],
  ['a warning of another topic', { topics: ['format'], solution: '110 $k Schule $b Chor' }, 'einen Befund'],
  ['an overlong solution', { solution: `110 $k ${'x'.repeat(6000)}` }, '5.000 Zeichen'],
])('%s is a flaw', (_, change, message) => {
  expect(flawsOf({ ...sound, ...change })).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['an indicator', 'alma', '110 2# $$a Bonn $$b Bauamt', '110 1# $$a Bonn $$b Bauamt', true],
  ['a missing link', 'pica3', '110 Archiv\n551 Bonn$4orta', '110 Archiv\n551 !...!Bonn$4orta', false],
  ['an IDN', 'pica3', '110 Archiv\n551 !004257944!Bonn$4orta', '110 Archiv\n551 !040181189!Bonn$4orta', true],
])('a task about %s is sound', (_, notation, start, solution, isBound) => {
  const task = { ...sound, profile: 'rda', notation, start, solution };
  expect([flawsOf(task, { allowWarnings: true, allowOwnNotation: true }), needsOwnNotation(task)]).toEqual([
    [],
    isBound,
  ]);
  expect(flawsOf(task, { allowWarnings: true }).length > 0).toBe(isBound);
});

test('a trainer may have warnings in the solution, but no errors', () => {
  expect(flawsOf({ ...sound, solution: '110 $k Schule 4' }, { allowWarnings: true })).toEqual([]);
  expect(flawsOf({ ...sound, solution: '410 $k Schule' }, { allowWarnings: true })).not.toEqual([]);
});
