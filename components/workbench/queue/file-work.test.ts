import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { ALMA, FORMS, formsOf, SAVED } from '../../../rules-core/testing/exports.ts';
import { describeRealRecords, recordFile } from '../../../tests/support/shared.ts';
import { collect, emptyReport } from '../batch/report.ts';
import { talliesOf } from '../batch/rows.ts';
import { runJob } from '../batch/run-job.ts';
import { FileWork } from './file-work.ts';
import { summarizeRows } from './summary.ts';

async function run(job) {
  const messages = [];
  await runJob(job, (message) => messages.push(message));
  const report = emptyReport();
  for (const message of messages) collect(report, message);
  const bytes = Buffer.concat(messages.flatMap(({ part }) => (part ? Buffer.from(part) : [])));
  return { messages, report, bytes, failure: messages.at(-1).failure };
}

const check = (content) =>
  run({ kind: 'open', file: new File([content], 'export'), profile: 'rda', sources: new Map(), aside: new Map() });

async function open(content) {
  return new FileWork(new File([content], 'export'), (await check(content)).report, 'rda', () => {});
}

const recheck = async (work) => work.endCheck((await run({ kind: 'check', ...work.beginCheck() })).report.rows);
const download = async (work, kind, more) => (await run({ kind, ...work.edited(), ...more })).bytes;
const replace = (work, record, old, now, typedAt) =>
  work.type(record, work.examine(record).text.replace(old, now), typedAt);
const rulesOf = ({ rows }) => rows.map(({ tallies }) => tallies.map(({ rule }) => rule).join(' '));
const listed = ({ queue }) => queue.listed.map(({ record }) => record);

async function applySafeFixes(work) {
  const { messages } = await run({ kind: 'safe-fixes', ...work.edited() });
  work.applySafeFixes(messages.flatMap(({ fixed }) => fixed ?? []));
}

function setAllAside(work, record) {
  const { result, keyOf } = work.examine(record);
  for (const finding of result.findings) work.setAside(record, keyOf(finding), true);
}

const FILE = [
  '110 Ökumenischer Chor\n035 gnd/2179-9',
  '110 Alter Bund\n510 Neuer Verband$4nach',
  '005 Tp1\n100 Muster, Erika',
  '110 Turnverein 2\n410 Turnverein$nII\n410 TV\n410 TV',
  '110 Neuer Verband',
].join('\n\n');

test('the summary counts records, severities and rules, with the findings across records', async () => {
  const { rules, ...summary } = summarizeRows((await open(FILE)).rows);
  expect(summary).toMatchObject({ clean: 2, skipped: 1, open: 2, counts: { error: 1, warning: 2, info: 0 } });
  expect(rules.map(({ rule }) => rule)).toEqual(['chain-reciprocal', 'duplicate-name', 'numbering-arabic']);
});

describe('the queue', () => {
  test('starts with the worst record, and keeps a mended one in its place', async () => {
    const work = await open(FILE);
    expect([listed(work), work.queue.current]).toEqual([[4, 2], 4]);
    work.type(4, '110 Turnverein');
    await recheck(work);
    expect([listed(work), work.queue.next.record]).toEqual([[4, 2], 2]);
    expect(summarizeRows(work.rows)).toMatchObject({ open: 1, done: 1, changed: 1, counts: { error: 0 } });
    work.queue.show(2);
    expect(work.queue.next).toBeUndefined();
  });

  test.each([
    ['oekumenischer CHOR', [1]],
    ['O\u0308kumenisc', [1]],
    ['(DE-588)2179-9', [1]],
    ['5', [5]],
    ['Kaninchen', []],
  ])('is searched for %j among all records, and is then as before', async (text, expected) => {
    const work = await open(FILE);
    work.queue.search(text);
    expect(listed(work)).toEqual(expected);
    work.queue.search('');
    expect(listed(work)).toEqual([4, 2]);
  });

  test.each([
    [{ kind: 'warning' }, [4, 2]],
    [{ kind: 'clean' }, [1, 5]],
    [{ kind: 'skipped' }, [3]],
    [{ rule: 'duplicate-name' }, [4]],
    [{ rule: 'duplicate-name', kind: 'error' }, []],
  ])('with the filter %j holds the records %j', async (filter, expected) => {
    const work = await open(FILE);
    work.queue.setFilter(filter);
    expect(listed(work)).toEqual(expected);
  });
});

describe('findings across records', () => {
  test('go when the other record answers, and come when a new link is not answered', async () => {
    const work = await open(FILE);
    replace(work, 5, /$/, '\n510 Alter Bund$4vorg\n510 Ökumenischer Chor$4nach');
    expect(work.dueCheck).toBeDefined();
    await recheck(work);
    expect([rulesOf(work)[1], rulesOf(work)[4], listed(work)]).toEqual(['', 'chain-reciprocal', [4, 2, 5]]);
  });

  test('need no new check after an edit that cannot concern them', async () => {
    const work = await open(FILE);
    replace(work, 2, /$/, '\n670 Homepage');
    expect([work.dueCheck, rulesOf(work)[1]]).toEqual([undefined, 'chain-reciprocal']);
  });

  test('are fixed in the other record', async () => {
    const work = await open(FILE);
    const [{ message, fixes }] = work.examine(2).result.findings;
    expect(message).toContain('(Datensatz 5)');
    work.applyFix(2, fixes[0]);
    expect(rulesOf(work)[1]).toBe('');
    expect(String(await download(work, 'whole-file'))).toMatch(/\n\n110 Neuer Verband\n510 .*Alter Bund\$4vorg$/);
  });

  test('stay while the other record is half typed', async () => {
    const work = await open(FILE);
    work.type(5, '');
    expect(work.examine(2).result.findings).toMatchObject([{ rule: 'chain-reciprocal' }]);
  });

  test('a check that began before an edit does not take it back', async () => {
    const work = await open(FILE);
    const { report } = await run({ kind: 'check', ...work.beginCheck() });
    work.type(4, '110 Turnverein');
    work.endCheck(report.rows);
    expect(rulesOf(work)[3]).toBe('');
  });
});

test('the safe fixes build on the edits, spare what is set aside, and are one step', async () => {
  const work = await open(`${FILE}\n410 NV\n410 NV`);
  const { result, keyOf } = work.examine(4);
  work.setAside(4, keyOf(result.findings[0]), true);
  replace(work, 4, /$/, '\n670 Satzung');
  const edited = await download(work, 'whole-file');
  await applySafeFixes(work);
  expect(String(await download(work, 'whole-file'))).toBe(`${FILE.replace('TV\n410 TV', 'TV\n670 Satzung')}\n410 NV`);
  work.undo();
  expect(await download(work, 'whole-file')).toEqual(edited);
});

test('keys in a row are one step, and undo leads to their record', async () => {
  const work = await open(FILE);
  for (const key of 'es') replace(work, 5, /$/, key, 1);
  work.queue.show(1);
  expect(work.hasEdits).toBe(true);
  work.undo();
  expect([work.queue.current, work.examine(5).text, work.hasEdits]).toEqual([5, '110 Neuer Verband', false]);
});

test('a text that the file cannot hold stays in the editor, as an error', async () => {
  const work = await open(FILE);
  replace(work, 5, /$/, '\n\n110 Zweiter');
  await recheck(work);
  expect([work.unwritable, work.hasEdits, rulesOf(work)[4]]).toEqual([5, true, 'syntax']);
  work.revert(5);
  expect([work.unwritable, work.hasEdits]).toEqual([undefined, false]);
});

test('of two findings in one field, only the one is set aside, and the other never inherits that', async () => {
  const work = await open('110 Chor\n043 XA-QQ;XA-ZZ');
  const { result, keyOf } = work.examine(1);
  work.setAside(1, keyOf(result.findings[1]), true);
  await recheck(work);
  expect(work.rows[0]).toMatchObject({ tallies: [{ count: 1 }], aside: 1 });
  expect(work.examine(1).aside).toMatchObject([{ message: expect.stringContaining('XA-ZZ') }]);
  expect(String(await download(work, 'finding-list')).match(/XA-(QQ|ZZ)/g)).toEqual(['XA-QQ']);
  replace(work, 1, ';XA-ZZ', '');
  expect(work.rows[0]).toMatchObject({ tallies: [{ count: 1 }], aside: 0 });
});

test('a record keeps its place when the one before it is overwritten with a word', async () => {
  const head = (number) => `SET: S1 [3] TTL: ${number}        PPN: 04000000${number}        SEITE1 .\n\n`;
  const file = (...records) => records.map((text, at) => `${head(at + 1)}${text}\n\n`).join('');
  const work = await open(file('110 Chor', '110 Bund', '110 Lyon 2\n410 Lyon$nII', '110 Rat'));
  work.type(2, 'löschen');
  await applySafeFixes(work);
  await recheck(work);
  expect(work.rows.map(({ name }) => name)).toEqual(['Chor', undefined, 'Lyon 2', 'Rat']);
  const text = String(await download(work, 'whole-file'));
  expect(text).toBe(file('110 Chor', 'löschen', '110 Lyon 2\n410 Lyon$n2', '110 Rat'));
});

test.each([
  ['110 Chor', '510 !...!Bund$4adue', '040000001'],
  ['110 2# $$a Chor', '510 2# $$0 (DE-588)... $$a Bund $$4 adue', '2179-9'],
])('%s is not done while %s lacks its number', async (name, link, number) => {
  const work = await open(name);
  work.type(1, `${name}\n${link}`);
  setAllAside(work, 1);
  expect(summarizeRows(work.rows)).toMatchObject({ open: 1, done: 0, placeholders: 1 });
  await recheck(work);
  expect(summarizeRows(work.rows)).toMatchObject({ open: 1, done: 0, placeholders: 1 });
  replace(work, 1, '...', number);
  setAllAside(work, 1);
  expect(summarizeRows(work.rows)).toMatchObject({ open: 0, done: 1, placeholders: 0 });
});

describe('stored work', () => {
  const { file, records } = JSON.parse(readFileSync('tests/fixtures/file-work-v1.json', 'utf8'));

  test('of version 1 comes back whole, and is stored again as it was', async () => {
    const work = await open(file.bytes);
    expect(work.restore(records)).toEqual([]);
    await recheck(work);
    expect(work.allStored()).toEqual(records);
    expect(work.examine(2).aside).toMatchObject([{ message: expect.stringContaining('XA-ZZ') }]);
    expect([work.unwritable, work.examine(3).text]).toEqual([3, records[2].refused]);
    expect(String(await download(work, 'whole-file'))).toBe(file.bytes.replace('$nII', '$n2'));
  });

  test('never lands on another record', async () => {
    const work = await open(`110 Davor\n\n${file.bytes}`);
    expect([work.restore(records), work.hasEdits]).toEqual([records, false]);
  });
});

test('an umlaut that is typed before the file’s first one gets the file’s encoding', async () => {
  const text = (name) => `110 ${name}\n\n${`110 Bund\n670 ${'x'.repeat(900)}\n\n`.repeat(80)}110 Sängerchor`;
  const work = await open(SAVED['Windows-1252'](text('Chor')));
  work.type(1, '110 Chor Süd');
  expect((await download(work, 'whole-file')).toString('latin1')).toBe(text('Chor Süd'));
});

describe.each(FORMS)('$form', ({ form, text }) => {
  test('an edit reaches every download', async () => {
    const work = await open(SAVED['UTF-16LE with BOM'](text));
    work.applyFix(1, work.examine(1).result.findings.find(({ rule }) => rule === 'code-missing').fixes[0]);
    replace(work, 3, 'Köln', 'Düren');
    const mended = ALMA.replace('Köln', 'Düren').replace('$$a Musterstadt', () => '$$a Musterstadt $$4 orta');
    const whole = await open(await download(work, 'whole-file'));
    const right = await open(formsOf(mended).find((entry) => entry.form === form).text);
    expect([whole.form.encoding, whole.form.notation.id]).toEqual(['UTF-16LE', right.form.notation.id]);
    expect(whole.rows).toEqual(right.rows);

    const changed = await open(await download(work, 'changed-records'));
    expect(changed.rows.map(({ name }) => name)).toEqual(['Sängerbund Musterstadt', 'Talverein (Düren)']);
    expect(String(await download(work, 'change-list'))).toMatch(
      /^\ufeffDatensatz;GND-Nummer;Name;Vorher;Nachher\r\n1;.*orta.*\r\n3;.*Talverein \(Köln\);.*Köln.*;.*Düren.*\r\n$/,
    );
    expect(String(await download(work, 'finding-list'))).toMatch(/Meldung\r\n.*;chain-reciprocal;.*\r\n$/);
    expect(String(await download(work, 'convert', { target: 'pica3' }))).toContain('110 Talverein$gDüren');
  });

  test('a finding stays aside in the list and the CSV, until its own field changes', async () => {
    const work = await open(text);
    setAllAside(work, 1);
    replace(work, 1, 'Co.', 'Compagnie');
    await recheck(work);
    expect(work.rows[0]).toMatchObject({ tallies: [], aside: 2 });
    expect(String(await download(work, 'finding-list'))).toMatch(/Meldung\r\n$/);
    replace(work, 1, /(^.*(?:551|065R).*)Musterstadt/m, '$1Ulm');
    expect(rulesOf(work)[0]).toBe('code-missing');
  });
});

describe('bad input', () => {
  const XML = FORMS.find(({ form }) => form === 'MARCXML').text;

  test.each([
    ['an empty file', '', 'leer'],
    ['a PDF', '%PDF-1.7\n1 0 obj', 'PDF-Dokument'],
    ['a letter', 'Sehr geehrte Damen und Herren', 'kein erkennbares Feld'],
    ['XML cut in its first record', XML.slice(0, 200), 'XML'],
    ['XML with entities', `<!DOCTYPE c [<!ENTITY a "b">]>\n${XML.replace(/^.*\n/, '')}`, 'Entitäten'],
    ['cut gzip', gzipSync(FILE).subarray(0, 40), 'gzip'],
    ['a record past the limit', `110 ${'x'.repeat(1_100_000)}`, '1.000.000 Zeichen'],
  ])('%s gets one sentence and no row', async (_what, content, cause) => {
    const { report, failure } = await check(content);
    expect([report.rows, failure]).toEqual([[], expect.stringContaining(cause)]);
  });

  test('a damaged record is listed with its place', async () => {
    const work = await open('029A \x1faChor\x1e\n029A \x1faBund\x1ekaputt\x1e\n029A \x1faVerein\x1e\n');
    expect(summarizeRows(work.rows)).toMatchObject({ records: 3, clean: 2, damaged: 1, counts: { error: 1 } });
    expect([work.rows[1].damage, rulesOf(work)[1]]).toEqual([expect.stringMatching(/^Zeile 2, Spalte 13: /), 'syntax']);
  });

  test('one page of an SRU answer is said to be a part', async () => {
    const record = XML.match(/<record[\s\S]*?<\/record>/)[0];
    const records = `<records><record><recordData>${record}</recordData></record></records>`;
    const { report } = await check(
      `<searchRetrieveResponse><numberOfRecords>2500</numberOfRecords>${records}</searchRetrieveResponse>`,
    );
    expect(report.gaps).toEqual([expect.stringContaining('1 von 2.500')]);
  });
});

test('a loss is named once, with the records that it concerns', async () => {
  const work = await open('110 A\n\n110 B\n888 x\n888 y\n\n110 C\n888 z');
  const { messages } = await run({ kind: 'convert', target: 'pica-plus', ...work.edited() });
  expect(messages.at(-2).losses).toEqual([expect.stringMatching(/^Feld 888 .*\(2 Datensätze, zuerst Nr\. 2\)$/)]);
});

// Lower limits, since reaching the real ones takes half a minute.
vi.mock('../../../rules-core/notations/limits.ts', async (original) => {
  const limits = await original();
  return { ...limits, LIMITS: { ...limits.LIMITS, workbenchBytes: 2_000_000, workbenchRecords: 1000 } };
});

describe('limits', () => {
  test.each([
    ['as it is', (bytes) => bytes, 'ist größer als 2 MB'],
    ['when unpacked', gzipSync, 'ist entpackt größer als 2 MB'],
  ])('a file that is too large %s is refused before any record is checked', async (_how, pack, message) => {
    const { messages } = await check(pack(Buffer.alloc(2_000_001, '110 Chor\n\n')));
    expect(messages).toEqual([{ kind: 'end', failure: expect.stringContaining(message) }]);
  });

  test('the list ends at its limit and says so, and the download still holds all', async () => {
    expect((await check('110 A\n\n'.repeat(1000))).failure).toBeUndefined();
    const content = '110 A\n\n'.repeat(1001);
    const { report, failure } = await check(content);
    expect([report.rows.length, failure]).toEqual([1000, expect.stringContaining('mehr als 1.000 Datensätze')]);
    const work = await open(content);
    work.type(1, '110 B');
    expect(String(await download(work, 'whole-file'))).toBe(content.replace('A', 'B'));
  });
});

describeRealRecords('real files in the workbench', () => {
  const names = () => readdirSync(recordFile('.')).filter((name) => !/README|^names/.test(name));

  test('each record has the same findings in the editor as in the list, and all can be set aside', async () => {
    for (const name of names()) {
      const work = await open(readFileSync(recordFile(name)));
      for (const { record, tallies } of work.rows) {
        const inEditor = talliesOf(work.examine(record).result.findings);
        expect(new Set(inEditor), `${name} ${record}`).toEqual(new Set(tallies));
        setAllAside(work, record);
      }
      await recheck(work);
      expect(rulesOf(work).filter(Boolean), name).toEqual([]);
    }
  });
});
