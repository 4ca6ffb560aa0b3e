import { expect, test } from 'vitest';
import { findExampleProblems } from './verify.ts';

const attempt = { prompt: 'Römisch', replace: '$n 2', with: '$n II', finds: 'numbering-arabic' };
const lyon = {
  id: 'lyon',
  file: 'lyon.yaml',
  home: { kind: 'guideline', id: 'zaehlungen' },
  record: '110 $k Lyon 2\n410 $k Lyon $n 2',
  notation: 'aleph',
  profile: 'gnd-2012',
  topics: ['format', 'codes', 'numbering'],
  findings: [],
  tries: [attempt],
};
const problems = (examples, mdx = '<Example id="lyon" />') =>
  findExampleProblems(examples, [{ id: 'zaehlungen', file: 'zaehlungen.mdx', mdx }]);

test('a sound example has no problem, alone or in a comparison', () => {
  expect(problems([lyon])).toEqual([]);
  expect(problems([lyon], '<Comparison example="lyon">')).toEqual([]);
});

test.each([
  [{ record: '110 $k Lyon 2\n410 $k Lyon $n II', tries: [] }, /\[\].*\[numbering-arabic:error\]/],
  [{ findings: ['syntax:error'] }, /\[syntax:error\].*\[\]/],
  [{ tries: [{ ...attempt, replace: '$n 7' }] }, /"\$n 7" steht nicht im Datensatz/],
  [{ tries: [{ ...attempt, finds: 'date' }] }, /PICA3, Aleph, Aleph IDS, Alma nicht den Befund date/],
])('names the file of %j', (change, message) => {
  expect(problems([{ ...lyon, ...change }])).toEqual([
    expect.stringMatching(new RegExp(`^lyon.yaml: .*${message.source}`)),
  ]);
});

test('names both files of an id that is used twice', () => {
  expect(problems([lyon, { ...lyon, file: 'copy.yaml' }])).toEqual([expect.stringMatching(/^copy.yaml: .*lyon.yaml/)]);
});

test('names an example that is embedded nowhere, and a page that embeds an unknown one', () => {
  expect(problems([lyon], '{/* <Example id="lyon" /> */} <Example id="lion" />')).toEqual([
    expect.stringMatching(/^zaehlungen.mdx: .*„lion“ gibt es nicht/),
    expect.stringMatching(/^lyon.yaml: .*nicht eingebunden/),
  ]);
});
