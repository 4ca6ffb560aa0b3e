import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { USER_NODE, useFolder } from './support/command.ts';

const cwd = useFolder();
const command = join(cwd, 'node_modules/gnd-regeln/lib/src/cli/main.js');
const node = (...args) => execFileSync(USER_NODE, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  // `npm test` has just built, and building again would take the site away from the tests beside this one.
  execSync(`npm pack --ignore-scripts --pack-destination "${cwd}"`, { stdio: 'pipe' });
  const [tarball] = readdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  execSync(`npm install --prefer-offline --no-audit --no-fund ./${tarball}`, { cwd, stdio: 'pipe' });
});

it('installs the command', () => {
  expect(execSync('npx --no-install gnd-regeln --version', { cwd, encoding: 'utf8' })).toMatch(/^\d+\.\d+\.\d+\n$/);
});

it('checks a file', () => {
  writeFileSync(
    join(cwd, 'a.xml'),
    '<record><datafield tag="110"><subfield code="a">Bund</subfield></datafield></record>',
  );
  expect(JSON.parse(node(command, 'check', '--format', 'json', 'a.xml'))).toMatchObject({ name: 'Bund', findings: [] });
});

it('serves the site', async () => {
  const server = spawn(USER_NODE, [command, 'serve', '--port', '0'], { cwd });
  onTestFinished(() => server.kill());
  const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
  expect(await (await fetch(`${url}richtlinien/zaehlungen/`)).text()).toContain('Zählungen bei Körperschaften');
});

it('is imported with its types', () => {
  writeFileSync(
    join(cwd, 'use.ts'),
    `import { check, compareNames, convert, type Finding } from 'gnd-regeln';
    const findings: Finding[] = check('110 Bund\\n551 Ulm', { profile: 'rda' }).records[0].findings;
    // @ts-expect-error There is no such notation.
    const wrong = () => convert('', 'mab');
    console.log(findings[0].rule, convert('110 Bund', 'pica-plus').text,
      compareNames('110 Bund', '110 Chor').verdict);`,
  );
  node(resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts');
  expect(node('use.js')).toBe('code-missing 029A $aBund split\n');
});
