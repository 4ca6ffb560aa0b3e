import { expect, test } from 'vitest';
import { exampleIn } from './support/example.ts';
import { useSite } from './support/site.ts';
import { editorText, hydrated, openWorkbench, tab, write } from './support/workbench.ts';

const site = useSite({ withBackCache: true });

/** Fails unless the page comes back as it was left, and not by loading again. */
async function awayAndBack(page, leave) {
  await page.evaluate(() => Object.assign(window, { wasHere: true }));
  await leave();
  await page.goBack({ waitUntil: 'commit' });
  await expect.poll(() => page.evaluate(() => window.wasHere).catch(() => false)).toBe(true);
}

test('Back shows the notation that was chosen meanwhile', async () => {
  const page = await site.open('/richtlinien/zaehlungen/');
  await awayAndBack(page, async () => {
    await page.goto(site.url('/formate/'));
    await page.getByRole('button', { name: 'Alma', exact: true }).first().click();
  });
  const text = () => page.evaluate(() => document.querySelector('[data-example=lyon-2] [data-record]').textContent);
  await expect.poll(text).toContain('110 2# $$a Université');
});

test('an edit outlasts a reload and a finding’s link, and the focus returns', async () => {
  const page = await site.open('/richtlinien/zaehlungen/');
  const example = exampleIn(page, 'lyon-2');
  const focused = () => page.evaluate(() => document.activeElement.textContent).catch(() => '');
  await example.clickEndOf('410');
  await page.keyboard.type('nd');
  await example.expectRules(['numbering-arabic']);
  await page.reload();
  await example.root.locator('.cm-content:focus').waitFor();
  for (const key of ['Backspace', 'Backspace', 'Backspace', 'I', 'I']) await page.keyboard.press(key);
  await expect.poll(() => example.text()).toContain('$n II\n');

  await example.root.getByRole('link', { name: 'Zum Satz der Richtlinie' }).click();
  await page.waitForURL(/#/);
  await page.goBack();
  await expect.poll(focused).toBe('Zum Satz der Richtlinie');
  await awayAndBack(page, async () => {
    await example.root.getByRole('link', { name: 'Zur Prüfregel' }).click();
    await page.waitForURL(/pruefregeln/);
  });
  await expect.poll(focused).toBe('Zur Prüfregel');
});

test('two workbenches keep both texts, and each opens its own again', async () => {
  const first = await openWorkbench(site);
  await write(first, '110 Erster Entwurf');
  const second = await first.context().newPage();
  await second.goto(site.url('/werkbank/'));
  await expect.poll(() => editorText(second)).toBe('110 Erster Entwurf');
  await second.locator('[data-record]').click();
  await second.keyboard.press('ControlOrMeta+a');
  await second.keyboard.insertText('110 Zweiter Entwurf');
  await tab(second, 'anderer Stand').waitFor();
  for (const [page, text] of [
    [first, '110 Erster Entwurf'],
    [second, '110 Zweiter Entwurf'],
  ]) {
    await page.reload();
    await hydrated(page);
    await expect.poll(() => editorText(page)).toBe(text);
  }
});
