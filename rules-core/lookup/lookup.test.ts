import { describe, expect, test } from 'vitest';
import { applyEdits, convert } from '../index.ts';
import { lineNotation } from '../notations/lines/notations.ts';
import { CHOIR, DIAGNOSTIC, LEAGUE, OLD_CHOIR, REDIRECTED, sruAnswer, TOWN, UNKNOWN } from '../testing/sru.ts';
import { checkLinks } from './check-links.ts';
import { readSruAnswer } from './found.ts';
import { linkEdits, linksIn } from './links.ts';
import { lobidSearchUrl, nameQuery, numberQuery } from './queries.ts';
import { typedNumber } from './typed-number.ts';

const answerTo = (query) => sruAnswer(`http://127.0.0.1/?${new URLSearchParams({ query })}`);
const found = (...records) =>
  readSruAnswer(answerTo(numberQuery(records.map(({ gnd }) => ({ kind: 'gnd', value: gnd }))))).records;

test.each([
  ' 4018118-2\n',
  '(DE-588)4018118-2',
  'GND: 4018118–2',
  'gnd/4018118-2',
  'https://d-nb.info/gnd/4018118-2/about/marcxml',
  'lobid.org/gnd/4018118-2.json',
])('%j is a GND number', (text) => {
  expect(typedNumber(text)).toEqual({ number: '4018118-2', isValid: true });
});

test('a wrong check digit is told from a text that is no number', () => {
  expect(typedNumber('4018118-3')).toEqual({ number: '4018118-3', isValid: false });
  expect(typedNumber('134417079x')).toEqual({ number: '134417079X', isValid: true });
  for (const text of ['110', '1950-1969', '035 gnd/4018118-2', '4018118-2 or x'])
    expect(typedNumber(text)).toBeUndefined();
});

test('a name stays a name in CQL and in Lucene', () => {
  const name = 'Sang & Klang or a"b\\c*d?e^f) type:Person';
  expect(nameQuery(name, ['b'])).toBe(
    String.raw`WOE="Sang" and WOE="Klang" and WOE="or" and WOE="a\"b\\c\*d\?e\^f" and WOE="type:Person" and BBG=Tb*`,
  );
  expect(nameQuery('Ulm', ['b', 'g'])).toBe('WOE="Ulm" and (BBG=Tb* or BBG=Tg*)');
  expect(Object.fromEntries(new URL(lobidSearchUrl(name, ['b'])).searchParams)).toEqual({
    q: String.raw`"Sang" "Klang" "or" "a\"b\\c*d?e^f" "type:Person"`,
    filter: 'type:CorporateBody',
  });
});

test('a hit has its name, numbers, kind, place and years, with composed letters', () => {
  const { gnd, idn, name } = CHOIR;
  expect(found(CHOIR)).toMatchObject([
    { gnd, idn, name, details: ['Musikalische Körperschaft', 'Mühltal', 'seit 1950'] },
  ]);
  expect(readSruAnswer(answerTo('WOE="Turnverein" and BBG=Tb*'))).toMatchObject({ total: 12, records: { length: 10 } });
  expect(readSruAnswer(answerTo(`nid=${UNKNOWN.gnd}`))).toEqual({ total: 0, records: [] });
});

test.each([
  [' ', 'leer'],
  ['<html><body>Bitte anmelden</body></html>', 'keine des Suchdienstes'],
  [DIAGNOSTIC, 'Unsupported <b>index'],
  [answerTo(`nid=${CHOIR.gnd}`).slice(0, -200), 'nicht lesbar'],
  [answerTo(`nid=${CHOIR.gnd}`).replace(/<records>.*<\/records>/s, ''), 'nicht lesbar'],
  [answerTo(`nid=${CHOIR.gnd}`).replace(`(DE-588)${CHOIR.gnd}`, '(DE-588)x or y'), 'ohne gültige GND-Nummer'],
])('answer %# is a failure, not a lack of hits', (text, words) => {
  expect(readSruAnswer(text).failure).toContain(words);
});

describe.each(['pica3', 'aleph', 'aleph-ids', 'alma'])('links in %s', (id) => {
  const notation = lineNotation(id);
  const link = (tag, { gnd, idn }, name, code) =>
    `${tag} ## $$0 (DE-101)${idn} $$0 (DE-588)${gnd} $$a ${name} $$4 ${code}`;
  const head = `035 ## $$a (DE-101)${CHOIR.idn}\n035 ## $$a (DE-588)${CHOIR.gnd}\n110 2# $$a ${CHOIR.name}`;
  const written = (line) => convert(`${head}\n${line}`, id).text;
  const known = found(OLD_CHOIR, LEAGUE, TOWN, REDIRECTED);
  const findingsOf = (text) => checkLinks(text, notation, linksIn(text, notation), known);

  test.each([
    [link('551', TOWN, 'Mühltal', 'orta'), []],
    [link('551', UNKNOWN, 'Mühltal', 'orta'), ['link-missing']],
    [link('551', OLD_CHOIR, 'Mühltal', 'orta'), ['link-type']],
    [link('510', OLD_CHOIR, OLD_CHOIR.name, 'vorg'), ['chain-reciprocal']],
  ])('%s', (line, rules) => {
    expect(findingsOf(written(line)).map(({ rule }) => rule)).toEqual(rules);
  });

  test.each([
    [link('551', TOWN, 'Mühlthal', 'orta'), 'link-name'],
    [link('510', TOWN, 'Mühltal', 'adue'), 'link-type'],
    [link('510', REDIRECTED, REDIRECTED.name, 'adue'), 'link-redirected'],
  ])('the fix of %s ends its finding', (line, rule) => {
    const text = written(line);
    const [finding] = findingsOf(text);
    expect(finding.rule).toBe(rule);
    const mended = applyEdits(text, finding.fixes[0].edits);
    expect(linksIn(mended, notation)[0].number).toBeDefined();
    expect(findingsOf(mended)).toEqual([]);
  });

  test('a chosen hit is written with the number of the notation, and the rest of the field stays', () => {
    const text = convert('551 !...!Muehltal$4orta$Z1950-', id).text;
    const linked = applyEdits(text, linkEdits(text, notation, linksIn(text, notation)[0], found(TOWN)[0]));
    for (const part of [id === 'pica3' ? `!${TOWN.idn}!` : `(DE-588)${TOWN.gnd}`, 'Mühltal', 'orta', '1950-'])
      expect(linked).toContain(part);
    expect(linked).not.toMatch(/\.\.\.|Muehltal/);
  });
});

test('a former number counts as redirected, and two numbers of different records as a fault', () => {
  const alma = lineNotation('alma');
  const rules = (text) => checkLinks(text, alma, linksIn(text, alma), found(LEAGUE)).map(({ rule }) => rule);
  expect(rules(`510 2# $$0 (DE-588)${LEAGUE.former} $$a Bund $$4 adue`)).toEqual(['link-redirected']);
  expect(rules(`510 2# $$0 (DE-101)${TOWN.idn} $$0 (DE-588)${LEAGUE.gnd} $$4 adue`)).toEqual(['link-numbers']);
});
