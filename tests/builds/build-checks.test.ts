import { expect, test } from 'vitest';
import { variant } from '../support/variant-build.ts';

// A build stops at its first faulty kind of content, so these cannot share one. variant.test.ts has the dead links.
const project = variant('faulty');
const GUIDELINE = 'content/guidelines/zaehlungen.mdx';

async function failureAfter(change) {
  project.copy();
  change();
  const { ok, output } = await project.build();
  expect(ok, output).toBe(false);
  return output;
}

test('an exercise whose start passes, or whose solution does not, fails the build, naming the file', async () => {
  const [solved, faulty] = ['berufsschule-musterstadt', 'seefahrtschule-musterhafen'].map(
    (id) => `content/exercises/zaehlungen/${id}.yaml`,
  );
  const output = await failureAfter(() => {
    project.edit(
      solved,
      (text) => `${text}start: |\n  410 $k Berufsschule Musterstadt $n 3\n  110 $k Berufsschule Musterstadt 3\n`,
    );
    project.edit(faulty, (text) => text.replace('$n 4', '$n 5'));
  });
  expect(output).toContain(`${solved}: Schon der Ausgangstext besteht`);
  expect(output).toContain(`${faulty}: Die Lösung hat in Aleph einen Befund`);
}, 600_000);

test('a rule without a page fails the build', async () => {
  const output = await failureAfter(() => project.remove('content/rules/indicator.mdx'));
  expect(output).toContain('content/rules/indicator.mdx fehlt');
}, 600_000);

test('slips in MDX fail the build, each with its file and line and without a stack trace', async () => {
  const output = await failureAfter(() => {
    project.edit(GUIDELINE, (text) => `${text}\n## Nachtrag\n`);
    project.edit('content/guidelines/codes.mdx', (text) => `${text}\nDas Jugendamt <Graz> zieht um.\n`);
  });
  expect(output).toMatch(/guidelines\/zaehlungen\.mdx:\d+: Die Überschrift „Nachtrag“ braucht einen Anker/);
  expect(output).toMatch(/guidelines\/codes\.mdx:\d+: Einen Baustein <Graz> gibt es nicht/);
  expect(output).not.toMatch(/Stack trace|^\s+at /m);
}, 600_000);

test('faulty front matter fails the build in words for an editor', async () => {
  const output = await failureAfter(() => project.edit(GUIDELINE, (text) => text.replace('issuer:', 'isuer:')));
  expect(output).toContain('zaehlungen.mdx');
  expect(output).toContain('Hier fehlt die herausgebende Stelle');
  expect(output).toContain('Die Angabe „isuer“ gibt es nicht');
}, 600_000);

test('an example that is not what it declares fails the build, naming its file', async () => {
  const output = await failureAfter(() => {
    project.edit('content/examples/zaehlungen/lyon-2.yaml', (text) => text.replace('Lyon $n 2', 'Lyon $n II'));
    project.edit('content/rules/syntax.mdx', (text) => text.replace('[syntax:error]', '[]'));
    project.edit(GUIDELINE, (text) => text.replace('<Example id="usa-27th-division" />', ''));
  });
  expect(output).toMatch(/zaehlungen\/lyon-2\.yaml: .*ergibt aber \[numbering-arabic:error\]/);
  expect(output).toMatch(/zaehlungen\/lyon-2\.yaml: Der Versuch .* lässt sich nicht anwenden/);
  expect(output).toMatch(/rules\/syntax\.mdx: Das Beispiel „syntax-falsch“/);
  expect(output).toContain('zaehlungen/usa-27th-division.yaml: Das Beispiel ist nicht eingebunden');
}, 600_000);
