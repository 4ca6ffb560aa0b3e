import { describe, expect, test } from 'vitest';
import { CLIPBOARD, exampleIn, holdScripts, paste } from './support/example.ts';
import { guidelinePaths } from './support/pages.ts';
import { useSite } from './support/site.ts';
import { THOROUGH } from './support/thorough.ts';

const site = useSite();
const NUMBERING = '/richtlinien/zaehlungen/';
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** A page on which not even the loader has arrived. */
async function openSlowly(options) {
  const page = await site.newPage(options);
  const release = await holdScripts(page);
  await page.goto(site.url(NUMBERING), { waitUntil: 'commit' });
  await page.locator('footer.site-footer').waitFor();
  const example = exampleIn(page, 'lyon-2');
  return { page, release, example, start: await example.text() };
}

test('without JavaScript the record, its findings and its picture can be read, and no control is shown', async () => {
  const page = await site.open('/richtlinien/untergeordnete-koerperschaften/', { javaScriptEnabled: false });
  const example = exampleIn(page, 'hessen-staatsministerium');
  expect(await example.record.innerText()).toContain('410 Staatsministerium$gHessen');
  expect(await example.root.locator('[data-rule="independent-variant"]').isVisible()).toBe(true);
  expect(await example.root.locator('.tree').first().isVisible()).toBe(true);
  expect(await example.root.locator('button:visible:not(.finding-severity)').count()).toBe(0);
  await example.record.click();
  await page.keyboard.type('###');
  expect(await example.record.innerText()).not.toContain('#');
});

describe('before the scripts arrive', () => {
  test('new lines, deletions and the selection carry over, and can be undone', async () => {
    const { page, release, example, start } = await openSlowly();
    await example.clickEndOf('670');
    await page.keyboard.type('\n\n110 $k  Neuu');
    await page.keyboard.press('Backspace');
    await page.keyboard.type('\n410 $k Alt');
    for (const _ of 'Alt') await page.keyboard.press('Shift+ArrowLeft');
    release();
    await example.editorReady();
    await page.keyboard.type('Anders');
    await example.expectText(`${start}\n\n110 $k  Neu\n410 $k Anders`);
    // How many steps that took depends on the pauses between the keys.
    await expect.poll(() => page.keyboard.press('ControlOrMeta+z').then(example.text)).toBe(start);
  });

  test('select all and paste replace the record', async () => {
    const { page, release, example } = await openSlowly(CLIPBOARD);
    await example.record.click();
    await page.keyboard.press('ControlOrMeta+a');
    await paste(page, '110 Verein <b>7</b>\r\n\r\n110 Bund\r\n');
    release();
    await example.editorReady();
    await page.keyboard.type('410 B');
    await example.expectText('110 Verein <b>7</b>\n\n110 Bund\n410 B');
  });

  test('an edit and the clicks after it all count, in their order', async () => {
    const { page, release, example } = await openSlowly();
    await example.clickEndOf('670');
    await page.keyboard.type('fr');
    await example.button('Alma').click();
    await example.button(/römisch/).click();
    await page.getByRole('heading', { level: 1 }).click();
    release();
    await example.expectText(expect.stringMatching(/\$\$n II\n.*\.fr\/fr$/));
    await example.expectRules(['numbering-arabic']);
  });

  test('a word that an input method is composing stays whole', async () => {
    const { page, release, example, start } = await openSlowly();
    const session = await page.context().newCDPSession(page);
    const compose = (text) =>
      session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await example.clickEndOf('110');
    await compose('´');
    const arrived = page.waitForResponse(/codemirror.*\.js$/);
    release();
    await (await arrived).finished();
    await page.keyboard.insertText('é');
    await example.editorReady();
    await compose('^');
    await page.keyboard.insertText('ê');
    await example.expectText(start.replace('Lyon 2', 'Lyon 2éê'));
  });

  test('a tap puts the caret there', async () => {
    const { page, release, example, start } = await openSlowly(PHONE);
    await example.tapEndOf('410');
    await page.keyboard.type('n');
    release();
    await example.editorReady();
    await page.keyboard.type('d');
    await example.expectText(start.replace('$n 2', '$n 2nd'));
    await example.root.locator('[data-fix]').first().tap();
    await example.expectText(start);
  });
});

test.each([
  ['click', {}, 'clickEndOf'],
  ['tap', PHONE, 'tapEndOf'],
])('no key is lost when the editor takes over in the middle of typing after a %s', async (_how, options, point) => {
  const page = await site.open(NUMBERING, options);
  const typed = ' $v Eine lange Bemerkung, die ohne jede Pause getippt wird\n670 $a Satzung';
  // The second example finds all scripts loaded.
  for (const id of ['lyon-2', 'usa-51st-battalion']) {
    const example = exampleIn(page, id);
    const start = await example.text();
    await example[point]('410');
    await page.keyboard.type(typed, { delay: 10 });
    await example.editorReady();
    await example.expectText(start.replace(/^410.*/m, (line) => line + typed));
  }
});

test('without CodeMirror the record is still checked', async () => {
  const page = await site.newPage();
  await page.route(/codemirror.*\.js$/, (route) => route.abort());
  await page.goto(site.url(NUMBERING));
  const example = exampleIn(page, 'lyon-2');
  await example.clickEndOf('410');
  await page.keyboard.type('nd');
  await example.expectRules(['numbering-arabic']);
});

test('if the check cannot be loaded, the example says so, and no old verdict stays', async () => {
  const page = await site.newPage();
  await page.route(/mount.*\.js$/, (route) => route.abort());
  await page.goto(site.url(NUMBERING));
  const example = exampleIn(page, 'lyon-2');
  await example.record.hover();
  expect(await example.root.getByRole('alert').textContent()).toContain('ließ sich nicht laden');
  await example.clickEndOf('410');
  await page.keyboard.type('nd');
  await expect.poll(() => example.root.locator('[data-verdict]').count()).toBe(0);
});

// The browser holds on to the topmost thing in view: a line of the record, or what follows it.
test.each([0.3, 0.9])('the page stays put when a record wakes with %f of it scrolled away', async (share) => {
  const page = await site.open(NUMBERING, { viewport: PHONE.viewport });
  const example = exampleIn(page, 'lyon-2');
  const settledScroll = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(scrollY)))));
  const { x, y, height } = await example.record.boundingBox();
  await page.evaluate((top) => scrollBy(0, top), y + share * height);
  const before = await settledScroll();
  expect(await example.record.locator('.cm-content').count()).toBe(0);
  await page.mouse.move(x + 60, 3);
  await example.editorReady();
  expect(await settledScroll()).toBe(before);
});

/** The size of an example and the place of each character of its record. */
function measure(root) {
  const origin = root.getBoundingClientRect();
  const places = [origin.width, origin.height];
  const walker = document.createTreeWalker(root.querySelector('[contenteditable]'), NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    for (let at = 0; at < walker.currentNode.length; at += 1) {
      range.setStart(walker.currentNode, at);
      range.setEnd(walker.currentNode, at + 1);
      const { left, top } = range.getBoundingClientRect();
      places.push(left - origin.left, top - origin.top);
    }
  }
  return places;
}

// Lines wrap on a phone, so more can move there.
describe.each(THOROUGH ? [1280, 360] : [360])('at %i px', (width) => {
  test.each(guidelinePaths())('nothing moves when the examples of %s wake', async (path) => {
    const page = await site.open(path, { viewport: { width, height: 1400 } });
    const roots = await page.locator('[data-example]').all();
    expect(roots.length).toBeGreaterThan(0);
    for (const root of roots) {
      await page.mouse.move(0, 0);
      await root.scrollIntoViewIfNeeded();
      expect(await root.locator('.cm-content').count()).toBe(0);
      const before = await root.evaluate(measure);
      await root.locator('[data-record]').hover();
      await root.locator('.cm-content').waitFor();
      const after = await root.evaluate(measure);
      expect(after.length).toBe(before.length);
      const shift = Math.max(...after.map((place, index) => Math.abs(place - before[index])));
      expect(shift, await root.getAttribute('id')).toBeLessThan(0.5);
    }
  });
});
