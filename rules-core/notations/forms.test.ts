import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { applyEdits, check, convert } from '../index.ts';
import { ALMA, FORMS, formsOf, iso2709, textIn } from '../testing/exports.ts';

const findingsOf = (text) => check(text).records.flatMap(({ findings }) => findings);
const rulesOf = (text) => check(text).records.map(({ findings }) => findings.map(({ rule }) => rule));
const assertWellFormed = (xml) => new SaxesParser().write(xml).close();
const inRecord = (content) => `<record><datafield tag="110" ind1="2" ind2=" ">${content}</datafield></record>`;

describe.for(FORMS)('$form', ({ text, notation }) => {
  it('is detected and checked', () => {
    expect(check(text).notation).toBe(notation);
    expect(check(text).records.map(({ name }) => name)).toEqual([
      'Sängerbund Musterstadt',
      'Chorverein Übelbach',
      'Talverein (Köln)',
    ]);
    expect(rulesOf(text).map((rules) => rules.sort())).toEqual([['chain-reciprocal', 'code-missing'], [], []]);
  });

  it('marks the field at fault', () => {
    const { from, to } = findingsOf(text).find(({ rule }) => rule === 'code-missing');
    expect(text.slice(from, to)).toContain('Musterstadt');
    expect(text.slice(from, to)).not.toContain('Chorverein');
  });

  it('converts like every other form', () => {
    expect(convert(text, 'pica3').text).toBe(convert(ALMA, 'pica3').text);
  });

  it.skipIf(notation === 'iso2709')('takes its fixes', () => {
    const edits = findingsOf(text).flatMap(({ fixes }) => fixes[0].edits);
    const fixed = applyEdits(text, edits);
    expect(rulesOf(fixed)).toEqual([[], [], []]);
    expect(convert(fixed, 'pica3').text).toContain('Musterstadt$4orta');
    if (notation.endsWith('xml')) assertWellFormed(fixed);
  });
});

describe('fixes', () => {
  it.for([
    '110 Verein Lyon 2\n410 Verein Lyon$nII\n410 Verein Lyon 2',
    '110 Die Brücke & Ca$$h <Dresden>\n548 1.7.2005$4datb\n551 !04018118x!Ulm$g$4ortb',
    '110 Hessen$bStaatskanzlei\n410 Amt$g2\n' +
      '680 Datensatz nicht für Titelverknüpfungen in der Formalerschließung benutzen.',
  ])('do in PICA+ and MARCXML what they do in a line notation: %s', (pica3) => {
    for (const [form, peer] of [
      ['pica-plus', 'pica3'],
      ['marcxml', 'alma'],
    ]) {
      const results = [form, peer].map((id) => {
        const { text } = convert(pica3, id);
        return findingsOf(text)
          .flatMap(({ fixes }) => fixes)
          .map(({ edits }) => convert(applyEdits(text, edits), 'pica3').text)
          .sort();
      });
      expect(results[0].length).toBeGreaterThan(1);
      expect(results[0]).toEqual(results[1]);
    }
  });

  it.for([
    ['029A ƒaVerein\n029R ƒ9...ƒ8Armee$bKorps$nIIƒ4rela', '$bKorps$n2ƒ4'],
    ['029A $aVerein\n029R $9...$8Armee$$bKorps$$nII$4rela', '$$bKorps$$n2$4'],
    [String.raw`=410  2\$aCa{dollar}h$nII`, 'Ca{dollar}h$n2'],
    [
      inRecord('<subfield code="a">😀 &amp; Co</subfield><subfield code="n"> <![CDATA[II]]> </subfield>').replace(
        '110',
        '410',
      ),
      '[2]]>',
    ],
  ])('find their place in %s', ([text, part]) => {
    const { from, to, fixes } = findingsOf(text).find(({ rule }) => rule === 'numbering-arabic');
    expect(text.slice(from, to)).toBe('II');
    expect(applyEdits(text, fixes[0].edits)).toContain(part);
  });
});

describe('PICA+', () => {
  it.for(['PICA-XML', 'ppxml'])('keeps an occurrence in %s', (form) => {
    const { text } = formsOf('040 ## $$a DE-101\n110 2# $$a Verein').find((entry) => entry.form === form);
    expect(convert(text, 'pica-plus').text).toContain('047A/03 $eDE-101');
  });

  it('passes over the comments and blank lines between records in the import format', () => {
    const text = `# Abzug\n${textIn('PICA import format').replaceAll('\n\x1d', '\n\n# weiter\n\x1d')}`;
    expect(rulesOf(text)).toEqual(rulesOf(ALMA));
  });

  it('resolves a link by the IDN in 003@', () => {
    const text = '003@ $0040181189\n029A $aAlt\n\n029A $aNeu\n029R $9040181189$8Anderer Name$4vorg';
    expect(rulesOf(text)).toEqual([[], ['chain-reciprocal']]);
  });

  it('joins and splits the name of a person', () => {
    const alma = convert('029A $aVerein\n028R $dErika$aMustermann$E1901$G1980$4grue', 'alma').text;
    expect(alma).toContain('$$a Mustermann, Erika $$d 1901-1980 $$4 grue');
    expect(convert(alma, 'pica-plus').text).toBe('028R $dErika$aMustermann$E1901$G1980$4grue\n029A $aVerein');
  });

  it('doubles every dollar, also in an address', () => {
    expect(convert('110 A\n670 B$uhttps://example.org/$web/x', 'pica-plus').text).toContain('org/$$web/x');
  });

  it('reports the fields that a conversion drops', () => {
    expect(convert('029A $aVerein\n047Z $eDE-1', 'alma').losses.join()).toContain('047Z');
  });
});

describe('MARCXML', () => {
  it('stays well-formed and reports what it cannot hold', () => {
    const { text, losses } = convert('110 A <b> & "c"\u0001\ud800$g]]>\nkein -- Feld --->', 'marcxml');
    assertWellFormed(text);
    expect(check(text).records[0].name).toBe('A <b> & "c" (]]>)');
    expect(text).toContain('kein - - Feld');
    expect(losses.join()).toMatch(/nicht lesbar.*U\+0001.*U\+D800/);
  });

  it('reads fields that were copied without their record', () => {
    expect(rulesOf('<datafield tag="110"><subfield code="a">Verein</subfield></datafield>')).toEqual([[]]);
  });

  it('resolves a link by the IDN in 035', () => {
    const alma =
      '035 ## $$a (DE-101)040181189\n110 2# $$a Alt\n\n110 2# $$a Neu\n510 2# $$0 (DE-101)040181189 $$a X $$4 vorg';
    expect(rulesOf(convert(alma, 'marcxml').text)).toEqual([[], ['chain-reciprocal']]);
  });
});

describe('a bibliographic record', () => {
  it.for([
    iso2709([['245', '10$aFaust']], 'nam a22'),
    '=LDR  00000nam a2200000 c 4500\n=245  10$aFaust',
    '<record><leader>     cam a2200000 c 4500</leader>' +
      '<datafield tag="500"><subfield code="a">x</subfield></datafield></record>',
    '002@ $0Aau\n021A $aFaust',
  ])('is skipped with a word: %j', (text) => {
    expect(check(text).records).toMatchObject([{ skipped: expect.stringContaining('übersprungen'), findings: [] }]);
  });
});

describe('a damaged record', () => {
  const second = '<datafield tag="548"';
  it.for([
    ['MARCXML', '1959-1969', '1959 & 1969', '& steht ungeschützt'],
    ['MARCXML', '1959-1969', '&nbsp;', 'Entität'],
    ['MARCXML', '1959-1969', '1959 < 1969', '< steht ungeschützt'],
    ['MARCXML', '1959-1969', '\u0001', 'Steuerzeichen'],
    ['MARCXML', '1969</subfield>', '1969', 'subfield'],
    ['MARCXML', '1969</subfield>', '1969</subfeld>', 'End-Tag'],
    ['MARCXML', second, '<datafield', 'Feldnummer'],
    ['MARCXML', /(datb.*?)<\/record>/s, '$1', 'End-Tag'],
    ['MARCXML', /(<\/record>\s*)<record>/, '$1', 'Start-Tag'],
    ['MARCXML', /(<\/record>\s*)<record>.*?<\/record>/s, '$1<record/>', 'keine Felder'],
    ['MARCXML', '1959', '<x>'.repeat(70), 'nicht vorgesehen'],
    ['SRU', '1969</subfield>', '1969', 'subfield'],
    ['SRU with escaped records', '1959', '&amp;', '& steht ungeschützt'],
    ['ISO 2709', '1959-1969', '1959', 'Länge'],
    ['ISO 2709', /(548\d{6})\d/, '$1x', 'Inhaltsverzeichnis'],
    ['ISO 2709', /1959.*?(?=\d{5}nz)/s, '', 'bricht in Feld 548 ab'],
    ['ISO 2709', 'datb\x1e\x1d', 'datb\x1e', 'Satzendezeichen'],
    ['ISO 2709', '\x1d0', '\x1dx', 'Leader'],
    ['ISO 2709', '\x1d0', '\x1d9', 'Längenangaben'],
    ['normalized PICA+', '060R ', '60R ', 'kein Feld'],
    ['normalized PICA+', 'datb\x1e', 'da', 'bricht'],
    ['PICA import format', '060R ', '60R ', 'kein Feld'],
    ['PICA-XML', '"060R"', '"548"', 'Feldnummer'],
    ['ppxml', '1959</p:subf>', '1959', 'subf'],
    ['Aleph sequential', '000000002 548', '548', 'kein Feld'],
    ['Aleph sequential in MARC', '$$a1959', '1959', 'außerhalb'],
    ['PICA Plain', '060R $a', '060R ', 'außerhalb'],
    ['PICA Plain', '1959', '19\ufffd9', 'U+FFFD'],
    ['MarcEdit', '=548', '548', 'kein Feld'],
    ['MarcEdit', '1959', '{uml}u', 'MARC-8'],
  ])('is reported, and its neighbours are checked: %s, %j as %j', ([form, part, damage, cause]) => {
    const text = textIn(form).replace(part, damage);
    const { records } = check(text);
    expect(records.map(({ findings }) => findings.some(({ rule }) => rule === 'syntax'))).toEqual([false, true, false]);
    expect(records[1].findings.find(({ rule }) => rule === 'syntax').message).toContain(cause);
    expect(records[0].findings.map(({ rule }) => rule)).toContain('code-missing');
    expect(records[2]).toMatchObject({ name: 'Talverein (Köln)', findings: [] });
  });

  it('is left out of a conversion, with a word', () => {
    const { text, losses } = convert(textIn('ISO 2709').replace('1959-1969', '1959'), 'alma');
    expect(text).not.toContain('1959');
    expect(text).toContain('Talverein');
    expect(losses.join()).toContain('Nicht umgewandelt');
  });
});

it.for([
  '',
  ' \n',
  '%PDF-1.7',
  '<html><body>110 Verein',
  '<a/>',
  '<collection>',
  'SET: S1',
  textIn('SRU').slice(0, -9),
])('never passes unreadable text: %j', (text) => {
  expect(findingsOf(text).at(-1)).toMatchObject({ rule: 'syntax', severity: 'error' });
});

it('takes a no-break space in a name for a blank', () => {
  expect(rulesOf(ALMA.replace('Chorverein Ü', 'Chorverein\u00a0Ü'))).toEqual([
    ['chain-reciprocal', 'invisible-character', 'code-missing'],
    [],
    [],
  ]);
});
