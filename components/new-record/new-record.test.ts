import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { changeOf } from '../aids/questions/question.ts';
import { decodeLink } from '../share/link.ts';
import { useFakeStorage } from '../storage/testing/fake-storage.ts';
import { draftFrom } from './draft.ts';
import { chosenHit } from './links.ts';
import { questionsFor } from './questions.ts';
import { firstOpen, nextAfter, RESULT, relativesOf } from './route.ts';
import { caseStore, NEW_RECORD_LINK } from './stored.ts';

useFakeStorage();

const frozen = JSON.parse(readFileSync('tests/fixtures/new-record-v1.json', 'utf8'));
const textOf = (values, notation = 'pica3') => draftFrom(values, notation).text;
const idsOf = (values) => questionsFor(values).map(({ id }) => id);
const HALLE = { name: 'Halle (Saale)', gnd: '1-1', idn: '11', nameParts: [{ code: 'a', value: 'Halle (Saale)' }] };

test('a link and a stored case of version 1 still give their record', async () => {
  expect(await decodeLink(NEW_RECORD_LINK, frozen.fragment)).toEqual({ status: 'ok', value: frozen.value });
  sessionStorage.setItem('gnd-regeln:neuer-datensatz:v1', JSON.stringify([frozen.value]));
  expect(textOf(caseStore.get()[0].values)).toBe(frozen.record);
});

test('each question links to a rule that is there', () => {
  const embassy = { name: 'Botschaft', superior: 'Peru', superiorKind: 'territory', bodyType: '13' };
  const institute = { name: 'Labor e.V.', superior: 'Hochschule Ulm', superiorKind: 'university' };
  for (const { rule } of [frozen.value.values, embassy, institute].flatMap(questionsFor)) {
    const [, page, anchor] = /^\/heute\/(.*)\/#(.*)$/.exec(rule.href);
    expect(readFileSync(`content/today/${page}.mdx`, 'utf8')).toMatch(new RegExp(`\\{#${anchor}\\}|id="${anchor}"`));
  }
});

test('with every question skipped, nothing is invented, and each gap leads to its question', () => {
  const { text, toDos } = draftFrom({}, 'pica3');
  expect(text).toBe('005 Tb\n040 $erda');
  expect(toDos.map(({ question }) => question)).toEqual(['level', 'name', 'kind', 'subset', 'country', 'source']);
});

test('a wrong answer is a finding, and a gap is none', () => {
  const rulesOf = (values) => draftFrom(values, 'alma').checked[0].findings.map(({ rule }) => rule);
  expect(rulesOf({ name: 'Chor', seat: 'Ulm' })).toEqual([]);
  expect(rulesOf({ name: 'Chor', country: 'Q' })).toEqual(['unlisted-value']);
});

test('while the form of the name is open, the record is not whole', () => {
  const values = { name: 'Archiv', superior: 'Stiftung Nord', superiorKind: 'body', type1: 'no' };
  expect(draftFrom(values, 'pica3').toDos[0]).toMatchObject({ kind: 'missing', question: 'type2' });
  expect(idsOf(values)).toContain('type2');
});

test('a hit gives its name as it stands and the number that the notation needs, until the name is edited', () => {
  const answers = { name: 'Bauamt', superiorKind: 'territory', bodyType: 'office' };
  const values = { ...answers, ...chosenHit('superior', HALLE) };
  expect(textOf(values)).toMatch(/110 Halle \(Saale\)\$bBauamt\n.*551 !11!Halle \(Saale\)\$4adue/s);
  expect(textOf(values, 'alma')).toContain('(DE-588)1-1');
  const [input] = questionsFor(values).find(({ id }) => id === 'superior').inputs;
  expect(textOf({ ...values, ...changeOf(input, 'Jena') })).toContain('551 !...!Jena$4adue');
});

test('values that no question offers break nothing', () => {
  const values = { name: 'Chor', kind: 'constructor', seat: 'Ulm', 'seat.hit': '{', superiorKind: 'x', superior: 'A' };
  expect(textOf(values)).toContain('551 !...!Ulm$4orta');
  expect(firstOpen({ values, passed: [] })).toBe('rest');
});

test('the institution is asked once, and after a change only what is open', () => {
  const passed = idsOf({});
  expect(nextAfter('source', { values: {}, passed: [] }, false)).toBe('level');
  expect(nextAfter('source', { values: { level: '3', subset: 'f' }, passed: [] }, false)).toBe(RESULT);
  expect(nextAfter('source', { values: { level: '3', subset: 's' }, passed: [] }, false)).toBe('category');
  expect(nextAfter('name', { values: { name: 'Chor' }, passed }, true)).toBe(RESULT);
  expect(nextAfter('name', { values: { name: 'Chor e.V.' }, passed }, true)).toBe('legalForm');
});

test("a predecessor's case links back and ends where this one begins; a found one needs none", () => {
  const values = { name: 'Forum e.V.', legalForm: 'omit', begin: '2010', abbreviation: 'F', predecessor1: 'Bund' };
  const relatives = relativesOf({ ...values, ...chosenHit('predecessor2', HALLE) });
  expect(relatives.map((relative) => textOf(relative.values))).toEqual([
    '005 Tb\n040 $erda\n110 Bund\n510 !...!Forum$4nach\n548 $b2010$4datb',
  ]);
});

test('a typed place keeps its brackets as superior, seat and start of a predecessor', () => {
  const place = { superior: 'Halle (Saale)', superiorKind: 'territory', seat: 'Halle (Saale)' };
  const office = { name: 'Umweltamt', bodyType: 'office', predecessor1: 'Halle (Saale). Gartenamt' };
  expect(
    textOf({ ...place, ...office })
      .split('\n')
      .slice(2),
  ).toEqual([
    '110 Halle (Saale)$bUmweltamt',
    '410 Umweltamt$gHalle (Saale)',
    '510 !...!Halle (Saale)$bGartenamt$4vorg',
    '551 !...!Halle (Saale)$4orta',
    '551 !...!Halle (Saale)$4adue',
  ]);
  expect(textOf(place)).not.toContain('$gSaale');
});

test.each([
  [{ begin: 'seit 1950' }, '548 1950$4datb'],
  [{ begin: '1950 – 1990' }, '548 1950$b1990$4datb'],
  [{ begin: '1950-', end: '1990' }, '548 1950$b1990$4datb'],
  [{ begin: '1950-1980', end: '1990' }, '548 1950-1980$b1990$4datb'],
  [{ begin: '1950-07-01' }, '548 01.07.1950$4datb'],
  [{ country: 'Sachsen-Anhalt, Sachsen' }, '043 XA-DE-ST;XA-DE-SN'],
])('the hurried answer %o gives %s', (values, line) => {
  expect(textOf(values).split('\n')).toContain(line);
});
