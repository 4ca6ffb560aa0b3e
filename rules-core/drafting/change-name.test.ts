import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeRealRecords, recordFile } from '../../tests/support/shared.ts';
import { changeName, check, convert } from '../index.ts';
import { LINE_NOTATION_IDS } from '../notations/lines/notations.ts';

const OLD = `005 Tb1
008 kim
011 f
035 gnd/4018118-2
043 XA-DE-BY
110 Sängerkreis Talheim
410 SKT$4abku
510 !...!Männerchor Talheim$4vorg
548 1950$4datb
551 !...!Talheim$4orta$Z1950-1960
551 !040670376!Würzburg$4orta$Z1960-
670 Homepage`;
const UNIT = '110 Sängerkreis Talheim$bJugendchor\n510 !...!Sängerkreis Talheim$4adue';
const request = { name: '110 Chorgemeinschaft Oberland', year: '2024' };

test('a legal form that field 110 does without makes only a variant', () => {
  expect(changeName('110 Sängerkreis Talheim', { name: 'Sängerkreis Talheim e.V.', year: '2024' })).toMatchObject({
    outcome: 'variant',
    text: '110 Sängerkreis Talheim\n410 Sängerkreis Talheim e.V.$4nauv',
  });
});

test('a split closes the old record and drafts the new one from what describes the body', () => {
  const [old, created] = changeName(OLD, request).text.split('\n\n');
  expect(old).toBe(OLD.replace('548 1950', '510 !...!Chorgemeinschaft Oberland$4nach\n548 1950$b2024'));
  expect(created.split('\n')).toEqual([
    '005 Tb',
    '008 kim',
    '011 f',
    '040 $erda',
    '043 XA-DE-BY',
    '110 Chorgemeinschaft Oberland',
    '510 !...!Sängerkreis Talheim$4vorg',
    '548 2024$4datb',
    '551 !040670376!Würzburg$4orta',
  ]);
});

test('each field that is taken over can be left out', () => {
  for (const { key, value } of changeName(OLD, request).inherited) {
    const { text, inherited } = changeName(OLD, { ...request, without: [key] });
    expect(inherited.filter(({ isTaken }) => !isTaken)).toMatchObject([{ key }]);
    expect(text.split('\n\n')[1]).not.toMatch(new RegExp(`[ !]${value}\\b`));
  }
  expect.assertions(8);
});

test.for(LINE_NOTATION_IDS)('in %s a subordinate body is split in turn, and a chain goes on', (id) => {
  const first = changeName(convert(`${OLD}\n\n${UNIT}`, id).text, request);
  expect(first.affected).toEqual(['Sängerkreis Talheim. Jugendchor']);
  const second = changeName(first.text, first.subordinates[0].request);
  const third = changeName(second.text, { name: 'Stimmen am Main', year: '2025', record: 1 });
  expect(convert(third.text, 'pica3').text).toContain(
    '110 Chorgemeinschaft Oberland$bJugendchor\n410 Jugendchor$gChorgemeinschaft Oberland\n' +
      '510 !...!Sängerkreis Talheim$bJugendchor$4vorg\n510 !...!Chorgemeinschaft Oberland$4adue',
  );
  const { records } = check(third.text);
  expect(records).toHaveLength(5);
  expect(records.flatMap(({ findings }) => findings).filter(({ severity }) => severity !== 'info')).toEqual([]);
});

test('a new legal form changes the name in place, and then that of a unit', () => {
  const text = '110 Werk GmbH$vgeprüft\n410 Werk AG\n\n110 Werk GmbH$bArchiv\n510 !040670376!Werk GmbH$4adue';
  const first = changeName(text, { name: 'Werk AG', year: '' });
  expect(changeName(first.text, first.subordinates[0].request).text).toBe(
    '110 Werk AG$vgeprüft\n410 Werk GmbH\n\n110 Werk AG$bArchiv\n410 Werk GmbH$bArchiv\n510 !040670376!Werk AG$4adue',
  );
});

test('the habits of a text stay, and a year may come as a number', () => {
  expect(changeName('110 Männerchor Ulm\r\n548 1950-$4datb\r\n', { name: 'Stadtchor Ulm', year: 2020 }).text).toMatch(
    /\r\n548 1950\$b2020\$4datb\r\n\r\n110 Stadtchor Ulm\r\n.*\r\n548 2020\$4datb\r\n$/,
  );
});

test('where the words do not decide, the reader does', () => {
  const outcome = (decide) => changeName('110 Museum Ulm', { name: 'Ulm Museum', year: '2024', decide });
  expect(outcome(undefined)).toMatchObject({ verdict: 'undecided', outcome: 'none', text: '110 Museum Ulm' });
  expect(outcome('no-split').text).toBe('110 Museum Ulm\n410 Ulm Museum$4nasp');
  expect(outcome('split').text).toContain('548 $b2024$4datb\n\n110 Ulm Museum');
});

test.for([
  ['', request, 'Datensatz'],
  ['410 Chor', request, 'Feld 110'],
  [OLD, { ...request, record: 3 }, 'enthält diesen Datensatz nicht'],
  [OLD, { ...request, name: ' ' }, 'neue Name fehlt'],
  [OLD, { ...request, year: 'bald' }, 'kein Jahr'],
  [OLD, { ...request, year: '1924' }, 'vor dem Beginn'],
  [changeName(OLD, request).text, request, 'schon einen Nachfolger'],
])('an obstacle is named and nothing changes (%#)', ([text, asked, problem]) => {
  expect(changeName(text, asked)).toMatchObject({ text, outcome: 'none', problem: expect.stringContaining(problem) });
});

describeRealRecords('a split of each real record', () => {
  const FILES = ['hbz-2024.mrc', 'hbz-2024-rebuilt.mrc', 'k10plus.mrc', 'winibw-2012.pica3.txt', 'dnb-nfd.dat'];
  const errorsIn = (records) =>
    records.flatMap(({ findings }) => findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule));

  test.for(LINE_NOTATION_IDS)('in %s adds no error, keeps each field but the period, and copies no number', (id) => {
    const texts = FILES.flatMap((file) =>
      convert(readFileSync(recordFile(file), 'utf8'), id)
        .text.trim()
        .split('\n\n'),
    );
    expect(texts).toHaveLength(370);
    for (const text of texts) {
      const changed = changeName(text, { name: 'Zentrum Quellwasser Oberland', year: '2025', decide: 'split' });
      expect(changed.outcome, changed.reason).toBe('split');
      const [old, created] = changed.text.split('\n\n');
      const { records } = check(changed.text);
      if (errorsIn(records).length > 0) expect(errorsIn(records), changed.text).toEqual(errorsIn(check(text).records));
      const gone = text.split('\n').filter((line) => !old.split('\n').includes(line));
      expect(gone.filter((line) => !/^548 .*datb/.test(line))).toEqual([]);
      expect(gone.length).toBeLessThan(2);
      expect(created).not.toMatch(/^(?:001|006|024|035|039|670|797) /m);
      const [before, after] = records;
      expect(after.id).toBeUndefined();
      if (before.id && id !== 'pica3')
        expect(created.split('\n').filter((line) => line.includes(before.id))).toEqual([
          expect.stringContaining('vorg'),
        ]);
    }
  });
});

test('brackets that belong to the name of a place stay in it', () => {
  const change = (name) => changeName('110 Halle (Saale)$bBauamt', { name, year: '2020' });
  const { text, reason } = change('Halle (Saale). Amt für Stadtentwicklung');
  expect(text).toContain('\n110 Halle (Saale)$bAmt für Stadtentwicklung\n');
  expect(reason).not.toContain('Saale');
  expect(change('Halle (Saale). Bauamt').outcome).toBe('none');
});
