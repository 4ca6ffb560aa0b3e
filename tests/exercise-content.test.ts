import { readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { checkText } from '../rules-core/check.ts';
import { convertText } from '../rules-core/convert.ts';
import { lineNotation } from '../rules-core/notations/lines/notations.ts';
import { judge } from '../rules-core/training/judge.ts';
import { sitemapPaths } from './support/pages.ts';

const exercises = sitemapPaths()
  .filter((path) => /^\/uebungen\/./.test(path))
  .map((path) => parseHTML(readFileSync(`dist${path}index.html`, 'utf8')).document.querySelector('[data-exercise]'))
  .map((root) => JSON.parse(root.getAttribute('data-exercise')));
const typed = exercises.filter(({ options }) => !options);

const withoutEachLine = (text) =>
  text.split('\n').flatMap((line, index, lines) => (line ? lines.toSpliced(index, 1).join('\n') : []));

test.each(['codes', 'zaehlungen', 'untergeordnete-koerperschaften', 'spitzenorgane', 'namensaenderungen'])(
  '%s has four exercises or more',
  (name) => {
    const own = exercises.filter(({ passage }) => passage.href.startsWith(`/richtlinien/${name}/#`));
    expect(own.length).toBeGreaterThanOrEqual(4);
  },
);

test.each(typed.filter(({ start }) => start))(
  '$id is not solved by deleting a line or keeping a faulty one',
  (exercise) => {
    const { start, solution } = exercise;
    const faultyLines = start.split('\n').filter((line) => line && !solution.split('\n').includes(line));
    const answers = [...withoutEachLine(start), ...faultyLines.map((line) => `${line}\n${solution}`)];
    expect(answers.filter((answer) => judge(answer, exercise).verdict === 'passed')).toEqual([]);
  },
);

test.each(typed)('$id is solved in another order, decomposed, and with a source', (exercise) => {
  const pica3 = convertText(exercise.solution, lineNotation(exercise.notation), lineNotation('pica3')).text;
  const answer = `670 Homepage\n${pica3.split('\n').reverse().join('\n')}`.normalize('NFD');
  expect(judge(answer, exercise)).toEqual({
    verdict: 'passed',
    remarks: [],
    unassessed: [expect.stringContaining('„Homepage“ in Feld 670')],
  });
});

test('ten exercises or more rest on the pages on today’s rules, and say how far their rule holds', () => {
  const own = exercises.filter(({ passage }) => passage.href.startsWith('/heute/'));
  expect(own.length).toBeGreaterThanOrEqual(10);
  expect(own.filter(({ profile, basis }) => profile !== 'rda' || !basis.standing)).toEqual([]);
});

test.each(exercises)(
  'the solution of $id has no finding under any rule of its profile, but for the numbers that nobody is asked for',
  ({ solution, notation, profile }) => {
    const { records } = checkText(solution, lineNotation(notation), { profile });
    const rules = records.flatMap(({ findings }) => findings.map(({ rule }) => rule));
    expect(rules.filter((rule) => rule !== 'link-placeholder')).toEqual([]);
  },
);

test.each(exercises)('the names in the solution of $id are spelt as the exercise tells them', (exercise) => {
  const { task, vorlage, start, options = [], solution, notation } = exercise;
  const told = [task, vorlage, start, ...options.map(({ text }) => text)].join(' ');
  const names = convertText(solution, lineNotation(notation), lineNotation('pica3')).text.match(/^[145]10 .*/gm);
  const words = names
    .join(' ')
    .replace(/\$[4TUL]\w+|\$./g, ' ')
    .match(/\p{L}+/gu);
  expect(words.filter((word) => !told.includes(word))).toEqual([]);
});

// The answers are model-written.
const answers = readFileSync('tests/cases/exercise-answers.tsv', 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => line.split('\t'))
  .map(([id, verdict, answer, words = '']) => ({ id, verdict, answer, words }));

test.each(answers)('$id: $answer is $verdict', ({ id, verdict, answer, words }) => {
  const exercise = typed.find((candidate) => candidate.id === id);
  const text = answer.replaceAll('|', '\n').replace('&', () => exercise.solution);
  const judgement = judge(text, exercise);
  expect(judgement.verdict).toBe(verdict);
  expect([...judgement.remarks.map(({ message }) => message), ...judgement.unassessed].join()).toContain(words);
});

test.each(typed)('$id is tried with a right answer besides the model, and with a wrong addition to it', ({ id }) => {
  const own = answers.filter((candidate) => candidate.id === id);
  expect(own.some(({ verdict, answer }) => verdict === 'passed' && answer !== '&')).toBe(true);
  expect(own.some(({ verdict, answer }) => verdict === 'failed' && answer.includes('&'))).toBe(true);
});
