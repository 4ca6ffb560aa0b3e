import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromSaved, parseSheetSet, toSaved } from './saved.ts';
import { activeSheet, changeSheetSet, emptySheetSet } from './sheets.ts';

const CHOIR = '005 Tb1\n008 kiz\n011 f\n110 Chor\n410 Singkreis\n551 Ulm$4orta';
const LEAGUE = '005 Tb1\n008 kiz\n011 f\n110 Bund\n551 Bonn$4orta';
const paste = (text) => ({ kind: 'edit', text });
const type = (text) => ({ kind: 'edit', text, typedAt: text.length });
const receivedIn = (sheet) => sheet.content.history.present.received?.text;

test.each([
  ['a paste', [paste(CHOIR)], undefined],
  ['keys after a paste', [paste(CHOIR), type(`${CHOIR}x`), type(`${CHOIR}xy`)], CHOIR],
  ['a fix', [paste(CHOIR), { kind: 'fix', text: LEAGUE, checked: CHOIR }], CHOIR],
  ['a pasted line', [paste(CHOIR), paste(`${CHOIR}\n670 Homepage`)], CHOIR],
  ['cut lines', [paste(CHOIR), paste('005 Tb1')], CHOIR],
  ['another record pasted over it', [paste(CHOIR), type(`${CHOIR}x`), paste(LEAGUE), type(`${LEAGUE}x`)], LEAGUE],
  ['the undo of that paste', [paste(CHOIR), type(`${CHOIR}x`), paste(LEAGUE), { kind: 'undo' }], CHOIR],
  ['a record typed from nothing', [type('1'), type('110 Chor')], ''],
  ['an emptied sheet', [paste(CHOIR), type(''), type('1'), type('110')], ''],
])('after %s, a sheet knows what its edits started from', (_, actions, text) => {
  expect(receivedIn(activeSheet(actions.reduce(changeSheetSet, emptySheetSet())))).toBe(text);
});

test('that text is stored with the sheet', () => {
  const frozen = JSON.parse(readFileSync('tests/fixtures/workbench-v1-received.json', 'utf8'));
  const sheets = parseSheetSet(frozen).sheets.map(fromSaved);
  expect(receivedIn(sheets[0])).toBe('110 Chor  Ulm');
  expect(sheets.map(toSaved)).toEqual(frozen.sheets);
});
