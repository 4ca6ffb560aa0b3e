import { expect, test } from 'vitest';
import { lookalikesIn } from '../../src/search/lookalikes.ts';
import { answer } from './answer.ts';
import { rank, readPassage } from './rank.ts';
import { lexiconOf, rootOf } from './typos.ts';

const passages = [
  'Eine Körperschaft wie die Kirche hat einen Namen, etwa mit nauv.',
  'Ein Verein steht nach RDA 11.2.2.14 unter seinem Namen.',
  'Ein Gericht oder ein Verein',
  'Wann sie aufgelöst wurde',
  'Ein Bataillon, eine Kommission',
].map((text, path) => ({ kind: 'section', path: String(path), title: '', context: '', names: [], blocks: [{ text }] }));
for (const code of ['adue', 'vorg', 'kiz'])
  passages.push({ ...passages[0], path: code, title: code, code, blocks: [] });
const lexicon = lexiconOf(passages);
const lookalikes = lookalikesIn(['Kirsche', 'Gedicht', 'Kirche', 'Kaninchen'], passages);
const index = {
  find: async (query) => rank(query, passages.map(readPassage)),
  lexicon: () => lexicon,
  isCorrectWord: (word) => lookalikes.includes(rootOf(word)),
};

test('of a dictionary, only the absent words that look like typos are kept', () => {
  expect(lookalikes).toEqual(['gedicht', 'kirsch']);
});

test.each([
  ['Körperschat', 'Körperschaft'],
  ['koerperscaft', 'Körperschaft'],
  ['Körpperschaften', 'Körperschaft'],
  ['Verien', 'Verein'],
  ['Geruchd', undefined],
  ['nuav', 'nauv'],
  ['nauf', undefined],
  ['adeu', 'adue'],
  ['adua', 'adue'],
  ['aadue', 'adue'],
  ['vrg', 'vorg'],
  ['kzi', 'kiz'],
  ['kiq', undefined],
  ['Borg', undefined],
  ['Batallione', 'Bataillon'],
  ['Komision', 'Kommission'],
  ['Verien RDA 11.2.2.14', 'Verein RDA 11.2.2.14'],
  ['Kirsche', undefined],
  ['Gedichte', undefined],
  ['RDA 11.2.2.15', undefined],
  ['Verein aufgelöst', 'aufgelöst'],
  ['Wie kann ich ein Gericht benennen?', 'Gericht'],
  ['Verein der Kaninchen', undefined],
  ['Gericht 11.2.2.14', undefined],
])('%s is answered as %s', async (typed, instead) => {
  const { changed, query, hits } = await answer(typed, index);
  expect(changed ? query.text : undefined).toBe(instead);
  expect(hits.length > 0).toBe(instead !== undefined);
});

test('a marked term is kept before a rarer word of the text, and the other words are offered', async () => {
  const titled = [...passages, { ...passages[0], path: 'titled', title: 'Verein', blocks: [] }].map(readPassage);
  const find = async (query) => rank(query, titled);
  expect(await answer('Verein aufgelöst', { ...index, find })).toMatchObject({
    query: { text: 'Verein' },
    suggestions: ['aufgelöst'],
  });
});

test('an absent compound is offered its parts', async () => {
  expect(await answer('Kirchengericht', index)).toMatchObject({ hits: [], suggestions: ['Kirche', 'Gericht'] });
});

test('a correct word is offered its neighbour, and a query that has hits stays as it is', async () => {
  expect((await answer('Kirsche', index)).suggestions).toEqual(['Kirche']);
  expect(await answer('Kirche', index)).toMatchObject({ changed: false, hits: [{ passage: { path: '0' } }] });
});
