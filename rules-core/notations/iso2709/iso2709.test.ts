import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applySafeFixes } from '../../fix.ts';
import { check, convert } from '../../index.ts';
import { ALMA, iso2709 as build, textIn } from '../../testing/exports.ts';
import { isoEditing } from './editing.ts';

const { open, close, notation } = isoEditing;
const hasYaz = !spawnSync('yaz-marcdump', ['-V']).error;
if (!hasYaz) console.warn('Skipped the comparison with yaz-marcdump, which is not installed (Debian package yaz).');

function yaz(from, to, text) {
  const folder = mkdtempSync(join(tmpdir(), 'gnd-regeln-'));
  writeFileSync(join(folder, 'records'), text);
  const { status, stdout, stderr } = spawnSync('yaz-marcdump', ['-i', from, '-o', to, join(folder, 'records')], {
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

const VARIED = `${ALMA}\n\nLDR 00000cz##a2200000nc#4500\n001 123\n110 2# $$a 東京 😀 Ca{dollar}h & <Co>\n710 #7 $$a Mill`;
const withNote = (length) => `110 2# $$a Talverein\n670 ## $$a ${'x'.repeat(length)}`;

describe.skipIf(!hasYaz)('yaz-marcdump', () => {
  it.for([VARIED, withNote(9994)])('writes the same bytes for the same records', (text) => {
    const ours = convert(text, 'iso2709').text;
    expect(ours).toContain('Talverein');
    expect(ours).toBe(yaz('marcxml', 'marc', convert(text, 'marcxml').text));
    expect(yaz('marc', 'marc', ours)).toBe(ours);
  });

  it('reads a mended record as it reads its own', () => {
    const opened = open(build([['110', '2 $aKöln']]));
    const { text } = close(`${opened}\n=410  2\\$aCöln$4nafr`, 'UTF-8');
    expect(yaz('marc', 'line', text)).toContain('110 2  $a Köln\n410 2  $a Cöln $4 nafr\n');
    expect(yaz('marc', 'marc', text)).toBe(text);
  });
});

describe('a conversion to ISO 2709', () => {
  it('is read back', () => {
    const { text, losses } = convert(VARIED, 'iso2709');
    expect(losses).toEqual([]);
    expect(convert(text, 'pica3').text).toBe(convert(VARIED, 'pica3').text);
    expect(convert(textIn('ISO 2709'), 'iso2709').text).toBe(textIn('ISO 2709'));
  });

  it.for([
    [withNote(9995), /„Talverein“.*Feld 670 ist 10\.000 Byte/],
    [withNote(5000).replaceAll('x', 'ü'), /Feld 670 ist 10\.005 Byte/],
    [withNote(9000) + `\n670 ## $$a ${'x'.repeat(9000)}`.repeat(11), /„Talverein“.*Er ist 108\.\d+ Byte/],
  ])('refuses what is too long by name, and writes the rest', ([record, message]) => {
    const { text, losses } = convert(`${record}\n\n110 2# $$a Seeverein`, 'iso2709');
    expect(losses).toEqual([expect.stringMatching(message)]);
    expect(check(text).records.map(({ name }) => name)).toEqual(['Seeverein']);
  });

  it('says what it cannot hold', () => {
    const { text, losses } = convert('110 2# $$a See\ud800verein\nkein Feld', 'iso2709');
    expect(check(text).records).toMatchObject([{ name: 'Seeverein' }]);
    expect(losses.join()).toMatch(/U\+D800.*„kein Feld“/);
  });
});

describe('an opened record', () => {
  it('closes to what it was', async () => {
    const value = fc.array(
      fc.constantFrom(...'aü😀 \\{}#\n\r\t\v\u0098\u2028\u00a0\u200e', '{dollar}', '{88}', '{0A}', '€'),
    );
    const property = fc.property(value, value, fc.constantFrom('2 ', '  ', '#7', '||'), (control, name, indicators) => {
      const record = build([
        ['008', control.join('')],
        ['110', `${indicators}$a${name.join('')}$bc`],
        ['LOK', `  $0${name.join('')}`],
      ]).replace('bc', 'b$');
      expect(close(open(record), 'UTF-8')).toEqual({ text: record });
    });
    await fc.assert(property, { seed: 2709, numRuns: 300 });
  });

  it('takes fixes, and differs only by them', () => {
    const fields = (number) => [
      ['001', '1 '],
      ['110', '2 $aMühlenverein '],
      ['410', `2 $aMühlenverein$n${number}`],
    ];
    const { text } = applySafeFixes(open(build(fields('III'))), notation);
    expect(close(text, 'UTF-8')).toEqual({ text: build(fields('3')) });
  });

  it('counts the bytes of its encoding', () => {
    const opened = open(build([['110', '2 $aKöln']]));
    expect(close(opened, 'Windows-1252').text).toBe(build([['110', '2 $aKoln']]).replace('Koln', 'Köln'));
  });

  it('fills up indicators that were typed short', () => {
    const record = build([['110', '2 $aKöln']]);
    expect(close(open(record).replace('  2\\', ' 2'), 'UTF-8').text).toBe(record);
  });

  it.for([
    ['kein Feld', (text) => `${text}\nhallo`],
    ['genau einen', (text) => `${text}\n\n${text}`],
    ['Satzkennung', (text) => text.replace(/.*\n/, '')],
    ['Trennzeichen', (text) => `${text}\x1ex`],
    ['Feld 110 ist 10.010 Byte', (text) => text + 'x'.repeat(10_000)],
  ])('is refused with the cause: %s', ([cause, edit]) => {
    expect(close(edit(open(build([['110', '2 $aKöln']]))), 'UTF-8').refusal).toContain(cause);
  });
});
