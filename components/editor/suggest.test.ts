import { describe, expect, test } from 'vitest';
import { FIELDS, TAG } from '../../rules-core/format/fields.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../../rules-core/notations/lines/notations.ts';
import { explainAt } from './explain.ts';
import { knownValues, withMeanings } from './known-values.ts';
import { tokensOf } from './marks.ts';
import { suggestAt } from './suggest.ts';

/** `^` is the caret. */
// Before any test, since the cases are derived from the lists.
const countriesAtFirst = knownValues('043', 'a');
const countries = await withMeanings(() => knownValues('043', 'a'));

test('the meanings of a long list are loaded when it is first asked for', () => {
  expect(countriesAtFirst).toEqual([]);
  expect(countries).toContainEqual({ code: 'XA-DE-BY', label: 'Bayern' });
});

const at = (id, line) => suggestAt(line.replace('^', ''), line.indexOf('^'), lineNotation(id));
const labels = (id, line) => at(id, line)?.suggestions.map(({ label }) => label) ?? [];

function accept(id, line, detail) {
  const { from, to, suggestions } = at(id, line);
  const { insert, after = '' } = suggestions.find((suggestion) => suggestion.detail === detail);
  const text = line.replace('^', '');
  return `${text.slice(0, from)}${insert}^${after}${text.slice(to)}`;
}

test.for(['alma', 'aleph'])('a completed 548 leaves no hyphen behind the caret in %s', (id) => {
  expect(accept(id, '548^', 'Zeitangabe')).toMatch(/a \^$/);
});

/** A line with the caret where the notation writes this subfield's code, and the values that the table allows. */
function placeOfCode(id, { tag, subfields: [main] }, code) {
  const notation = lineNotation(id);
  const values = knownValues(tag, code);
  // Aleph keeps the rules among the editorial notes, which are free text.
  if (values.length === 0 || (id === 'aleph' && tag === TAG.rules)) return undefined;
  const value = values[0].code;
  const before = main.code === code ? [] : [{ code: main.code, value: knownValues(tag, main.code)[0]?.code ?? 'Name' }];
  const written = notation.dialect.write([{ tag, subfields: [...before, { code, value }] }], {
    entityCodes: [],
    lose() {},
  });
  for (const line of written.map((field) => notation.writer.field(field))) {
    const token = tokensOf(line, notation).find(
      ({ subfield, from, to }) => subfield?.code === code && line.slice(from, to) === value,
    );
    if (token) return { line: `${line.slice(0, token.from)}^${line.slice(token.to)}`, values };
  }
}

describe('completion', () => {
  test.each([
    ['pica3', '0^', 'Entitätencode', '008 ^'],
    ['aleph', '0^', 'Entitätencode', '093 $a ^'],
    ['alma', '0^', 'Entitätencode', '075 ## $$b ^ $$2 gndspec'],
    ['aleph-ids', '4^', 'Abweichender Name', '410 2_ $a ^'],
    ['pica3', '410 USA$^', 'Zusatz', '410 USA$g^'],
    ['aleph', '410 $k USA $^', 'Zusatz', '410 $k USA $h ^'],
    ['alma', '551 ## $$a Bonn $^', 'Anzeigerelevanz', '551 ## $$a Bonn $$9 X:^'],
    ['pica3', '510 !...!USA$4a^bc$vx', 'Administrative Überordnung', '510 !...!USA$4adue^$vx'],
    ['aleph', '410 $k USA $4^', 'Abkürzung', '410 $k USA $4 abku^'],
    ['alma', '075 ## $$b ki^ $$2 gndspec', 'Firma', '075 ## $$b kif^ $$2 gndspec'],
    ['pica3', '005 ^', 'Körperschaft', '005 Tb^'],
    ['pica3', '005 Tb^', 'Gesperrt', '005 Tbz^'],
    ['alma', '042 ## $$a ^', 'Gesperrt', '042 ## $$a gndz^'],
    ['alma', '042 ## $$a gnd^', 'Gesperrt', '042 ## $$a gndz^'],
    ['alma', '075 ## $$b k^', 'Firma', '075 ## $$b kif^ $$2 gndspec'],
    ['alma', '410 2# $$9 L:^', 'Russisch', '410 2# $$9 L:rus^'],
    ['pica3', '011 f;^', 'Sacherschließung', '011 f;s^'],
  ])('%s: %s → %s', (id, line, detail, result) => {
    expect(accept(id, line, detail)).toBe(result);
  });

  test('offers only the codes of the field', () => {
    expect(labels('pica3', '410 USA$4na^')).toEqual(['nafr', 'nasp', 'nauv', 'nazw']);
    expect(labels('pica3', '510 !...!USA$4na^')).toEqual(['nach', 'nazw']);
  });

  test('offers only the subfields that the notation writes', () => {
    expect(labels('pica3', '548 1920$^')).toEqual(['$b', '$c', '$d', '$4', '$v', '$X', '$Z', '$5']);
    expect(labels('aleph', '548 $a 1920 $^')).toEqual(['$a', '$4', '$v', '$X', '$Z', '$5']);
    expect(labels('pica3', '110 USA$^')).not.toContain('$4');
  });

  test.each(['110 Frank^', '410 USA$4abku^', '410 USA$^bArmy', '999 x$^', 'Text^'])('is silent in %s', (line) => {
    expect(at('pica3', line)).toBeUndefined();
  });

  test.each(LINE_NOTATION_IDS)('offers the values of each coded subfield that %s writes as a code', (id) => {
    const places = FIELDS.flatMap((field) => field.subfields.flatMap(({ code }) => placeOfCode(id, field, code) ?? []));
    expect(places.length).toBeGreaterThan(35);
    for (const { line, values } of places) {
      expect(
        at(id, line)?.suggestions.map(({ label, detail }) => [label.replace(/^(?:T|gnd)(?=.$)/, ''), detail]),
        line,
      ).toEqual(values.map((value) => [value.code, expect.stringContaining(value.label)]));
    }
  });

  test.each([
    ['043 XA-CH-B^', 'Bern', '043 XA-CH-BE^'],
    ['043 öst^', 'Österreich', '043 XA-AT^'],
    ['377 deu^', 'Deutsch', '377 ger^'],
  ])('finds a code by its start or by a word of its meaning: %s', (line, detail, result) => {
    expect(accept('pica3', line, detail)).toBe(result);
  });

  test.each([
    ['410 USA$4na^', true],
    ['41^', true],
    ['410 USA$4^', false],
    ['043 XA-DE^', false],
    ['043 öst^', false],
  ])('in %s, a code is begun: %s', (line, begun) => {
    expect(at('pica3', line).begun).toBe(begun);
  });

  test.each(LINE_NOTATION_IDS)('each field that it offers in %s is read back as a known field', (id) => {
    const { suggestions } = at(id, '^');
    expect(suggestions.length).toBeGreaterThan(20);
    for (const { insert, after } of suggestions) {
      const [first] = tokensOf(`${insert}http://d-nb.info/gnd/1${after}`, lineNotation(id));
      expect(first.field.tag, insert).not.toBe('');
    }
  });
});

test.each([
  ['aleph', '41^0 $k USA', 'Feld 410: Abweichender Name'],
  ['aleph', '410 $k USA $^h Ost', '$h: Zusatz · Feld 410: Abweichender Name'],
  ['pica3', '410 USA$4nauv^', 'nauv: Unveränderte Namensform · Feld 410: Abweichender Name'],
  ['aleph', '093 $a k^io', 'kio: Organ einer Gebietskörperschaft · Feld 093: Entitätencode'],
  ['aleph', '410 $k USA $g O^st', '$g: hier nicht vorgesehen · Feld 410: Abweichender Name'],
  ['pica3', '401 ^x', 'Feld 401: unbekannt'],
  ['pica3', '110 USA\nkein ^Feld', undefined],
])('explains %s: %s', (id, line, explanation) => {
  const notation = lineNotation(id);
  expect(explainAt(tokensOf(line.replace('^', ''), notation), line.indexOf('^'), notation)).toBe(explanation);
});
