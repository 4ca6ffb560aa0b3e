import { expect, test } from 'vitest';
import { changeNameIn, namedRecords } from '../../../../rules-core/entries/name-change.ts';
import { convert } from '../../../../rules-core/index.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../../../../rules-core/notations/lines/notations.ts';
import { firstForm, pendingChanges } from './follow-up.ts';

const TEXT = `110 Sängerkreis Talheim$bJugend$bVorstand

110 Sängerkreis Talheim
548 1950$4datb

110 Sängerkreis Talheim$bJugend
510 !...!Sängerkreis Talheim$4adue`;

test.each(LINE_NOTATION_IDS)('in %s, subordinate bodies are offered until each is changed', (id) => {
  const notation = lineNotation(id);
  const changes = [changeNameIn(convert(TEXT, id).text, notation, { record: 1, name: 'Chor Oberland', year: '2001' })];
  const records = () => namedRecords(changes.at(-1).text, notation);
  const pending = () => pendingChanges(changes, changes.at(-1).text, notation, records());
  for (const left of [2, 1]) {
    expect(pending()).toHaveLength(left);
    changes.push(changeNameIn(changes.at(-1).text, notation, pending().at(-1).form));
  }
  expect(pending()).toEqual([]);
  expect(records().flatMap(({ name, hasSuccessor }) => (hasSuccessor ? [] : name))).toEqual([
    'Chor Oberland. Jugend. Vorstand',
    'Chor Oberland',
    'Chor Oberland. Jugend',
  ]);
});

test('the form starts at the latest name of a chain, written so that it reads back the same', () => {
  const text = '005 Tp1\n100 Goethe\n\n110 Chor\n510 !...!Bund$4nach\n\n110 Bund (Ulm)';
  expect(firstForm(namedRecords(text, lineNotation('pica3')))).toEqual({ record: 2, name: '110 Bund (Ulm)', year: '' });
});
