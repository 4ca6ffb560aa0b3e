import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convertText } from '../convert.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../notations/lines/notations.ts';
import { judge } from './judge.ts';

const lines = (...parts) => parts.join('\n');
const PREFERRED = '110 Förderverein Süd$bIII. Chor';
const VARIANT = '410 Förderverein Süd$bChor$n3';
const LINK = '510 !...!Förderverein Süd$4adue';
const SOLUTION = lines(PREFERRED, VARIANT, LINK);
const chorus = {
  task: 'Der III. Chor (3C) des Fördervereins Süd singt seit 1950 in Bamberg.',
  notation: 'pica3',
  profile: 'gnd-2012',
  start: lines(PREFERRED, '410 Förderverein Süd$bChor$nIII', '510 !...!Förderverein Süd$4vorg'),
  solution: SOLUTION,
  facts: [{ kind: ['music'], superior: 'body', seat: 'Bamberg', begin: 1950, end: 'open' }],
};
const split = {
  task: 'Das Heimatmuseum heißt jetzt Stadtmuseum.',
  notation: 'pica3',
  profile: 'rda',
  start: '110 Heimatmuseum',
  solution: '110 Heimatmuseum\n510 !...!Stadtmuseum$4nach\n\n110 Stadtmuseum\n510 !...!Heimatmuseum$4vorg',
};

const written = (text, id) => convertText(text, lineNotation('pica3'), lineNotation(id)).text;
const verdicts = (text, assignment) => [
  ...new Set(LINE_NOTATION_IDS.map((id) => judge(id === 'pica3' ? text : written(text, id), assignment).verdict)),
];
const feedback = (text, assignment = chorus) => judge(text, assignment).remarks.map(({ message }) => message);

describe('an answer passes in every notation', () => {
  test.each([
    ['as the solution', SOLUTION],
    ['with its fields in another order', lines(LINK, VARIANT, PREFERRED)],
    ['with other blanks', `\n 110  Förderverein  Süd $b III. Chor \r\n${VARIANT}\r\n${LINK}\n\n`],
    ['with decomposed umlauts', SOLUTION.normalize('NFD')],
    ['with a real link', SOLUTION.replace('!...!', '!040181189!')],
    ['without a link', SOLUTION.replace('!...!', '')],
    ['with a remark', `${SOLUTION}$vlaut Satzung`],
    ['with further variants', lines(SOLUTION, '410 III. Chor$gFörderverein Süd', '410 3C$4abku', '410 Dritter Chor')],
    ['with a source and an entity code', lines('008 kiz', SOLUTION, '670 Homepage$uhttps://example.org/')],
    ['with a record type but not all its fields', lines('005 Tb1', SOLUTION)],
    ['with facts from the task', lines(SOLUTION, '548 1950$4datb', '551 !...!Bamberg$4orta')],
    ['with a subject term', lines(SOLUTION, '550 !...!Gesangverein$4obin')],
    ["with the superior's record", lines('110 Förderverein Süd', '', SOLUTION)],
  ])('%s', (_, answer) => expect(verdicts(answer, chorus)).toEqual(['passed']));

  test('with its records in another order', () => {
    expect(verdicts(split.solution.split('\n\n').reverse().join('\n\n'), split)).toEqual(['passed']);
  });
});

describe('an answer fails in every notation', () => {
  test.each([
    ['without the faulty line', lines(PREFERRED, LINK)],
    ['with the faulty line beside the right one', lines(SOLUTION, '410 Förderverein Süd$bChor$nIII')],
    ['with one of two faults left', lines(PREFERRED, VARIANT, '510 !...!Förderverein Süd$4vorg')],
    ['with a second guess at the number', lines(SOLUTION, '410 Förderverein Süd$bChor$n4')],
    ['with a second guess at the code', lines(SOLUTION, '510 !...!Förderverein Süd$4vbal')],
    ['with a second superior', lines(SOLUTION, '551 !...!Bamberg$4adue')],
    ['with a successor, though the body still exists', lines(SOLUTION, '510 !...!Liedertafel$4nach')],
    ['with the code of another kind of body', lines('008 kio', SOLUTION)],
    ['with an invented seat', lines(SOLUTION, '551 !...!Paris$4orta')],
    ['with an invented year', lines(SOLUTION, '548 195$4datb')],
    ['with a code that does not fit its variant', SOLUTION.replace('$n3', '$n3$4abku')],
    ['with an invalid entity code', lines('008 xyz', SOLUTION)],
    ['with a second preferred name', lines(SOLUTION, '110 Chor')],
    ['with a typing error', SOLUTION.replace('III. Chor', 'III. Cohr')],
    ['with an unreadable line', lines(SOLUTION, 'fertig')],
    ['as a record of another type', lines('005 Tp1', SOLUTION)],
    ['with a further record', lines(SOLUTION, '', '110 Liedertafel')],
  ])('%s', (_, answer) => expect(verdicts(answer, chorus)).toEqual(['failed']));

  test.each([
    ['with a variant instead of a split', '110 Stadtmuseum\n410 Heimatmuseum$4nafr'],
    ['with a variant beside the split', `${split.solution}\n410 Heimatmuseum`],
    [
      'with the directions swapped',
      split.solution.replace(/nach|vorg/g, (code) => (code === 'nach' ? 'vorg' : 'nach')),
    ],
  ])('%s', (_, answer) => expect(verdicts(answer, split)).toEqual(['failed']));
});

test.each([
  ['410 Kaninchenzüchter', '„Kaninchenzüchter“ in Feld 410'],
  ['510 !...!Liedertafel$4vorg', '„Liedertafel“ in Feld 510'],
  ['550 !...!Gesangverein$4obin', '„Gesangverein“ in Feld 550'],
  ['548 01.05.1950$4datb', '„01.05.1950“ in Feld 548'],
  ['043 XA-DE', '„XA-DE“ in Feld 043'],
])('%s, which the case neither bears out nor contradicts, is named as not assessed', (line, named) => {
  expect(judge(lines(SOLUTION, line), chorus)).toEqual({ verdict: 'passed', remarks: [], unassessed: [named] });
});

test('what agrees with the facts is assessed; without facts it is not', () => {
  const answer = lines('008 kim', SOLUTION, '548 1950$4datb', '551 !...!Bamberg$4orta');
  expect(judge(answer, chorus)).toMatchObject({ verdict: 'passed', unassessed: [] });
  expect(judge(answer, { ...chorus, facts: [] })).toMatchObject({ verdict: 'passed', unassessed: { length: 3 } });
});

test('an optional line may be left out, but not be wrong', () => {
  const lenient = { ...chorus, optional: ['510'] };
  const answers = [lines(PREFERRED, VARIANT), SOLUTION, SOLUTION.replace('510', '551')];
  expect(answers.map((answer) => judge(answer, lenient).verdict)).toEqual(['passed', 'passed', 'failed']);
});

test('the start, however written, and an empty text are no try, and reveal nothing', () => {
  expect(verdicts(chorus.start, chorus)).toEqual(['untried']);
  expect(feedback(chorus.start.split('\n').reverse().join('\n'))).toEqual([expect.stringContaining('Ausgangstext')]);
  expect(judge(' \n', chorus).verdict).toBe('untried');
});

test('feedback names the place and the kind of a fault', () => {
  expect(feedback(PREFERRED)).toEqual([
    'In Feld 410 (Abweichender Name) fehlt noch eine Angabe.',
    'In Feld 510 (Beziehung zu einer Körperschaft) fehlt noch eine Angabe.',
  ]);
  expect(feedback(SOLUTION.replace('$n3', '$n4'))).toEqual([expect.stringContaining('Prüfen Sie die Zählung')]);
  expect(feedback(SOLUTION.replace('Süd$bIII', 'Süd. III'))).toEqual([expect.stringContaining('Unterfelder')]);
  expect(feedback(SOLUTION.replace('$4adue', ''))).toEqual([expect.stringContaining('fehlt noch die Angabe in $4')]);
  expect(feedback(SOLUTION.replace('$4adue', ' adue'))).toEqual([expect.stringContaining('steht noch im Namen')]);
  expect(feedback(SOLUTION.replace('510', '551'))).toEqual([expect.stringContaining('gehört in ein anderes Feld')]);
  expect(feedback('110 Heimatmuseum\n510 !...!Stadtmuseum$4nach', split)).toEqual([
    expect.stringContaining('Es fehlt noch mindestens ein Datensatz'),
  ]);
});

test('feedback does not tell the solution', () => {
  const told = feedback(lines('110 Chor', '410 Förderverein Süd$bChor$nIII', '510 Förderverein Süd')).join();
  expect(told).toContain('Feld 110');
  expect(told).not.toMatch(/adue|\b3\b|III\. Chor/);
});

test('alternatives combine, and a replacement by nothing makes a line optional', () => {
  const alternatives = [
    { replace: 'Chor$n3', with: 'Kammerchor$n3' },
    { replace: LINK, with: '' },
    { solution: '110 Kantorei' },
  ];
  const lenient = { ...chorus, profile: 'rda', topics: ['format', 'codes'], alternatives };
  const answers = [lines(PREFERRED, '410 Förderverein Süd$bKammerchor$n3'), '110 Kantorei'];
  expect(answers.map((answer) => judge(answer, lenient).verdict)).toEqual(['passed', 'passed']);
  expect(answers.map((answer) => judge(answer, chorus).verdict)).toEqual(['failed', 'failed']);
  expect(judge(PREFERRED, lenient).verdict).toBe('failed');
});

test('a name may end in the year before the one that the task gives', () => {
  const dated = { ...split, facts: [{ end: 2019 }, { begin: 2019 }] };
  const endingIn = (year) => judge(`548 $b${year}$4datb\n${split.solution}`, dated).verdict;
  expect([2017, 2018, 2019].map(endingIn)).toEqual(['failed', 'passed', 'passed']);
});

test('a variant may get a code that the solution lacks, unless it is known to be wrong', () => {
  const updated = { ...split, start: '110 Glaswerk GmbH', solution: '110 Glaswerk AG\n410 Glaswerk GmbH' };
  const coded = (assignment) =>
    ['nafr', 'nasp', 'abku'].filter((code) => judge(`${updated.solution}$4${code}`, assignment).verdict === 'passed');
  expect(coded(updated)).toEqual(['nafr']);
  expect(coded({ ...updated, start: '' })).toEqual(['nafr', 'nasp']);
});

test('a note may have further words, but not lack any', () => {
  const noted = { ...split, solution: '110 Heimatmuseum\n680 Organe wie Vorstand sind erfasst.' };
  expect(judge('110 Heimatmuseum\n680 Organe wie der „Vorstand“ sind erfasst', noted).verdict).toBe('passed');
  expect(judge('110 Heimatmuseum\n680 Organe wie (Namen ergänzen) sind erfasst.', noted).verdict).toBe('failed');
});

test('a real link in the solution may be left as a placeholder, but not lead elsewhere', () => {
  const linked = { ...chorus, solution: SOLUTION.replace('!...!', '!040181189!') };
  expect(judge(SOLUTION, linked).verdict).toBe('passed');
  expect(judge(lines(PREFERRED, VARIANT, '510 !040181189!$4adue'), linked).verdict).toBe('passed');
  expect(feedback(SOLUTION.replace('!...!', '!004257944!'), linked)).toEqual([
    expect.stringContaining('anderen Datensatz'),
  ]);
});

test('where the entity code or a non-filing mark is the question, it must be right', () => {
  const coded = { ...split, start: '110 Das Amt', solution: '008 kio\n110 Das @Amt' };
  expect(verdicts(coded.solution, coded)).toEqual(['passed']);
  expect(verdicts('008 kio;kiz\n110 Das @Amt', coded)).toEqual(['failed']);
  expect(verdicts('008 kio\n110 Das Amt', coded)).toEqual(['failed']);
});

test('an organ’s name under its territory has the first indicator 1', () => {
  const court = { ...split, start: '', solution: '110 Musterland$bGericht', facts: [{ kind: ['organ'] }] };
  const coded = { ...court, solution: `008 kio\n${court.solution}`, facts: [], optional: [] };
  const answer = (indicator) => `110 ${indicator}# $$a Musterland $$b Gericht`;
  expect(feedback(answer(1), court)).toEqual([]);
  expect(feedback(answer(2), court)).toEqual([expect.stringContaining('beginnt mit einer Gebietskörperschaft')]);
  expect(verdicts(coded.solution, coded)).toEqual(['passed']);
  expect(feedback(written(coded.solution, 'alma').replace('110 1', '110 2'), coded)).toHaveLength(1);
});

test('a task about an indicator is solved by that alone, and not in a notation without any', () => {
  const solution = '110 2# $$a Archiv\n510 1# $$a Bonn $$b Bauamt $$4 adue';
  const task = { ...split, notation: 'alma', start: solution.replace('1#', '2#'), solution };
  const answers = [solution, task.start, solution.replace('1#', '0#'), '110 Archiv\n510 Bonn$bBauamt$4adue'];
  expect(answers.map((text) => judge(text, task).verdict)).toEqual(['passed', 'untried', 'failed', 'untried']);
  expect(feedback(answers[3], task)).toEqual([expect.stringContaining('Antworten Sie in Alma')]);
});

test('a link that the solution adds to the start, or changes, is asked for', () => {
  const seat = (link) => `110 Archiv\n551 ${link}Bonn$4orta`;
  const linking = { ...split, start: seat(''), solution: seat('!...!') };
  expect(verdicts(linking.solution, linking)).toEqual(['passed']);
  expect(verdicts(`${linking.start}\n670 Homepage`, linking)).toEqual(['failed']);
  const mending = { ...split, start: seat('!004257944!'), solution: seat('!040181189!') };
  const passing = ['', '!...!', '!040181189!'].filter((link) => judge(seat(link), mending).verdict === 'passed');
  expect(passing).toEqual(['!040181189!']);
});

test('feedback quotes only what was typed', () => {
  const answer = lines('043 XA-DE', '110 Der @Chor$gSüd', '410 Chor$n4$vso', '548 1951$4datb', '551 Ulm$4orta');
  for (const text of LINE_NOTATION_IDS.map((id) => written(answer, id))) {
    const { remarks, unassessed } = judge(text, chorus);
    const quotes = JSON.stringify([remarks, unassessed]).match(/(?<=„).*?(?=“)/g);
    expect(quotes.length).toBeGreaterThan(3);
    expect(quotes.filter((quoted) => !text.includes(quoted))).toEqual([]);
  }
});

test('an overlong answer is refused with its limit', () => {
  expect(feedback(`${SOLUTION}\n`.repeat(200))).toEqual([expect.stringContaining('10.000 Zeichen')]);
});

test('no edit of the solution makes the judge throw, or fail it without a remark', async () => {
  const edits = fc.tuple(
    fc.nat(SOLUTION.length),
    fc.nat(12),
    fc.constantFrom('', '$', '\n', '\n\n', '$4', '!', '<<', '548 '),
  );
  await fc.assert(
    fc.property(fc.array(edits, { maxLength: 4 }), (changes) => {
      const text = changes.reduce(
        (done, [at, cut, insert]) => done.slice(0, at) + insert + done.slice(at + cut),
        SOLUTION,
      );
      const { verdict, remarks } = judge(text, chorus);
      expect(remarks.length === 0).toBe(verdict === 'passed');
      expect(JSON.stringify(remarks)).not.toContain('undefined');
    }),
    { seed: 5, numRuns: 300 },
  );
});
