import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { ALMA, checkBytes, iso2709, xmlField } from '../testing/exports.ts';
import { collectBytes, inChunks } from '../testing/rewriting.ts';
import { unpack } from './bytes.ts';
import { changeRows } from './csv.ts';
import { createDecoder, fromWindows1252 } from './decode.ts';
import { openEditable } from './editable.ts';
import { fixInput } from './fix-input.ts';
import { Lines } from './lines.ts';
import { rewrite } from './rewrite.ts';
import { formOf } from './source.ts';
import { TextStore } from './text-store.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');
const editing = (source, { sample = source, encoding = 'UTF-8' } = {}) =>
  openEditable(source, formOf({ sample, encoding }));

describe('bytes', () => {
  it('may come in a buffer that is used again', async () => {
    function* reused() {
      const buffer = Buffer.alloc(3);
      for (const text of ['abc', 'def']) yield buffer.fill(text);
    }
    expect((await collectBytes(unpack(reused(), {}))).bytes.toString()).toBe('abcdef');
  });

  it('that fail to come are not blamed on gzip', async () => {
    function* failing() {
      yield gzipSync(ALMA.repeat(50), { level: 0 }).subarray(0, 5000);
      throw new Error('disk');
    }
    await expect(collectBytes(unpack(failing(), {}))).rejects.toThrow('disk');
  });

  it('of U+FFFD count as UTF-8', () => {
    const bytes = Buffer.from('110 K\ufffdln');
    expect(createDecoder(bytes).decode(bytes)).toBe('110 K\ufffdln');
  });

  it('of the non-filing marks are read in Windows-1252', () => {
    expect(fromWindows1252(latin1('\x98Der\x9c Chor, \x9cuvre'))).toBe('\u0098Der\u009c Chor, œuvre');
  });

  it('of each character stay beside an edit, undecodable ones too', async () => {
    const file = (letter) => latin1(`\xef\xbb\xbf110 \xf0\x9f\x98\x80\n\n110 ${letter} \xff \xfe ${letter}\n\n110 Z`);
    const { bytes } = await collectBytes(rewrite([file('A')], (source) => source.replaceAll('A', 'B')));
    expect(bytes).toEqual(file('B'));
  });

  it('of an edit are in the encoding that the file shows only later', async () => {
    const edit = (source) => source.replace('u', 'ü');
    const { bytes } = await collectBytes(rewrite([latin1('110 Bund')], edit, { encoding: 'Windows-1252' }));
    expect(bytes).toEqual(latin1('110 B\xfcnd'));
  });
});

describe('an edit', () => {
  const xml = `<record>${xmlField(110, 'Chor')}</record>`;

  it('spells a character out in ASCII that declares a code page', () => {
    const { text, write } = editing(xml, { sample: `<?xml version="1.0" encoding="ISO-8859-1"?>${xml}` });
    expect(write(text.replace('Chor', 'Chöre')).text).toContain('Ch&#246;re');
  });

  it('escapes the reference in a record that is escaped', () => {
    const source = xml.replaceAll('<', '&lt;');
    const { text, write } = editing(source, { sample: `<a>${source}</a>`, encoding: 'Windows-1252' });
    expect(write(text.replace('Chor', 'Łan')).text).toContain('&amp;#321;an');
  });

  it('of a damaged record in ISO 2709 is refused', () => {
    const { text, write } = editing(iso2709([['110', '2 $aChor']]).replace('Chor', 'Chorverein'));
    expect(write(text.replace('verein', '')).refusal).toContain('Ein beschädigter Datensatz');
  });

  it('is listed with the old line first', () => {
    expect(changeRows({ record: 1 }, [{ before: '410 A', after: '410 B' }])).toBe('1;;;410 A;410 B\r\n');
  });
});

it('fix spares the findings of the right record, and tells what remains', async () => {
  const remaining = [];
  const options = {
    sparingIn: (record) => () => () => record === 1,
    onRemaining: ({ rule }) => remaining.push(rule),
  };
  const file = (number) => `110 Chor\n410 A$nII\n\n110 Bund\n410 B$n${number}`;
  expect((await collectBytes(fixInput(inChunks(file('II')), options))).bytes.toString()).toBe(file('2'));
  expect(remaining).toEqual(['numbering-arabic']);
});

it('findings across records come once each, and name their partner', async () => {
  const pairs = Array.from({ length: 600 }, (_, at) => `110 Chor N${at}\n510 Bund N${at}$4nach\n\n110 Bund N${at}\n\n`);
  const late = (await checkBytes(pairs.join(''))).reports.filter(({ item }) => !item);
  expect(late.map(({ record, findings }) => [record, findings[0].partner])).toEqual(
    pairs.map((_, at) => [2 * at + 1, 2 * at + 2]),
  );
});

it('a marked line is cut to fit a terminal', () => {
  const lines = new Lines(`${'a'.repeat(200)}X${'b'.repeat(200)}`, { line: 1, column: 1 });
  expect(lines.excerpt({ from: 200, to: 201 })).toEqual({
    text: `…${'a'.repeat(60)}X${'b'.repeat(99)}…`,
    from: 61,
    to: 62,
  });
});

it('the store gives back texts from all its blocks', () => {
  const store = new TextStore();
  const texts = ['a', 'ä', 'z'].map((letter) => letter.repeat(80_000));
  expect(texts.map((text) => store.add(text)).map((number) => store.at(number))).toEqual(texts);
});
