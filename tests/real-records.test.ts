import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { check, convert } from '../rules-core/index.ts';
import { iso2709 } from '../rules-core/notations/iso2709/notation.ts';
import { ruleById } from '../rules-core/rules/index.ts';
import { jsonLines, runCommand, useFolder } from './support/command.ts';
import { describeRealRecords, recordFile } from './support/shared.ts';

/** The records that are not skipped, and all records. */
const COUNTS = {
  'hbz-2024.mrc': [48, 48],
  'hbz-2024.marcxml.xml': [48, 48],
  'hbz-2024-rebuilt.mrc': [279, 279],
  'k10plus.mrc': [12, 12],
  'winibw-2012.pica3.txt': [25, 25],
  'winibw-2012.picaplus.txt': [25, 25],
  'dnb-nfd.dat': [6, 6],
  'dnb.plain.txt': [4, 4],
  'mixed-types.pica3.txt': [1, 8],
  // A territory, which is not skipped, since it has a finding.
  'place.marcxml.xml': [1, 1],
};
const FILES = Object.keys(COUNTS);
const read = (name) => readFileSync(recordFile(name), 'utf8');
const verdicts = (text) =>
  check(text).records.map(({ id, name, findings }) => ({
    id,
    name,
    findings: findings.map(({ rule, severity }) => `${rule}:${severity}`).sort(),
  }));

const hasYaz = !spawnSync('yaz-marcdump', ['-V']).error;
if (!hasYaz) console.warn('Skipped the comparison with yaz-marcdump, which is not installed (Debian package yaz).');
const folder = useFolder();

/** The fields of each record as yaz-marcdump reads them. */
function yaz(format, text) {
  const file = join(folder, 'records');
  // It complains of line feeds between records.
  writeFileSync(file, text.replaceAll('\x1d\n', '\x1d'));
  const { status, stdout, stderr } = spawnSync('yaz-marcdump', ['-i', format, '-o', 'json', file], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const trimmed = (_, value) => (typeof value === 'string' && value.length > 1 ? value.trim() : value);
  return stdout.match(/^\{$.*?^\}$/gms).map((record) => JSON.parse(record, trimmed).fields);
}

describeRealRecords('real records', () => {
  let lines;
  const idsWith = (test) =>
    [...new Set(lines.filter(({ findings }) => findings.some(test)).map(({ id }) => id))].sort();
  const idsOf = (rule, about = '') => idsWith((finding) => finding.rule === rule && finding.message.includes(about));

  beforeAll(() => {
    lines = jsonLines(runCommand(['check', '--format', 'json', ...FILES.map(recordFile)]).stdout);
  });

  it.for(Object.entries(COUNTS))('%s gives its count, as a file and as a text', ([name, counts]) => {
    const reports = [
      ...new Map(lines.filter(({ file }) => file === recordFile(name)).map((line) => [line.record, line])).values(),
    ];
    for (const records of [reports, check(read(name)).records])
      expect([records.filter(({ skipped }) => !skipped).length, records.length]).toEqual(counts);
  });

  it('have the known faults and no other error', () => {
    expect(idsWith(({ severity }) => severity === 'error')).toEqual(['10050247-7']);
    expect(idsOf('entity-code')).toEqual(['10050247-7']);
    expect(idsOf('date', '20217')).toEqual(['1006404-7']);
    expect(idsOf('duplicate-name')).toEqual(['1000251-0', '1000302-2', '2179-9']);
    expect(idsOf('required-field', 'Entitätencode')).toHaveLength(37);
    expect(idsOf('required-field', 'Ländercode')).toEqual(['5045634-9']);
    expect(idsOf('required-field', 'Quelle')).toEqual(['1002983-7', '10072940-X', '1008357-1']);
    // Nine bodies and the territory.
    expect(idsOf('top-organ-variant')).toHaveLength(10);
    expect(idsOf('top-organ-note')).toEqual(['4101654-3', '4642625-5']);
  });

  it('get no further warning on their format, and nor do the names but for their known faults', () => {
    const faultsIn = (reports) =>
      reports.flatMap(({ id, findings }) =>
        findings
          .filter(({ rule, severity }) => severity !== 'info' && ruleById(rule).topic === 'format')
          .filter(({ rule }) => rule !== 'required-field' && rule !== 'duplicate-name')
          .map(({ rule, severity }) => `${id} ${rule}:${severity}`),
      );
    expect(faultsIn(lines)).toEqual([
      '10050247-7 entity-code:error',
      '1006404-7 date:warning',
      '10073464-9 malformed-address:warning',
    ]);
    const names = jsonLines(runCommand(['check', '--format', 'json', recordFile('names.marcxml.xml.gz')]).stdout);
    expect(faultsIn(names)).toEqual([
      '2008678-7 mistyped-mark:warning',
      // A Latin ï in „України“.
      '10053739-X mixed-script:warning',
      '10053739-X mixed-script:warning',
      '134417079x gnd-number:warning',
      '2117272-9 unpaired-bracket:warning',
      '2001128-3 entity-code:error',
      '403947-6 repeated-subfield:warning',
    ]);
  });

  it.for([
    ['hbz-2024.mrc', 'hbz-2024.marcxml.xml'],
    ['winibw-2012.pica3.txt', 'winibw-2012.picaplus.txt'],
    ['dnb.plain.txt', 'dnb-nfd.dat'],
  ])('%s and %s give equal findings', ([first, second]) => {
    const expected = verdicts(read(first));
    const others = verdicts(read(second));
    expect(expected.map(({ id }) => others.find((other) => other.id === id))).toEqual(expected);
  });

  it.for(FILES)('%s keeps its findings in PICA+ and MARCXML', (name) => {
    const comparable = (text) =>
      verdicts(text).map(({ findings, ...record }) => ({
        ...record,
        // Only MARC has indicators, and only MARC lets a field hold several codes.
        // PICA+ cannot hold a GND number as a link.
        findings: findings.filter((finding) => !/^(?:indicator|repeated-subfield|link-placeholder)/.test(finding)),
      }));
    for (const target of ['pica-plus', 'marcxml'])
      expect(comparable(convert(read(name), target).text)).toEqual(comparable(read(name)));
  });

  describe.skipIf(!hasYaz)('yaz-marcdump', () => {
    it.for(FILES.filter((name) => name.endsWith('.mrc')))('agrees on every field of %s', (name) => {
      const ours = [...iso2709.scan(read(name))].map(({ written }) =>
        written.slice(1).map(({ writtenTag, indicators: [ind1, ind2], subfields }) => ({
          [writtenTag]: ind1
            ? { ind1, ind2, subfields: subfields.map(({ code, value }) => ({ [code]: value })) }
            : subfields[0].value.trim(),
        })),
      );
      expect(ours).toEqual(yaz('marc', read(name)));
    });

    it.for(FILES)('reads our MARCXML of %s', (name) => {
      const records = yaz('marcxml', convert(read(name), 'marcxml').text);
      expect(records).toHaveLength(COUNTS[name][1]);
      if (name.endsWith('.mrc')) expect(records).toEqual(yaz('marc', read(name)));
    });
  });
});
