import * as fc from 'fast-check';

const PIECES = [
  ...['\n', '\n', '\n\n', '\r\n', ' ', ' ', '\t', '\u00a0', '\ufeff'],
  ...[
    '005 ',
    '008 ',
    '011 ',
    '035 ',
    '075 ',
    '079 ',
    '093 ',
    '110 ',
    '110 ',
    '410 ',
    '510 ',
    '548 ',
    '551 ',
    '680 ',
    'LDR ',
    'SET: ',
  ],
  ...[
    '$',
    '$$',
    'ƒ',
    '‡',
    '|',
    '$a',
    '$b',
    '$g',
    '$h',
    '$k',
    '$n',
    '$4',
    '$9',
    '$0',
    '$Z',
    '$$a ',
    '$$4 ',
    '$u',
    '$T01',
    '%%',
  ],
  ...[
    '!',
    '!...!',
    '(DE-588)',
    'gnd/',
    '<<',
    '>>',
    '<',
    '>',
    ' / ',
    '@',
    ';',
    '-',
    '2# ',
    '1_ ',
    'Z:',
    '\u0098',
    '\u009c',
  ],
  ...[
    'Tb1',
    'kio',
    'adue',
    'vorg',
    'nach',
    'spio',
    'II',
    '2',
    '51st',
    '1.7.2005',
    '35077-x',
    'The ',
    'Verein',
    'Stadtrat',
    'o\u0308',
    '𝔘',
  ],
];

/** Text that is nearly a record, as it is while someone types. */
export const recordLikeText = fc
  .array(fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...PIECES) }, fc.string({ unit: 'binary', maxLength: 3 })), {
    maxLength: 40,
    size: 'max',
  })
  .map((pieces) => pieces.join(''));

const WORDS = [
  'Verein',
  'Köln',
  'für',
  '1.',
  '21',
  'Ca$h',
  '$',
  'US$',
  '$b',
  'm@il',
  'A|B',
  '&',
  '(alt)',
  'e.V.',
  '„X“',
  '!',
  'Академия',
  '100%',
];
const text = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 4 }).map((words) => words.join(' '));
const subfield = (code, value) => value.map((content) => ({ code, value: content }));
const optional = (code, value) => fc.array(subfield(code, value), { maxLength: 1 });
const field = (tag, ...groups) => fc.tuple(...groups).map((subfields) => ({ tag, subfields: subfields.flat() }));

const mainName = subfield(
  'a',
  fc.tuple(fc.constantFrom('', '', '\u0098Das\u009c ', "\u0098L'\u009c"), text).map((parts) => parts.join('')),
);
const units = fc.array(fc.oneof(subfield('b', text), subfield('g', text), subfield('n', fc.constantFrom('2', '51'))), {
  maxLength: 3,
});
const code = (...codes) => subfield('4', fc.constantFrom(...codes));
const year = fc.constantFrom('1950', '01.07.2005', 'XX.06.1952', 'v44');
const period = fc.oneof(
  fc.tuple(subfield('a', year), optional('b', year)).map((parts) => parts.flat()),
  subfield('b', year),
  subfield('c', year),
  subfield('d', fc.constant('20. Jh.')),
);

/** The neutral fields of a record that all four line notations can hold. */
export const neutralFields = fc
  .tuple(
    field(
      '008',
      fc
        .uniqueArray(fc.constantFrom('kiz', 'kio', 'kir'), { minLength: 1 })
        .map((codes) => codes.map((value) => ({ code: 'a', value }))),
    ),
    field('110', mainName, units),
    fc.array(field('410', mainName, units, optional('4', fc.constant('nauv')), optional('v', text)), { maxLength: 2 }),
    fc.array(
      field(
        '510',
        mainName,
        units,
        code('adue', 'vorg'),
        optional('X', fc.constant('1')),
        optional('Z', fc.constant('1936-1961')),
      ),
      { maxLength: 2 },
    ),
    fc.array(field('548', period, code('datb')), { maxLength: 1 }),
    fc.array(field('551', subfield('a', text), optional('g', text), code('orta')), { maxLength: 1 }),
    fc.array(
      field(
        '670',
        subfield('a', text),
        optional('u', fc.constantFrom('https://example.org/$web', 'https://example.org/$bX$', 'https://example.org/')),
        optional('b', text),
      ),
      { maxLength: 1 },
    ),
  )
  .map((fields) => fields.flat());
