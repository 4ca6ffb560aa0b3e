import { existsSync, readFileSync } from 'node:fs';
import { iso6392 } from 'iso-639-2';
import { describe, expect, it } from 'vitest';
import { recordFile } from '../../tests/support/shared.ts';
import { relationCode } from './codes.ts';
import { ALL_FIELDS, fieldInfo, subfieldIn } from './fields.ts';
import { isListed, LISTS } from './lists.ts';
import { valuesOfLongList } from './meanings.ts';

it('gives each field a tag of its own in PICA3 and PICA+, and each subfield a code of its own', () => {
  const distinct = (values) => expect([...new Set(values)]).toEqual(values);
  distinct(ALL_FIELDS.map(({ tag }) => tag));
  distinct(ALL_FIELDS.map(({ picaPlus }) => picaPlus));
  for (const { tag, subfields } of ALL_FIELDS) distinct(subfields.map(({ code }) => tag + code));
});

it.for(['marc', 'aleph'])('lets no two subfields of a field share their code in %s', (column) => {
  const shared = ALL_FIELDS.filter((info) => info[column]).flatMap(({ tag, subfields }) => {
    // The two numbers of a link are told apart by their prefix.
    const rows = subfields.filter(({ code, kind }) => kind !== 'link' || code !== '9');
    const codes = rows.flatMap((row) => (row[column].endsWith(':') ? row[column] : [...row[column]]));
    return codes.filter((code, at) => codes.indexOf(code) !== at).map((code) => `${tag} $${code}`);
  });
  expect(shared).toEqual([]);
});

it('has the language codes of ISO 639-2/B', () => {
  const standard = iso6392.map(({ iso6392B }) => iso6392B).filter((code) => code.length === 3);
  expect(standard.filter((code) => !isListed(LISTS.language, code))).toEqual([]);
});

it.for(['country', 'category'])('knows what each code of the list %s means', (name) => {
  expect(valuesOfLongList(LISTS[name]).filter(({ code, label }) => code === label)).toEqual([]);
});

it.for(['subset', 'entity'])('labels each code of the list %s', (name) => {
  expect([...LISTS[name].codes].filter((code) => (LISTS[name].labels.get(code) ?? code) === code)).toEqual([]);
});

const sourceFile = (name) => recordFile(`../format/${name}`);
const rowsOf = (name) =>
  readFileSync(sourceFile(name), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));

describe.skipIf(!existsSync(sourceFile('fields-2026.tsv')))('beside the tables of the DNB', () => {
  it('has every country and subject category', () => {
    expect(rowsOf('countries.tsv').filter(([code]) => !isListed(LISTS.country, code))).toEqual([]);
    const categories = rowsOf('subject-categories.tsv')
      .map(([code]) => code.replace('*', ''))
      .concat(rowsOf('codes-2026.tsv').flatMap((row) => (/^GND-SY-/.test(row[0]) ? row[3] : [])));
    // A heading over a range of codes is none itself.
    expect(categories.filter((code) => !code.includes('-') && !isListed(LISTS.category, code))).toEqual([]);
  });

  it('has every relation code that is still kept', () => {
    const kept = rowsOf('relation-codes.tsv').filter((row) => row[4] === 'x');
    expect(kept.filter(([tag, code]) => !relationCode(code)?.fields.includes(tag))).toEqual([]);
  });

  it('has every field under its tag of PICA+, and every marked subfield of PICA3', () => {
    const missing = rowsOf('fields-2026.tsv').filter(([tag, picaPlus, , , , , , code]) => {
      const info = fieldInfo(tag);
      if (!tag || info?.writtenBy === 'local') return false;
      if (info?.picaPlus !== picaPlus) return true;
      return /^\$\w$/.test(code) && info.subfields.length > 0 && !subfieldIn(info, code[1]);
    });
    expect(missing).toEqual([]);
  });
});
