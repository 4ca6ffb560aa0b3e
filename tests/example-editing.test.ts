import { describe, expect, test } from 'vitest';
import { axeFindings } from './support/axe.ts';
import { CLIPBOARD, exampleIn, holdScripts, paste, readClipboard } from './support/example.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const NUMBERING = '/richtlinien/zaehlungen/';

async function openEditor(id = 'lyon-2', options = {}) {
  const page = await site.open(NUMBERING, options);
  const example = exampleIn(page, id);
  await example.record.hover();
  await example.editorReady();
  return { page, example, start: await example.text() };
}

test.each([
  { id: 'usa-51st-battalion', path: NUMBERING, line: '410', erase: '', typed: 'st', rule: 'numbering-arabic' },
  { id: 'lyon-2', path: NUMBERING, line: '410', erase: '2', typed: 'II', rule: 'numbering-arabic' },
  {
    id: 'frankenbund',
    path: '/richtlinien/untergeordnete-koerperschaften/',
    line: '510',
    erase: '$4adue',
    typed: '$b$4adue',
    rule: 'empty-subfield',
  },
])(
  '$id: type at once, see the finding, fix, undo, switch and reset',
  async ({ id, path, line, erase, typed, rule }) => {
    const page = await site.newPage();
    const release = await holdScripts(page, /_astro\/(mount|codemirror).*\.js$/);
    await page.goto(site.url(path));
    const example = exampleIn(page, id);
    const [start, startRules] = [await example.text(), await example.rules()];
    const broken = start.replace(
      new RegExp(`^${line}.*`, 'm'),
      (found) => found.slice(0, found.length - erase.length) + typed,
    );

    await example.clickEndOf(line);
    for (const _ of erase) await page.keyboard.press('Backspace');
    await page.keyboard.type(typed.slice(0, -1));
    release();
    await example.editorReady();
    await page.keyboard.type(typed.slice(-1));
    await example.expectText(broken);

    const finding = example.root.locator(`[data-rule="${rule}"][data-severity="error"]`);
    expect(await finding.textContent()).toContain('Fehler');
    expect(await finding.getByRole('link', { name: 'Zur Prüfregel' }).getAttribute('href')).toBe(
      `/pruefregeln/${rule}/`,
    );
    await example.record.locator('.underline-error').first().waitFor();
    await finding.locator('[data-fix]').first().click();
    await example.expectText(start);
    await example.expectRules(startRules);

    await example.button('Rückgängig').click();
    await example.expectText(broken);
    await example.button('Alma').click();
    await example.expectText(expect.stringMatching(/^110 \d# \$\$a /m));
    await expect.poll(example.rules).toContain(rule);
    await example.button('Zurücksetzen').click();
    await example.expectRules(startRules);
    expect(await example.notation()).toBe('Alma');
  },
);

test('a finding leads to the sentence of the guideline, and a try shows it', async () => {
  const { page, example } = await openEditor();
  await example.button(/römisch/).click();
  await example.root.getByRole('link', { name: 'Zum Satz der Richtlinie' }).click();
  await expect.poll(() => page.locator(':target').textContent()).toContain('arabisch');
  await example.expectText(expect.stringContaining('$n II'));
});

test('the keys for undo and redo work across a switch', async () => {
  const { page, example } = await openEditor();
  await example.clickEndOf('110');
  await page.keyboard.type('X');
  await example.button('PICA3').click();
  await example.expectText(expect.stringContaining('110 Université Lumière Lyon 2X\n'));
  await example.clickEndOf('670');
  await page.keyboard.press('ControlOrMeta+z');
  await example.expectText(expect.stringContaining('110 Université Lumière Lyon 2\n410 Université Lumière Lyon$n2'));
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await example.expectText(expect.stringContaining('110 Université Lumière Lyon 2X\n'));
});

test('a chosen notation holds for the whole page and the next one', async () => {
  const { page, example } = await openEditor('usa-51st-battalion');
  await example.button('Aleph IDS').click();
  await exampleIn(page, 'lyon-2').expectText(expect.stringContaining('110 2_ $a Université'));
  await page.goto(site.url('/richtlinien/untergeordnete-koerperschaften/'));
  await exampleIn(page, 'frankenbund').expectText(expect.stringContaining('110 2_ $a Frankenbund $b Gruppe Bamberg'));
});

test('select all, paste another notation, copy; an empty record is not called fine', async () => {
  const { page, example } = await openEditor('lyon-2', CLIPBOARD);
  await example.record.click();
  await page.keyboard.press('ControlOrMeta+a');
  await paste(page, '110 Verein 7\r\n410 Verein$nVII');
  await example.expectRules(['numbering-arabic']);
  expect(await example.notation()).toBe('PICA3');
  await expect.poll(() => example.root.locator('.example-names dd').textContent()).toBe('Verein 7');
  await example.choose('Datensatz kopieren');
  await expect.poll(() => readClipboard(page)).toBe('110 Verein 7\n410 Verein$nVII');

  await example.record.click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await expect.poll(example.verdict).toContain('Kein Datensatz');
});

test('the switch applies the rules of all topics', async () => {
  const { example } = await openEditor('usa-51st-battalion');
  expect(await example.root.locator('.example-scope').textContent()).toContain(
    'Format, Codes, Zählungen · Profil Übergangsregeln',
  );
  await example.choose('Alle Regeln', 'switch');
  await expect.poll(example.rules).toContain('superior-link');
});

test('a changed verdict is announced once, and typing that leaves it alone is not', async () => {
  const { page, example } = await openEditor();
  const status = example.root.getByRole('status');
  await status.evaluate((element) => {
    window.heard = [];
    new MutationObserver(() => window.heard.push(element.textContent)).observe(element, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await example.clickEndOf('410');
  await page.keyboard.type(' $v gut\nkein Feld');
  await page.clock.resume();
  await expect.poll(() => page.evaluate(() => window.heard)).toEqual(['Ergebnis der Prüfung: 1 Fehler']);
});

describe('completion', () => {
  test('Tab accepts; Enter accepts a begun code, and otherwise starts a line', async () => {
    const { page, example, start } = await openEditor();
    await example.clickEndOf('670');
    let text = start;
    for (const [typed, offered, key, result] of [
      ['\n410 $k Lyon $4 ', 'abku', 'Tab', '\n410 $k Lyon $4 abku'],
      ['\n410 $k Lyon $4 nau', 'nauv', 'Enter', '\n410 $k Lyon $4 nauv'],
      ['\n410 $k Lyon $4 ', 'abku', 'Enter', '\n410 $k Lyon $4 \n'],
      ['043 $a XA-FR $a XA-DE', 'XA-DE-BY', 'Enter', '043 $a XA-FR $a XA-DE\n'],
    ]) {
      await page.keyboard.type(typed);
      await page.getByRole('option', { name: offered }).waitFor();
      await page.keyboard.press(key);
      text += result;
      await example.expectText(text);
    }
  });

  test('offers the codes of the field, accessibly, and explains the chosen one', async () => {
    const { page, example } = await openEditor();
    await example.clickEndOf('410');
    await page.keyboard.type(' $4 ');
    await page.getByRole('option', { name: 'abku' }).waitFor();
    expect(await page.getByRole('option', { name: 'adue' }).count()).toBe(0);
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await example.expectText(expect.stringContaining('$n 2 $4 abku\n670'));
    await expect.poll(() => example.root.locator('.record-hint').textContent()).toContain('abku: Abkürzung');
  });

  test('a long list is accessible too', async () => {
    const { page, example } = await openEditor();
    await example.clickEndOf('670');
    await page.keyboard.type('\n510 $k Lyon $4 ');
    await page.getByRole('option', { name: 'adue' }).waitFor();
    expect(await axeFindings(page)).toEqual([]);
    // It reaches beyond the example, and nothing there may cover it.
    await page.getByRole('option', { name: 'mitg' }).click();
    await example.expectText(expect.stringContaining('Lyon $4 mitg'));
  });
});

test('the token under the pointer is explained', async () => {
  const { example } = await openEditor();
  await example.record.locator('.token-code').hover();
  await expect.poll(() => example.root.locator('.record-hint').textContent()).toContain('kiz: Körperschaft');
});

test('the keyboard reaches the record, and with no completion open Tab leaves it', async () => {
  const page = await site.open(NUMBERING);
  const example = exampleIn(page, 'lyon-2');
  const start = await example.text();
  await example.button('Mehr zu diesem Beispiel').focus();
  await page.keyboard.press('Tab');
  await example.editorReady();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('\n4');
  await page.getByRole('listbox').waitFor();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await example.expectText(`${start}\n4`);
  await example.root.locator('[data-rule] :focus').waitFor();
});

test('the pictures follow an edit', async () => {
  const page = await site.open('/beispiele/austrian-standards/');
  const chain = exampleIn(page, 'austrian-standards');
  expect(await page.locator('.timeline li').count()).toBe(5);
  await chain.button(/Beziehung zum Vorgänger/).click();
  await expect.poll(() => page.locator('.timeline .broken').textContent()).toMatch(/International.*\(vorg\) fehlt/);

  await page.goto(site.url('/beispiele/hessen-staatsministerium/'));
  expect(await page.locator('.tree .tree .tree').textContent()).toContain('Finanzverwaltung');
  await exampleIn(page, 'hessen-staatsministerium')
    .button(/unmittelbar Hessen/)
    .click();
  await expect.poll(() => page.locator('.tree .tree > li').count()).toBe(2);
  await expect.poll(() => page.locator('.tree .tree .tree').count()).toBe(0);
});
