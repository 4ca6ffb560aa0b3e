import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useSite } from './support/site.ts';
import { button, editorText, openWorkbench, write } from './support/workbench.ts';

const site = useSite();

test('a double click applies one fix, and two presses of Undo or of a key count twice', async () => {
  const page = await openWorkbench(site);
  const copies = async () => (await editorText(page)).match(/410/g).length;
  const fix = page.locator('[data-fix]').first();
  await write(page, `110 Chor${'\n410 Bund'.repeat(5)}`);
  await fix.dblclick();
  await fix.press('Enter');
  await fix.press('Enter');
  await expect.poll(copies).toBe(2);

  // The system counts these as a double click too. The delay holds each button down, as an unhurried hand does.
  await button(page, 'Rückgängig').dblclick({ delay: 260 });
  await expect.poll(copies).toBe(4);
});

test('a double click removes one step of a course', async () => {
  const { key, value } = JSON.parse(readFileSync('tests/fixtures/course-drafts-v1.json', 'utf8'));
  const origins = [
    { origin: new URL(site.url('/')).origin, localStorage: [{ name: key, value: JSON.stringify(value) }] },
  ];
  const page = await site.open('/kurs/', { storageState: { cookies: [], origins } });
  const remove = page.getByRole('button', { name: /^Entfernen/ });
  await remove.nth(1).waitFor();
  const before = await remove.count();
  await remove.first().dblclick();
  await expect.poll(() => remove.count()).toBe(before - 1);
});
