import { describe, expect, it } from 'vitest';
import { check, convert } from '../../index.ts';
import { lineNotation } from './notations.ts';

const syntaxOf = (text) =>
  check(text)
    .records.flatMap(({ findings }) => findings)
    .filter(({ rule }) => rule === 'syntax');

it('names the missing %% after script and language', () => {
  expect(syntaxOf('110 Verein\n410 $T01$UCyrl$LrusСоюз')).toMatchObject([{ message: expect.stringContaining('%%') }]);
  expect(syntaxOf('110 Verein\n410 $T01$UCyrl$Lrus$aСоюз')).toEqual([]);
});

describe('a paste', () => {
  it.for([
    ['Aleph’s script column', '110   L $$kVerein$$hUlm\n551   L $$gUlm$$4orta'],
    ['that column in MARC', 'FMT   L AU\n1102  L $$aVerein$$gUlm\n551   L $$aUlm$$4orta'],
    ['an implied $a', '110 2  Verein $g Ulm\n551    Ulm $4 orta'],
    ['an implied $a before bars', 'LEADER 00000nz  a2200000n  4500\n110 2  Verein|gUlm\n551    Ulm|4orta'],
    ['joined indicators', '1102# $$a Verein $$g Ulm\n551## $$a Ulm $$4 orta'],
    ['tabbed indicators', '110\t2\t\t$$a Verein $$g Ulm\n551\t\t\t$$a Ulm $$4 orta'],
    ...[...'^\\.-*␣'].map((sign) => [
      `${sign} for a blank`,
      `110 2${sign} ǂa Verein ǂg Ulm\n551 ${sign}${sign} ǂa Ulm ǂ4 orta`,
    ]),
    ['yaz-marcdump’s lines', '00200nz  a2200061nc 4500\n110 2  $a Verein $g Ulm\n551    $a Ulm $4 orta'],
    ['Word’s line breaks', '110 Verein$gUlm\v551 Ulm$4orta'],
    ['a page break', '110 Verein$gUlm\n\f551 Ulm$4orta'],
    ['the quotation marks of a mail', '> 110 Verein$gUlm\n> 551 Ulm$4orta'],
    ['direction marks', '=110  2\\\u200e$aVerein$gUlm\n=551  \\\\\u200e$aUlm$4orta'],
  ])('is read as it was meant: %s', ([, text]) => {
    expect(syntaxOf(text)).toEqual([]);
    expect(convert(text, 'pica3').text).toBe('110 Verein$gUlm\n551 Ulm$4orta');
  });

  const PICA3 = '110 Verein\n410 V$4abku\n670 Homepage\n';
  const ALMA = '110 2# $$a Verein\n410 2# $$a V $$4 abku\n';
  it.for([
    [PICA3, '551 ## $$a Ulm $$4 orta', 'MARC 21 aus Alma'],
    [PICA3, '410 2  Bund $4 nafr', 'wie MARC 21'],
    [PICA3, '410 $k Bund $4 nafr', 'wie Aleph'],
    [PICA3, '029@ $aBund', 'wie PICA+'],
    [PICA3, '=410  2\\$aBund', 'MarcEdit'],
    [PICA3, '000000001 4102  L $$aBund', 'Aleph Sequential'],
    [PICA3, '<datafield tag="410">', 'wie XML'],
    [PICA3, '678 $$a Gegründet', 'wie in Alma'],
    [PICA3, '410 Bund$4nafr 670 Satzung', 'Feld 670 zu beginnen'],
    [PICA3, '410 Bund 551 !...!Ulm$4orta', 'Feld 551 zu beginnen'],
    [PICA3, '410 2 ▼aBund', '▼ ein Unterfeld'],
    [PICA3, '410 Bund＄bArchiv', '＄ ein Unterfeld'],
    [PICA3, '• 410 Bund', 'Aufzählungszeichen'],
    [PICA3, '43\tXA-DE', 'führende Nullen'],
    [PICA3, 'der Freunde$4nafr', 'Umbruch'],
    [PICA3, '410\u200b Bund', 'U+200B'],
    [ALMA, '410 Bund$4nafr', 'wie PICA3'],
    [ALMA, '410 2# $a Bund', 'beginnt ein Unterfeld mit $$'],
    ['', '110 Verein 410 V$4abku', 'Feld 410 zu beginnen'],
  ])('gets a finding that says what it looks like: %j, then %j', ([before, line, look]) => {
    const findings = syntaxOf(before + line);
    expect(findings).toMatchObject([{ message: expect.stringContaining(look) }]);
    expect(findings[0].from).toBeGreaterThanOrEqual(before.length);
  });

  it.for([
    '110 2 Rad Club',
    '110 L & M$bArchiv',
    '110 Club 410 Ulm',
    '110 Kunst | Raum',
    '110 *andersArt',
    '110 #aufstehen',
  ])('keeps a name that only resembles another notation: %s', (text) => {
    expect(syntaxOf(text)).toEqual([]);
    expect(convert(convert(text, 'alma').text, 'pica3').text).toBe(text);
  });

  it('holds two records after one header', () => {
    const text = 'Eingabe: 1250:01-07-88\n110 Verein\n410 V$4abku\n\n110 Bund';
    expect(check(text).records.map(({ name }) => name)).toEqual(['Verein', 'Bund']);
  });
});

describe('an empty line after each field', () => {
  const FIELDS = ['LDR 00000nz##a2200000nc#4500', '035 ## $$a (DE-588)867-9', '110 2# $$a Werk 2', '040 ## $$e rda'];
  const sizes = (text) => [...lineNotation('alma').scan(text)].map(({ written }) => written.length);
  const spaced = (start, gap = '\n\n') => FIELDS.slice(start).join(gap);

  it.for([
    ['one record', spaced(0), [4]],
    ['with two of them', spaced(0, '\r\n\r\n\r\n'), [4]],
    ['a further leader', `${spaced(0)}\n\n${spaced(0)}`, [4, 4]],
    ['fields that start over', `${spaced(1)}\n\n${spaced(1)}`, [3, 3]],
    ['a wider gap', `${spaced(1)}\n\n\n\n075 ## $$b b`, [3, 1]],
    ['records of one line', `${FIELDS[2]}\n\n${FIELDS[2]}`, [1, 1]],
    ['records without such lines', `${spaced(1, '\n')}\n\n410 2# $$a Bund`, [3, 1]],
  ])('tells the records: %s', ([, text, expected]) => expect(sizes(text)).toEqual(expected));

  it('is kept by a fix that adds a field', () => {
    const [{ fixes }] = check('110 2# $$a Werk 2\n\n551 ## $$a Ulm $$4 orta').records[0].findings;
    expect(fixes[0].edits[0].insert).toBe('\n\n410 2# $$a Werk $$n 2');
  });
});
