import { expect, test } from 'vitest';
import { PAUSE_MS } from '../components/editor/pause.ts';
import { CLIPBOARD, exampleIn, paste } from './support/example.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const NUMBERING = '/richtlinien/zaehlungen/';
const MAX_OTHER_CONTROLS = 5;

/** The page's clock stands still, so the reader pauses only when the test says so. */
async function openWithStoppedClock(options) {
  const page = await site.newPage(options);
  await page.clock.install();
  await page.goto(site.url(NUMBERING));
  const example = exampleIn(page, 'lyon-2');
  await example.record.hover();
  await example.editorReady();
  await example.clickEndOf('410');
  await page.clock.pauseAt(Date.now() + 600_000);
  return { page, example, start: await example.text() };
}

test('at rest, no example has over five controls beside its standing, its notations and „Erklären“', async () => {
  const page = await site.newPage();
  await page.goto(site.url('/beispiele/'));
  const homes = await page
    .locator('a[href^="/richtlinien/"], a[href^="/heute/"]')
    .evaluateAll((links) => [...new Set(links.map(({ pathname }) => pathname))]);
  const counts = [];
  for (const path of homes) {
    await page.goto(site.url(path));
    const found = await page.locator('[data-example]').evaluateAll((roots) =>
      roots.map((root) => {
        const controls = [...root.querySelectorAll('a, button, summary, select, input')];
        return [
          root.id,
          controls.filter((one) => one.checkVisibility() && !one.closest('[data-caution], .segmented, .explain'))
            .length,
        ];
      }),
    );
    counts.push(...found);
  }
  expect(counts.length).toBeGreaterThan(30);
  expect(counts.filter(([, count]) => count > MAX_OTHER_CONTROLS)).toEqual([]);
});

test('a key brings an example that was scrolled away back into the window', async () => {
  const page = await site.open(NUMBERING);
  const example = exampleIn(page, 'lyon-2');
  await example.record.hover();
  await example.editorReady();
  await example.clickEndOf('410');
  const isInWindow = () => example.record.evaluate((record) => record.getBoundingClientRect().top < innerHeight);
  await page.evaluate(() => scrollTo(0, 0));
  expect(await isInWindow()).toBe(false);
  await page.keyboard.press('1');
  await expect.poll(isInWindow).toBe(true);
});

test('underline and verdict follow each key; the list, and with it the page, moves only in a pause', async () => {
  const { page, example } = await openWithStoppedClock({ viewport: { width: 360, height: 740 } });
  const places = () =>
    example.root.evaluate((root) => [
      root.offsetHeight,
      root.querySelector('[data-record]').getBoundingClientRect().top,
    ]);
  const before = await places();
  expect(await example.button('Rückgängig').count()).toBe(0);

  for (const [old, keys, verdict, underlines] of [
    ['2', 'II', '1 Fehler', 1],
    ['II', '2', 'Keine Befunde in diesem Auszug', 0],
    ['2', 'II', '1 Fehler', 1],
  ]) {
    for (const _ of old) await page.keyboard.press('Shift+ArrowLeft');
    await page.keyboard.type(keys);
    await expect.poll(example.verdict).toBe(verdict);
    expect(await example.record.locator('.underline-error').count()).toBe(underlines);
    await page.clock.runFor(PAUSE_MS - 1);
    expect(await places()).toEqual(before);
    expect(await example.rules()).toEqual([]);
  }
  expect(await example.button('Rückgängig').isVisible()).toBe(true);
  await page.clock.runFor(1);
  await expect.poll(example.rules).toContain('numbering-arabic');
});

test('reaching for the mouse counts as a pause', async () => {
  const { page, example } = await openWithStoppedClock();
  await page.keyboard.type('nd');
  await expect.poll(example.verdict).toBe('1 Fehler');
  expect(await example.rules()).toEqual([]);
  await page.mouse.move(5, 5);
  await example.expectRules(['numbering-arabic']);
});

test('moving the caret ends an undo step, even if it comes back', async () => {
  const { page, example, start } = await openWithStoppedClock();
  const ending = (typed) => start.replace('$n 2', `$n 2${typed}`);
  await page.keyboard.type('34');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('56');
  await example.expectText(ending('3456'));
  await page.keyboard.press('ControlOrMeta+z');
  await example.expectText(ending('34'));
  await page.keyboard.press('ControlOrMeta+z');
  await example.expectText(start);
});

test('a pasted invisible character is drawn and named, and stays in the text', async () => {
  const page = await site.open('/beispiele/lyon-2/', CLIPBOARD);
  const example = exampleIn(page, 'lyon-2');
  await example.clickEndOf('110');
  await example.editorReady();
  await paste(page, ' Ost\u200b');
  const drawn = example.record.locator('.special');
  await expect.poll(() => drawn.getAttribute('title')).toContain('U+200B');
  expect((await drawn.boundingBox()).width).toBeGreaterThan(4);
  await expect.poll(() => example.root.locator('.record-hint').textContent()).toContain('U+200B');
  await example.expectText(expect.stringContaining('Lyon 2 Ost\u200b\n'));
  await example.root.locator('[data-rule="invisible-character"] [data-fix]').click();
  await example.expectText(expect.stringContaining('Lyon 2 Ost\n'));
});

test('a line that is laid out alone is never one that wraps', async () => {
  const { page, example } = await openWithStoppedClock();
  const caretLine = () =>
    example.record.evaluate(() => {
      const line = getSelection().focusNode.parentElement.closest('.cm-line');
      const text = new Range();
      text.selectNodeContents(line);
      return {
        isAlone: getComputedStyle(line).contain !== 'none',
        fits: text.getBoundingClientRect().bottom <= line.getBoundingClientRect().bottom,
      };
    });
  await page.keyboard.insertText(' $v ein Wort, das hier endet');
  await expect.poll(caretLine).toEqual({ isAlone: true, fits: true });
  const narrowing = [];
  for (let width = 700; width >= 540; width -= 8) {
    await page.setViewportSize({ width, height: 740 });
    narrowing.push(await caretLine());
  }
  expect(narrowing.filter(({ fits }) => !fits)).toEqual([]);
  expect(narrowing.at(-1).isAlone).toBe(false);

  await page.setViewportSize({ width: 1280, height: 740 });
  await page.keyboard.type(' und weitergeht');
  await expect.poll(caretLine).toEqual({ isAlone: false, fits: true });
});
