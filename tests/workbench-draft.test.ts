import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { axeFindings } from './support/axe.ts';
import { useSite } from './support/site.ts';
import {
  button,
  chooseFile,
  editorText,
  foundRules,
  hydrated,
  openWorkbench,
  refuseToLeave,
  tab,
  write,
} from './support/workbench.ts';

const site = useSite();
const KEY = 'gnd-regeln:werkbank:v1';
const DRAFT = '110 Mein Entwurf';
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const linkTo = (text) =>
  `#datensatz=1.${deflateSync(JSON.stringify({ text, notation: 'pica3', profile: 'rda' })).toString('base64url')}`;

async function withDraft(options) {
  const page = await openWorkbench(site, options);
  await write(page, DRAFT);
  return page;
}

async function withStorage(prepare, argument) {
  const page = await site.newPage();
  await page.addInitScript(prepare, argument);
  await page.goto(site.url('/werkbank/'));
  await hydrated(page);
  return page;
}

async function expectDraftAfterReload(page) {
  await page.reload();
  await hydrated(page);
  await tab(page, /^Entwurf$/).click();
  await expect.poll(() => editorText(page)).toBe(DRAFT);
}

describe('the draft', () => {
  test('survives a reload right after the last key, with its profile', async () => {
    const page = await withDraft();
    await page.getByLabel('Profil').selectOption('gnd-2012');
    await page.reload();
    await expect.poll(() => editorText(page)).toBe(DRAFT);
    expect(await page.getByLabel('Profil').inputValue()).toBe('gnd-2012');
  });

  test('is read in version 1', async () => {
    const v1 = readFileSync('tests/fixtures/workbench-v1.json', 'utf8');
    const page = await withStorage(([key, value]) => localStorage.setItem(key, value), [KEY, v1]);
    await expect.poll(() => editorText(page)).toBe('110 Université Lumière Lyon 2\n410 Université Lumière Lyon$nII');
    await tab(page, 'Entwurf').click();
    await expect.poll(() => editorText(page)).toBe('110 Sängerbund Musterstadt\n410 SBM$4abku');
  });

  test.each([
    ['a link', (page) => page.goto(site.url(`/werkbank/${linkTo('110 Lyon 2')}`))],
    ['an example', (page) => page.getByLabel('Beispiel öffnen').selectOption('lyon-2')],
    [
      'the copy of a record of a file',
      async (page) => {
        await chooseFile(page, 'lyon.txt', '110 Lyon 2\r\n');
        await button(page, 'Mehr zu diesem Datensatz').click();
        await button(page, 'Kopie in eigenem Reiter öffnen').click();
      },
    ],
    [
      'an example’s own link',
      async (page) => {
        await page.goto(site.url('/richtlinien/zaehlungen/'));
        await page.locator('[data-example=lyon-2]').getByRole('button', { name: 'Mehr zu diesem Beispiel' }).click();
        await page.locator('[data-example=lyon-2]').getByRole('link', { name: 'In der Werkbank öffnen' }).click();
        await page.waitForURL(site.url('/werkbank/'));
      },
    ],
  ])('is not destroyed by %s', async (_what, open) => {
    const page = await withDraft();
    await open(page);
    await expect.poll(() => editorText(page)).toContain('Lyon 2');
    await write(page, '\n670 Meine Quelle');
    await expectDraftAfterReload(page);
    await tab(page, 'geändert').click();
    await expect.poll(() => editorText(page)).toContain('670 Meine Quelle');
  });

  test.each([false, true])('keeps keys typed before the scripts arrive (stored draft: %s)', async (hasDraft) => {
    const page = hasDraft ? await withDraft() : await site.newPage();
    const { promise: arrival, resolve: arrive } = Promise.withResolvers();
    await page.route('**/Workbench.*.js', (route) => arrival.then(() => route.continue()));
    await page.goto(site.url('/werkbank/'), { waitUntil: 'commit' });
    await page.locator('[data-record]').click();
    await page.keyboard.type('110 Turnverein 2\n410 Turn');
    arrive();
    await page.keyboard.type('verein$nII', { delay: 60 });
    await expect.poll(() => foundRules(page)).toEqual(['numbering-arabic']);
    expect(await editorText(page)).toBe('110 Turnverein 2\n410 Turnverein$nII');
    if (hasDraft) await expectDraftAfterReload(page);
  });
});

describe('storage', () => {
  test.each([
    [
      'blocked',
      () =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('', 'SecurityError');
          },
        }),
    ],
    [
      'full',
      () =>
        Object.assign(Storage.prototype, {
          setItem() {
            throw new DOMException('', 'QuotaExceededError');
          },
        }),
    ],
  ])('that is %s is reported, and the editor still works', async (_state, prepare) => {
    const page = await withStorage(prepare);
    const warnings = refuseToLeave(page);
    await write(page, '110 Chor\n510 Bund');
    await expect.poll(() => foundRules(page)).toEqual(['code-missing']);
    expect(await page.getByRole('alert').textContent()).toContain('gesperrt oder voll');
    await page.close({ runBeforeUnload: true });
    await expect.poll(() => warnings).toEqual(['beforeunload']);
  });

  test('that cannot be read is reported and kept', async () => {
    const page = await withStorage((key) => localStorage.setItem(key, '{"sheets":[{"text":"110 Re'), KEY);
    expect(await page.getByRole('alert').textContent()).toContain('beschädigt');
    await write(page, DRAFT);
    await expect.poll(() => stored(page)).toContain(DRAFT);
    expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"sheets":[{"text":"110 Re');
  });
});

describe('a link', () => {
  test('carries text, notation and profile into a clean profile', async () => {
    const page = await openWorkbench(site, { permissions: ['clipboard-read', 'clipboard-write'] });
    await write(page, '110 $k Müller & Söhne');
    await page.getByLabel('Profil').selectOption('gnd-2012');
    await button(page, 'Als Link teilen').click();
    await page.getByText('Link zu diesem Text kopiert').waitFor();
    const other = await site.newPage();
    await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await expect.poll(() => editorText(other)).toBe('110 $k Müller & Söhne');
    expect(await other.getByLabel('Profil').inputValue()).toBe('gnd-2012');
    expect(await button(other, 'Aleph').getAttribute('aria-pressed')).toBe('true');
  });

  test('is not made for a text that is too long', async () => {
    const page = await withDraft();
    await write(page, `\n670 ${randomBytes(30_000).toString('base64')}`);
    await button(page, 'Als Link teilen').click();
    await expect.poll(() => page.locator('.copy-status').textContent()).toContain('zu lang für einen Link');
  });

  test('that is cut is refused and overwrites nothing', async () => {
    const page = await withDraft();
    await page.goto(site.url('/ueber/'));
    await page.goto(site.url(`/werkbank/${linkTo('110 Ein langer Name').slice(0, -6)}`));
    expect(await page.getByRole('alert').textContent()).toContain('beschädigt oder unvollständig');
    expect(await editorText(page)).toBe(DRAFT);
    expect(await axeFindings(page)).toEqual([]);
    await expectDraftAfterReload(page);
  });
});
