import { expect, test } from 'vitest';
import { excerpt } from './excerpt.ts';
import { parseQuery } from './query.ts';
import { rank, readPassage } from './rank.ts';

const passage = (path, rest) =>
  readPassage({ kind: 'section', path, title: '', context: '', names: [], blocks: [], ...rest });
const paths = (query, ...passages) => rank(parseQuery(query), passages).map((hit) => hit.passage.path);
const shown = (query, block) =>
  excerpt(parseQuery(query), block)
    .map(({ text, marked }) => (marked ? `[${text}]` : text))
    .join('');

test('a title goes before a marked term, and that before a mention or a compound', () => {
  const found = paths(
    'Organ',
    passage('compound', { blocks: [{ text: 'Ein Spitzenorgan' }] }),
    passage('mention', { blocks: [{ text: 'Ein Organ' }] }),
    passage('marked', { blocks: [{ text: 'Ein Organ', subjects: [{ name: 'Organ', shown: 'Organ' }] }] }),
    passage('title', { title: 'Organ' }),
    passage('absent', { title: 'Orte' }),
  );
  expect(found).toEqual(['title', 'marked', 'mention', 'compound']);
});

test('entries of the register do not crowd out a passage', () => {
  const entries = ['a', 'b', 'c'].map((path) => passage(path, { kind: 'register', title: 'Split' }));
  const section = passage('section', { blocks: [{ text: 'Es kommt zum Split.' }] });
  expect(paths('Split', ...entries, section).indexOf('section')).toBe(1);
});

test('the title of the guideline narrows a query but is no hit by itself', () => {
  const section = passage('section', { title: 'Altdaten', context: 'Zählungen' });
  expect(paths('Altdaten Zählung', section)).toEqual(['section']);
  expect(paths('Zählung', section)).toEqual([]);
});

test('an excerpt marks the term that a word refers to, and never shows that word', () => {
  const block = { text: 'Nach einer Namensänderung', subjects: [{ name: 'Umbenennung', shown: 'Namensänderung' }] };
  expect(shown('Umbenennung', block)).toBe('Nach einer [Namensänderung]');
});

test('a long text is cut to whole words around the match', () => {
  const text = `${'davor '.repeat(60)}Zählung${' danach'.repeat(60)}`;
  expect(shown('zaehlung', { text })).toMatch(/^… (davor ){5,15}\[Zählung\]( danach){10,25} …$/);
});
