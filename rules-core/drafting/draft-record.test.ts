import { expect, test } from 'vitest';
import { check } from '../index.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../notations/lines/notations.ts';
import { draftRecord } from './draft-record.ts';

const draft = (facts, id = 'pica3') => draftRecord(facts, lineNotation(id));
const lines = (facts) => draft(facts).text.split('\n');
const common = {
  isWhole: true,
  level: '3',
  subset: 'f',
  country: 'de-by',
  source: { address: 'www.example.org', date: '2024-07-01' },
};
const BODIES = {
  association: {
    ...common,
    name: 'Der Sängerkreis e.V. (Würzburg)',
    omitsLegalForm: true,
    kind: 'music',
    abbreviation: 'SK',
    otherNames: ['Singers of Würzburg', 'sk', ''],
    seat: { name: 'Würzburg', idn: '040670376', id: '4067037-5' },
    begin: '1.7.1950',
    predecessors: [{ name: 'Männerchor Talheim' }],
  },
  institute: {
    ...common,
    name: 'Universität Talheim. 2. Physikalisches Institut',
    kind: 'general',
    superior: { name: 'Universität Talheim' },
  },
  office: {
    ...common,
    name: 'Talheim. Bauamt',
    kind: 'organ',
    end: '1990',
    superior: { name: 'Talheim', isTerritory: true },
  },
};

test('facts become a whole record', () => {
  expect(lines(BODIES.association)).toEqual([
    '005 Tb3',
    '008 kim',
    '011 f',
    '040 $erda',
    '043 XA-DE-BY',
    '110 Der @Sängerkreis$gWürzburg',
    '410 SK$4abku',
    '410 Der @Sängerkreis e.V.$gWürzburg$4nauv',
    '410 Singers of Würzburg',
    '510 !...!Männerchor Talheim$4vorg',
    '548 01.07.1950$4datb',
    '551 !040670376!Würzburg$4orta$X1',
    '670 Homepage$bStand: 01.07.2024$uhttps://www.example.org',
  ]);
});

test('a subordinate and numbered name gets the variants of the guidelines', () => {
  expect(lines(BODIES.institute).filter((line) => line.startsWith('410'))).toEqual([
    '410 2. Physikalisches Institut$gUniversität Talheim',
    '410 Universität Talheim$bPhysikalisches Institut$n2',
  ]);
});

test.for(LINE_NOTATION_IDS)('in %s a draft has no error and no warning, and lacks only links', (id) => {
  for (const facts of Object.values(BODIES)) {
    const { text, tasks } = draft(facts, id);
    expect(check(text).records[0].findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
    expect(tasks.filter(({ kind }) => kind === 'missing')).toEqual([]);
  }
});

test('what is missing becomes a task, and nothing is invented', () => {
  expect(draft({}).text).toBe('');
  const { text, tasks } = draft({ isWhole: true, name: 'Glaswerk GmbH (Ulm)', subset: 's', seat: { name: ' ' } });
  expect(text).toBe('005 Tb\n011 s\n040 $erda\n110 Glaswerk GmbH$gUlm');
  expect(tasks.map(({ fact }) => fact)).toEqual([
    'level',
    'kind',
    'country',
    'category',
    'source',
    undefined,
    'omitsLegalForm',
  ]);
});

test('a link is done where it has the number that the notation links by', () => {
  const open = (id) =>
    draft({ seat: { name: 'Würzburg', idn: '040670376' } }, id).tasks.filter(({ kind }) => kind === 'link');
  expect([open('pica3').length, open('alma').length]).toEqual([0, 1]);
});

test.for(LINE_NOTATION_IDS)('in %s typed text stays in its field', (id) => {
  const { text } = draft({ name: 'Fonds\n\n410 US$ Hilfe', source: { title: 'Preis\n5 $b' } }, id);
  expect(text.split('\n')).toHaveLength(2);
  expect(check(text).records).toMatchObject([{ name: 'Fonds 410 US$ Hilfe' }]);
});

test.each([
  ['Halle (Saale)', 'Halle (Saale)'],
  ['Weingarten (Landkreis Ravensburg)', 'Weingarten$gLandkreis Ravensburg'],
  ['Talheim$gHeilbronn', 'Talheim$gHeilbronn'],
])('the seat „%s“ is written %s', (name, written) => {
  expect(lines({ seat: { name } })).toEqual([`551 !...!${written}$4orta`]);
});

test.each([
  ['chor-talheim.example/impressum', 'https://chor-talheim.example/impressum'],
  ['http://example.org', 'http://example.org'],
  ['Flyer', 'Flyer'],
])('the address „%s“ is written %s', (address, written) => {
  expect(lines({ source: { address } })).toEqual([`670 Homepage$u${written}`]);
});
