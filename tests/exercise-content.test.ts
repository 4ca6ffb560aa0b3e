import { readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { assignmentOf } from '../components/exercise/exercise.ts';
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
    expect(answers.filter((answer) => judge(answer, assignmentOf(exercise)).verdict === 'passed')).toEqual([]);
  },
);

test.each(typed)('$id is solved in another order, decomposed, and with a source', (exercise) => {
  const pica3 = convertText(exercise.solution, lineNotation(exercise.notation), lineNotation('pica3')).text;
  const answer = `670 Homepage\n${pica3.split('\n').reverse().join('\n')}`.normalize('NFD');
  expect(judge(answer, assignmentOf(exercise))).toEqual({ verdict: 'passed', remarks: [] });
});
