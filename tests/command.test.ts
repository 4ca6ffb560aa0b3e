import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { ALMA, textIn } from '../rules-core/testing/exports.ts';
import { COMMAND, jsonLines, runCommand, USER_NODE, useFolder } from './support/command.ts';

const cwd = useFolder();
const run = (args, input) => runCommand(args, { cwd, input });
const CLEAN = '110 Talverein\n';

for (const [name, content] of Object.entries({
  'faulty.txt': ALMA,
  'clean.xml': CLEAN,
  'empty.mrc': '',
  'joined.gz': Buffer.concat([gzipSync(`${CLEAN}\n`), gzipSync(CLEAN)]),
  'cut.gz': gzipSync(ALMA).subarray(0, -20),
  'cut.xml': textIn('MARCXML').slice(0, -80),
}))
  writeFileSync(join(cwd, name), content);

it('tells its version and its help', () => {
  expect(run(['--version']).stdout).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
  expect(run(['check', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--profile') });
});

it.for([
  [[], 'Der Befehl fehlt'],
  [['prüfen'], 'Unbekannter Befehl „prüfen“'],
  [['check'], 'Die Datei fehlt'],
  [['check', '--to', 'alma', 'clean.xml'], 'Unbekannte Option „--to“'],
  [['check', 'clean.xml', '--profile'], 'fehlt der Wert'],
  [['check', '--format=xml', 'clean.xml'], 'text, json, csv'],
  [['convert', 'clean.xml'], '--to fehlt'],
  [['serve', '--port', '70000'], 'kein Port'],
])('refuses the call %j', ([args, message]) => {
  expect(run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

describe('check', () => {
  it('shows file, line, column and the marked line', () => {
    const { status, stdout, stderr } = run(['check', '-'], '110 Verein\n410 Verein\u001b$nII');
    expect(stdout).toMatch(
      /\n\nStandardeingabe:2:14: Fehler: .* \[numbering-arabic\]\n {2}Datensatz 1, „Verein“, Feld 410\n/,
    );
    expect(stdout).toContain('  | 410 Verein·$nII\n  |              ^^\n');
    expect(stderr).toBe('Standardeingabe (PICA3, UTF-8): 1 Datensatz geprüft; 1 Fehler, 1 Warnung, 0 Hinweise.\n');
    expect(status).toBe(1);
  });

  it('prints one JSON line a record, and then the findings across records', () => {
    const lines = jsonLines(run(['check', '--format', 'json', 'faulty.txt', 'clean.xml']).stdout);
    expect(lines.map(({ file, record }) => `${file} ${record}`)).toEqual([
      ...[1, 2, 3, 1].map((record) => `faulty.txt ${record}`),
      'clean.xml 1',
    ]);
    expect(lines[0]).toEqual({
      file: 'faulty.txt',
      record: 1,
      id: null,
      name: 'Sängerbund Musterstadt',
      skipped: null,
      excerpt: true,
      findings: [
        { rule: 'code-missing', severity: 'error', message: expect.any(String), tag: '551', line: 4, column: 1 },
      ],
    });
    expect(lines[3].findings).toMatchObject([{ rule: 'chain-reciprocal', line: 3 }]);
  });

  it('prints CSV', () => {
    expect(run(['check', '--format', 'csv', 'faulty.txt']).stdout).toMatch(
      /^\ufeffDatei;.*\r\n(?:faulty.txt;1;.*\r\n){2}$/,
    );
  });

  it.for(['text', 'json', 'csv'])('as %s does not repeat a long name with each finding', (format) => {
    const links = Array.from({ length: 2000 }, (_, index) => `\n510 Bund${index}`);
    const text = `110 ${'Name '.repeat(13_000)}Verein${links.join('')}`;
    const { status, stdout } = run(['check', '--format', format, '-'], text);
    expect([status, stdout.split('code-missing').length - 1]).toEqual([1, 2000]);
    expect(stdout.length).toBeLessThan(4_000_000);
  });

  it('follows the profile, and does not fail for a warning', () => {
    const text = '110 Verein\n410 Verein$bVorstand$4spio';
    expect(run(['check', '-'], text)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('top-organ-variant'),
    });
    expect(run(['check', '--profile', 'gnd-2012', '-'], text).stdout).not.toContain('top-organ-variant');
  });

  it('reads joined gzip files', () => {
    expect(run(['check', 'joined.gz']).stderr).toContain('2 Datensätze geprüft');
  });

  it.for([
    ['empty.mrc', /^empty.mrc: Die Eingabe ist leer.\n$/],
    ['absent.mrc', /^absent.mrc: Die Datei gibt es nicht.\n$/],
    ['.', /^.: Das ist ein Ordner, keine Datei.\n$/],
    ['cut.gz', /^cut.gz: Die gzip-Datei ist unvollständig oder beschädigt.\n$/],
    ['cut.xml', /^cut.xml:\d+:3: Datensatz 3: Das XML bricht ab.*\n$/],
  ])('says in one sentence why it cannot read %s', ([file, sentence]) => {
    expect(run(['check', file])).toMatchObject({ status: 2, stderr: expect.stringMatching(sentence) });
  });

  it('goes on after an unreadable file', () => {
    expect(run(['check', 'empty.mrc', 'faulty.txt'])).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('code-missing'),
    });
  });
});

describe('fix', () => {
  const FAULTY = '110 Verein 2\r\n410 Verein$nII\r\n\r\n110 Bund\r\n';
  const FIXED = FAULTY.replace('II', '2');
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  writeFileSync(join(cwd, 'fixable.txt'), FAULTY);

  it('writes the fixed file, and fails only for an error that remains', () => {
    expect(run(['fix', '-'], FAULTY)).toMatchObject({
      status: 0,
      stdout: FIXED,
      stderr: expect.stringContaining('1 Korrektur in 1 Datensatz; es bleiben 0 Fehler'),
    });
    expect(run(['fix', '--output', 'fixed.txt', 'faulty.txt'])).toMatchObject({ status: 1, stdout: '' });
    expect(read('fixed.txt')).toBe(ALMA);
  });

  it('shows the changed fields instead', () => {
    expect(run(['fix', '--diff', 'fixable.txt']).stdout).toBe(
      'fixable.txt:1:1: Datensatz 1, „Verein 2“ [numbering-arabic]\n-410 Verein$nII\n+410 Verein$n2\n\n',
    );
  });

  it('does not overwrite its input under another name', () => {
    linkSync(join(cwd, 'fixable.txt'), join(cwd, 'linked.txt'));
    expect(run(['fix', '--output', 'linked.txt', 'fixable.txt'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('würde die Eingabe überschreiben'),
    });
    expect(read('fixable.txt')).toBe(FAULTY);
  });

  it('leaves no file behind when it fails, and an older one as it was', () => {
    writeFileSync(join(cwd, 'older.xml'), 'alt');
    const before = readdirSync(cwd);
    for (const name of ['older.xml', 'new.xml']) expect(run(['fix', '--output', name, 'cut.xml']).status).toBe(2);
    expect([readdirSync(cwd), read('older.xml')]).toEqual([before, 'alt']);
  });
});

describe('convert', () => {
  it('writes records to standard output and losses to standard error', () => {
    expect(
      run(['convert', '--to', 'pica3', '-'], '029A $aVerein\n209X $eDE-1\n\n029A $aBund\n209X $eDE-1'),
    ).toMatchObject({
      status: 0,
      stdout: '110 Verein\n\n110 Bund\n',
      stderr: expect.stringMatching(/^Verlust \(2 Datensätze, zuerst Nr. 1\): Feld 209X entfällt/),
    });
  });

  it('names a damaged record and converts the others', () => {
    expect(run(['convert', '--to', 'alma', '-'], textIn('ISO 2709').replace('1959-', ''))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Talverein'),
      stderr: expect.stringMatching(/^Standardeingabe:1:\d+: Datensatz 2: Feld 548/),
    });
  });
});

it.for([
  ['check', '--format', 'json'],
  ['convert', '--to', 'alma'],
])('%s answers before its input ends, and ends quietly when its pipe closes', async (args) => {
  const child = spawn(USER_NODE, [COMMAND, ...args, '-']);
  const stderr = child.stderr.toArray();
  const closed = once(child, 'close');
  const records = `${CLEAN}\n`.repeat(1000);
  child.stdin.on('error', () => {}).write(records);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  child.stdin.write(records.repeat(10));
  expect(await closed).toEqual([0, null]);
  expect(await stderr).toEqual([]);
});
