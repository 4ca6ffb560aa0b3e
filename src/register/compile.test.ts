import { expect, test } from 'vitest';
import { compileRegister } from './compile.ts';
import { exampleMentions } from './example-mentions.ts';
import { reference, term } from './headwords.ts';
import { foldedWords, sieve } from './sieve.ts';
import { vocabularyMentions } from './vocabulary-mentions.ts';

const place = { url: '/a/#b', work: 'Codes', label: 'Verwendung' };
const entries = (mentions) => compileRegister(mentions).flatMap((letter) => letter.entries);
const order = (headwords) => entries(headwords.map((headword) => ({ headword }))).map(({ label }) => label);

test('sorts umlauts as their base letters, word by word and regardless of case', () => {
  const sorted = ['Abt', 'Ämter', 'amtlich', 'Maß', 'Mast', 'Organ mit Sitz', 'Organe', 'Übergang', 'Umzug', 'Zählung'];
  expect(order(sorted.toReversed().map((label) => term(label)))).toEqual(sorted);
});

test('sorts rule numbers by value', () => {
  const sorted = ['RDA 11.2.2.6', 'RDA 11.2.2.14', 'RDA 11.2.2.14.7', 'RDA 32', 'ÜR K5', 'ÜR K12'];
  expect(order(sorted.toReversed().map(reference))).toEqual(sorted);
});

test('files a body under its first filing word', () => {
  const record = '110 Das @Österreichische Kabinett$gWien\n\n110 Москва';
  expect(compileRegister(exampleMentions({ record, notation: 'pica3' }, place))).toMatchObject([
    {
      label: 'O',
      entries: [
        { label: 'Das Österreichische Kabinett (Wien)', anchor: 'koerperschaft-das-oesterreichische-kabinett-wien' },
      ],
    },
    { label: 'Weitere', entries: [{ label: 'Москва' }] },
  ]);
});

test('merges the mentions of a word, with one place for each section', () => {
  const mentions = [
    { headword: term('Früherer Name'), see: term('Split') },
    { headword: term('früherer Name'), place },
    { headword: term('früherer Name'), place: { ...place, url: '/a/#c' } },
  ];
  expect(entries(mentions)).toMatchObject([{ label: 'früherer Name', places: [place], see: [{ label: 'Split' }] }]);
});

test('refers from the forms of Aleph and from meanings to the vocabulary', () => {
  const see = Object.fromEntries(
    entries(vocabularyMentions()).map((entry) => [entry.label, entry.see.map(({ label }) => label)]),
  );
  expect(see).toMatchObject({ $h: ['$g'], '093': ['008'], Vorgänger: ['vorg'], 667: [] });
});

test.each([
  ['rswk 61', 'RSWK 614', true],
  ['RSWK 614', 'RSWK 602,5', false],
  ['$4nauv', 'nauv Unveränderte Namensform', true],
  ['aenderungen', 'Namensänderung', true],
  ['K 12', 'EH-K-12', true],
  ['$', '$n Zählung', true],
  ['$n', 'nauv', false],
  ['', 'Split', true],
  ['???', 'Split', false],
])('the filter %j on %s gives %s', (typed, label, passes) => {
  expect(sieve(typed)(foldedWords(label))).toBe(passes);
});
