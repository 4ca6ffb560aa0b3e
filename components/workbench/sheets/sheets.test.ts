import { describe, expect, test } from 'vitest';
import { activeSheet, changeSheetSet, emptySheetSet, newSheet } from './sheets.ts';

const sheetsAfter = (...actions) => actions.reduce(changeSheetSet, emptySheetSet());
const edit = (text) => ({ kind: 'edit', text });
const sheet = (id, text, more = {}) => newSheet({ title: id, text, notation: 'pica3', profile: 'rda', ...more }, id);
const open = (...args) => ({ kind: 'open', sheet: sheet(...args) });
const texts = ({ sheets }) => sheets.map(({ content }) => content.view.text);
const shown = (sheetSet) => activeSheet(sheetSet).content.view;

describe('opening', () => {
  test('leaves the draft and its profile alone', () => {
    const sheetSet = sheetsAfter(edit('110 Entwurf'), open('a', '110 A', { profile: 'gnd-2012' }));
    expect(texts(sheetSet)).toEqual(['110 Entwurf', '110 A']);
    expect(sheetSet.sheets.map(({ profile }) => profile)).toEqual(['rda', 'gnd-2012']);
    expect(sheetSet.active).toBe('a');
  });

  test('replaces what was only looked at, and keeps what was edited', () => {
    const sheetSet = sheetsAfter(open('a', '110 A'), edit('110 A2'), open('b', '110 B'), open('c', '110 C'));
    expect(texts(sheetSet)).toEqual(['', '110 A2', '110 C']);
  });
});

test('a closed sheet can be brought back, and the draft cannot be closed', () => {
  const closed = sheetsAfter(
    open('a', '110 A'),
    edit('110 A2'),
    { kind: 'close', id: 'a' },
    { kind: 'close', id: 'draft' },
  );
  expect(texts(closed)).toEqual(['']);
  expect(shown(changeSheetSet(closed, { kind: 'reopen' })).text).toBe('110 A2');
});

test('a fix for a text that has since changed is dropped', () => {
  expect(shown(sheetsAfter(edit('110 Neu'), { kind: 'fix', checked: '110 Alt', text: '110 Korrigiert' })).text).toBe(
    '110 Neu',
  );
});

test('looking at other notations loses nothing', () => {
  const text = '110 2# $$a Chor\n024 7# $$a x $$2 uri\n913 ## $$S gkd $$a Chor';
  const viewed = sheetsAfter(edit(text), { kind: 'switch', notation: 'pica3' }, { kind: 'switch', notation: 'aleph' });
  expect(shown(viewed).losses).not.toEqual([]);
  expect(shown(changeSheetSet(viewed, { kind: 'switch', notation: 'alma' })).text).toBe(text);
});

test.each([
  ['110 $k Chor', 'aleph'],
  ['029A $aChor', 'pica-plus'],
  ['=110  2\\$aChor', 'marcedit'],
  ['<record><datafield tag="110"><subfield code="a">Chor</subfield></datafield></record>', 'marcxml'],
])('%s is taken for %s', (text, id) => {
  expect(shown(sheetsAfter(edit(text))).notation.id).toBe(id);
});

test('the notation that was chosen for an empty draft holds while its first line is begun', () => {
  expect(shown(sheetsAfter({ kind: 'switch', notation: 'alma' }, edit('110 2# '))).notation.id).toBe('alma');
});

test('keys typed before the stored draft arrives stay in the editor, and so does the draft beside them', () => {
  const restore = { kind: 'restore', sheets: [sheet('draft', '110 Gestern')], active: 'draft', spareId: 'new' };
  const sheetSet = sheetsAfter(edit('110 Heu'), restore);
  expect(texts(sheetSet)).toEqual(['110 Gestern', '110 Heu']);
  expect(sheetSet.active).toBe('new');
});

describe('a draft that another window has changed', () => {
  const adopt = (text) => ({ kind: 'adopt', sheets: [sheet('draft', text)], spareId: 'new' });

  test('is followed while it holds all that was typed here', () => {
    expect(texts(sheetsAfter(edit('110 A'), adopt('110 A\n410 B')))).toEqual(['110 A\n410 B']);
    expect(texts(sheetsAfter(adopt('110 A'), adopt('110 B')))).toEqual(['110 B']);
  });

  test('otherwise leaves this window its own text', () => {
    const sheetSet = sheetsAfter(edit('110 Hier'), adopt('110 Hier und'), adopt('110 Dort'));
    expect(texts(sheetSet)).toEqual(['110 Dort', '110 Hier und']);
    expect(shown(sheetSet).text).toBe('110 Hier und');
  });
});
