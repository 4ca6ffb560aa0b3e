import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { check, convert } from '../index.ts';
import { checkBytes, FORMS, iso2709, outline, textIn, xmlField } from '../testing/exports.ts';
import { collectBytes, fixBytes, inChunks } from '../testing/rewriting.ts';
import { openEditable } from './editable.ts';
import { fixInput } from './fix-input.ts';
import { rewrite } from './rewrite.ts';
import { formOf } from './source.ts';

const editing = (source) => openEditable(source, formOf({ sample: source, encoding: 'UTF-8' }));
const LEADER = '<leader>00000nz  a2200000n  4500</leader>';

test.for(FORMS.filter(({ text }) => text.startsWith('<')))(
  'the changed records of a cut file in $form are well-formed',
  async ({ text }) => {
    for (const changed of [0, 1, 2]) {
      const mend = (source, { number }) => (number === changed ? source.replace('Übelbach', 'Au') : source);
      const cut = inChunks(text.slice(0, text.indexOf('Talverein')));
      const { bytes, error } = await collectBytes(rewrite(cut, mend, { onlyChanged: true }));
      expect(error.message).toContain('bricht ab');
      new SaxesParser().write(bytes.toString()).close();
      expect((await checkBytes(bytes)).reports).toHaveLength(changed ? 1 : 0);
    }
  },
);

describe('an edited record', () => {
  const download = ['Chor', 'Bund', 'Kreis'].map((name) => `SET: S1\n\n110 ${name}\n410 A$nII\n\n`).join('');
  const sources = new Map([[2, 'löschen']]);

  test('keeps its number, and so do the records after it', async () => {
    const { reports } = await checkBytes(download, { sources });
    expect(outline(reports)).toEqual(['1 Chor: numbering-arabic', '2 undefined: syntax', '3 Kreis: numbering-arabic']);
    const fixed = [];
    const onRecord = ({ item, source }) => fixed.push(`${item.number} ${source.split('\n').slice(-2)}`);
    await collectBytes(fixInput(inChunks(download), { sources, onRecord }));
    expect(fixed).toEqual(['1 110 Chor,410 A$n2', '2 löschen', '3 110 Kreis,410 A$n2']);
  });

  test.for(['Alma', 'ISO 2709', 'SRU'])('moves the places after it in %s as the download does', async (form) => {
    const text = textIn(form)
      .repeat(form === 'SRU' ? 1 : 2)
      .replaceAll('Homepage1', 'Homepage\n\n1');
    const edited = new Map();
    const mend = (source, { number }, format) => {
      const { text: lines, write } = openEditable(source, format);
      if (number < 3) edited.set(number, write(`${lines}\n410 2# $$a Chor $$n II`).text);
      return edited.get(number) ?? source;
    };
    const { bytes } = await collectBytes(rewrite(inChunks(text), mend));
    const places = ({ reports }) => reports.flatMap(({ findings }) => findings.map((f) => `${f.line}:${f.column}`));
    expect(places(await checkBytes(text, { sources: edited }))).toEqual(places(await checkBytes(bytes)));
  });

  test('keeps the header of a download', () => {
    expect(editing('SET: S1\r\n\r\n110 Chor').write('löschen').text).toBe('SET: S1\r\n\r\nlöschen');
  });

  test('stays valid MARCXML', () => {
    const { text, write } = editing(`<record>${LEADER}${xmlField(110, 'Chor')}</record>`);
    expect(write(`${text}\n001 123`).refusal).toContain('Kontrollfeld 001');
    expect(write(text.replace('\n', '\n001 123\n')).text).toContain('</leader><controlfield tag="001">123<');
  });
});

test('a field that is removed from XML leaves the comment before it', async () => {
  const kept = `<record>\n${xmlField(110, 'Chor')}\n${xmlField(410, 'Bund')}\n<!-- geprüft -->`;
  const xml = `${kept}\n${xmlField(410, 'Bund')}\n</record>`;
  expect((await fixBytes(xml)).bytes.toString()).toBe(`${kept}\n</record>`);
  const { text, write } = editing(xml);
  expect(write(text.slice(0, text.lastIndexOf('\n'))).text).toBe(`${kept}\n</record>`);
});

test('a fix that would take a comment with it is not made', async () => {
  const name = 'Bund</subfield><subfield code="n">I<!-- so -->I';
  const xml = `<record>${xmlField(110, 'Chor')}${xmlField(410, name)}</record>`;
  expect((await fixBytes(xml)).bytes.toString()).toBe(xml);
});

test.for([
  ['UTF-8 in Windows-1252', 'B\xfchne K\xf6ln S\xfcd', '\xd0\x94\xd0\xbe\xd0\xbc', 'II'],
  ['Windows-1252 in UTF-8', 'B\xc3\xbchne K\xc3\xb6ln S\xc3\xbcd', 'M\xfcller', 'II'],
  ['Windows-1252 alone', 'B\xfchne K\xf6ln S\xfcd', '\x84Gru\xdf\x93', '2'],
])('a record of mixed encoding stays as it is: %s', async ([, first, second, number]) => {
  const file = (one, two) => `110 ${first}\n410 A$n${one}\n\n110 ${second}\n410 A$n${two}\n`;
  const { bytes } = await fixBytes(Buffer.from(file('II', 'II'), 'latin1'));
  expect(bytes.toString('latin1')).toBe(file('2', number));
});

test('ISO 2709 keeps the order of its directory', async () => {
  const stored = iso2709([
    ['410', '2 $aBund$nII'],
    ['670', '  $aHomepage'],
    ['110', '2 $aChor'],
  ]);
  const file = stored.slice(0, 24) + stored.slice(48, 60) + stored.slice(24, 48) + stored.slice(60);
  const tags = (text) => convert(text, 'marcxml').text.match(/(?<=tag=")\d+/g);
  const fixed = (await fixBytes(file)).bytes.toString();
  expect([tags(file), tags(fixed)].map(String)).toEqual(['110,410,670', '110,410,670']);
  expect(check(fixed).records[0].findings).toEqual([]);
});
