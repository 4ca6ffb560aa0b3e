import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CASE_LINK } from '../components/aids/case-link.ts';
import { encodeCourse } from '../components/course/course-link.ts';
import { encodeLink } from '../components/share/link.ts';
import { RECORD_LINK } from '../components/share/record-link.ts';
import { axeFindings } from './support/axe.ts';
import { courseIn, frozenCourse } from './support/course.ts';
import { sidewaysScroll } from './support/pages.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const drafts = JSON.parse(readFileSync('tests/fixtures/course-drafts-v1.json', 'utf8'));
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

const press = (page, name) => page.getByRole('button', { name }).click();
const kinds = (page) => () =>
  page.locator('[data-step]').evaluateAll((steps) => steps.map((step) => step.dataset.step));
const storedDrafts = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), drafts.key);

async function copied(page, button) {
  await press(page, button);
  await page.locator('.copy-status', { hasText: 'kopiert' }).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

function openWithDrafts(path, options) {
  const localStorage = [{ name: drafts.key, value: JSON.stringify(drafts.value) }];
  const origins = [{ origin: new URL(site.url('/')).origin, localStorage }];
  return site.open(path, { ...options, storageState: { cookies: [], origins } });
}

test('a trainer builds a course of mixed steps, and a trainee solves an exercise and reads the summary', async () => {
  const page = await site.open('/richtlinien/zaehlungen/', CLIPBOARD);
  expect(await page.locator('[data-add-to-course]:visible').count()).toBe(0);
  await press(page, 'Mehr zu dieser Seite');
  await press(page, 'Abschnitte zum Kurs hinzufügen');
  await press(page, 'Zum Kurs hinzufügen: Römische Zählung');
  await page.getByText('Ihr Kurs hat 1 Schritt.').waitFor();
  await press(page.locator('#lyon-2'), 'Mehr zu diesem Beispiel');
  await press(page.locator('#lyon-2'), 'Zum Kurs hinzufügen');
  await page.locator('.copy-status', { hasText: '2 Schritte' }).getByRole('link', { name: 'Zum Kurs' }).click();

  await page.getByLabel('Titel', { exact: true }).fill('Zählen lernen');
  await page.getByRole('combobox', { name: 'Notation' }).selectOption('Alma');
  await page.getByRole('switch', { name: 'Lösungen anbieten' }).click();
  const search = page.getByRole('searchbox', { name: 'Schritte suchen' });
  await search.fill('photographische');
  await press(page, 'Zum Kurs hinzufügen: Aus „Ph“ wird „F“');
  await search.fill(site.url('/hilfen/split/'));
  await press(page, 'Zum Kurs hinzufügen: Split oder kein Split?');
  await press(page, 'Eigene Übung');
  await page.getByLabel('Aufgabe').fill('Erfassen Sie den Frankenbund.');
  await page.getByLabel('Lösung', { exact: true }).fill('110 Frankenbund');
  await press(page, 'Übung prüfen');
  await press(page.locator('.exercise-maker'), 'Zum Kurs hinzufügen');
  await page.getByRole('link', { name: 'Eigene Übung' }).waitFor();
  await page.getByRole('button', { name: 'Notiz', exact: true }).click();
  await page.getByLabel('Überschrift der Notiz').fill('Guten Morgen');
  await page.getByRole('button', { name: /verschieben: Guten Morgen/ }).press('Home');
  await expect.poll(kinds(page)).toEqual(['note', 'section', 'example', 'exercise', 'aid', 'exercise']);
  expect(await axeFindings(page)).toEqual([]);
  const link = await copied(page, 'Kurslink kopieren');

  const trainee = await site.newPage(CLIPBOARD);
  await trainee.goto(link);
  const course = courseIn(trainee);
  expect(await course.title()).toBe('Guten Morgen');
  await press(trainee, 'Weiter');
  await course.step.locator('[data-record]', { hasText: '$$a' }).waitFor();
  await course.step.getByText('historisch').first().waitFor();
  expect(await axeFindings(trainee)).toEqual([]);
  await course.open('Eigene Übung');
  await course.type('110 2# $$a Frankenbund');
  await course.check('passed');
  expect(await trainee.locator('[data-solution]').count()).toBe(0);
  await trainee.reload();
  await course.step.locator('[data-record]', { hasText: 'Frankenbund' }).waitFor();
  await press(trainee, 'Weiter');
  await trainee.getByText('1 von 2 Übungen gelöst').waitFor();
  const summary = await copied(trainee, 'Zusammenfassung kopieren');
  expect(summary).toMatch(/^Zählen lernen\n/);
  expect(summary).toContain('4. Aus „Ph“ wird „F“ (Übung): nicht geöffnet');
  expect(summary).toContain('6. Eigene Übung (Übung): gelöst');
});

test('a trainer corrects an own exercise in its step, across a reload, and can take that back', async () => {
  const page = await openWithDrafts('/kurs/');
  const ownSteps = async () => (await storedDrafts(page)).courses[drafts.value.current].steps;
  const before = await ownSteps();
  await press(page, 'Bearbeiten: Chor <b>III</b>');
  await expect.poll(() => page.getByLabel('Lösung', { exact: true }).inputValue()).toContain('Männerchor');
  await page.getByLabel('Titel (freiwillig)').fill('Berichtigt');
  await page.reload();
  await press(page, 'Übung prüfen');
  await page.getByText('Die Übung ist geprüft').waitFor();
  expect(await axeFindings(page)).toEqual([]);
  await press(page, 'Im Kurs ersetzen');
  await page.locator('[data-step]').nth(5).getByRole('link', { name: 'Berichtigt' }).waitFor();
  expect((await ownSteps()).toSpliced(5, 1)).toEqual(before.toSpliced(5, 1));
  await press(page, 'Entfernen: Berichtigt');
  await press(page, 'Rückgängig');
  await page.getByRole('link', { name: 'Berichtigt' }).waitFor();
  await press(page, 'Rückgängig');
  await expect.poll(ownSteps).toEqual(before);
});

test('a trainee takes the first lesson on a phone, breaks off, and is led on from the home page', async () => {
  const page = await site.open('/lernen/', PHONE);
  const course = courseIn(page);
  // Not by taps: two in quick succession are a double tap, and act once.
  const onward = () => press(page, 'Weiter');
  await page.getByRole('link', { name: 'Beginnen' }).tap();
  await onward();
  await course.step.locator('[data-explanation]', { hasText: 'Die Abkürzung ist' }).waitFor();
  await onward();
  await page.goto(site.url('/'));
  await page.getByRole('link', { name: 'Weiterlernen' }).tap();
  expect(await course.title()).toBe('Dollarzeichen und Codes');
  await onward();
  await press(course.step, 'Erklären');
  await course.step.locator('[data-explanation]', { hasText: 'Deutschland' }).waitFor();
  expect(await sidewaysScroll(page)).toBe(0);
  await onward();
  await course.step.getByRole('radio', { name: 'abgekürzt' }).check();
  await course.check('passed');
  await onward();
  await course.type('110 Turnverein Musterdorf\n551 !...!Musterdorf$4orta\n410 TVM$4abku');
  await course.check('passed');
  await onward();
  await page.getByText('2 von 2 Übungen gelöst').waitFor();
  await page.getByRole('link', { name: 'Nächste Lektion' }).tap();
  await page.getByRole('heading', { level: 1, name: 'Den Namen wählen' }).waitFor();
  await page.getByRole('link', { name: 'Alle Lektionen' }).tap();
  await page.locator('[data-card]').nth(0).getByText('durchgearbeitet').waitFor();
  await page.locator('[data-card]').nth(1).getByRole('link', { name: 'Weiterlernen' }).waitFor();
  expect(await axeFindings(page)).toEqual([]);
  await page.goto(site.url('/uebungen/abkuerzung-ergaenzen/'));
  await page.getByText('Von Ihnen gelöst').waitFor();
});

test('on a phone, steps move by a tap and by a finger, and a removed one comes back', async () => {
  const page = await openWithDrafts('/kurs/', PHONE);
  const order = async () => (await kinds(page)()).slice(0, 4).join(' ');
  await expect.poll(order).toBe('note section example exercise');
  await page.getByRole('button', { name: 'Nach unten: Römische Zählung' }).tap();
  await expect.poll(order).toBe('note example section exercise');

  const rows = page.locator('[data-step]');
  await rows.nth(2).evaluate((row) => row.scrollIntoView({ block: 'center' }));
  const grip = await rows
    .nth(3)
    .getByRole('button', { name: /verschieben/ })
    .boundingBox();
  const [x, top] = [grip.x + grip.width / 2, (await rows.nth(1).boundingBox()).y];
  const finger = await page.context().newCDPSession(page);
  await finger.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y: grip.y + 20 }] });
  await finger.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y: top }] });
  await page.locator('[data-drag=before]').waitFor();
  await finger.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(order).toBe('note exercise example section');

  await press(page, 'Entfernen: Aus „Ph“ wird „F“');
  await expect.poll(order).toBe('note example section aid');
  await press(page, 'Rückgängig');
  await expect.poll(order).toBe('note exercise example section');
  expect(await sidewaysScroll(page)).toBe(0);
});

test('a damaged link and an unknown step say so, and neither they nor a copy overwrite a draft', async () => {
  const page = await openWithDrafts(`/kurs/#${frozenCourse.fragment.slice(0, -20)}`);
  await page.getByRole('alert').getByText('Der Link ist beschädigt').waitFor();
  expect(await storedDrafts(page)).toEqual(drafts.value);

  const addresses = ['/uebungen/gibt-es-nicht/', '/eigene-uebung/#uebung=1.x', '/heute/namen/#rechtsform-weglassen'];
  const odd = { title: 'Lücken', solutions: true, steps: addresses.map((address) => ({ address })) };
  await page.goto(site.url(`/kurs/#${(await encodeCourse(odd)).fragment}`));
  await page.getByText('Die Adresse „/uebungen/gibt-es-nicht/“ kennt diese Website nicht.').waitFor();
  expect(await kinds(page)()).toEqual(['missing', 'missing', 'section']);
  await courseIn(page).open('Rechtsformen');
  await press(page, 'Als Kopie bearbeiten');
  await page.getByRole('button', { name: 'Entwürfe (3)' }).waitFor();
  expect(await storedDrafts(page)).toEqual({ current: 2, courses: [...drafts.value.courses, odd] });
});

test('an example and an aid come as the trainer has changed them, in the course’s notation', async () => {
  const record = { text: '110 Frankenbund$bVorstand', notation: 'pica3', profile: 'rda' };
  const steps = [
    { address: `/beispiele/lyon-2/#${(await encodeLink(RECORD_LINK, record)).fragment}` },
    {
      address: `/hilfen/split/#${(await encodeLink(CASE_LINK, { aid: 'split', values: { earlier: 'Frankenbund' } })).fragment}`,
    },
  ];
  const page = await site.open(`/kurs/#${(await encodeCourse({ ...frozenCourse.value, steps })).fragment}`);
  await page.locator('[data-record]', { hasText: '$$a Frankenbund $$b Vorstand' }).waitFor();
  await press(page, 'Weiter');
  await expect.poll(() => page.getByLabel('Früherer Name').inputValue()).toBe('Frankenbund');
});

test('an aid joins a course with its case, which the handout prints', async () => {
  const page = await site.open('/hilfen/split/');
  await page.getByLabel('Früherer Name').fill('Heimatverein Ulm');
  await page.getByLabel('Späterer Name').fill('Geschichtsverein Ulm');
  await page.getByText('Geschichtsverein Ulm').first().waitFor();
  await press(page, 'Für Lehrende');
  await press(page, 'Hilfe zum Kurs hinzufügen');
  await page.getByRole('link', { name: 'Zum Kurs' }).click();
  await page.goto(await page.getByRole('link', { name: 'Handout', exact: true }).getAttribute('href'));
  await page.emulateMedia({ media: 'print' });
  await page.locator('[data-step=aid] .fixed-record', { hasText: /Heimatverein Ulm.*Geschichtsverein Ulm/s }).waitFor();
});

test('the projector view moves by keys and keeps edits, and a trainer’s text stays text', async () => {
  const page = await site.open(`/kurs/?ansicht=beamer#${frozenCourse.fragment}`);
  const course = courseIn(page);
  await course.step.getByText('<img src=x onerror="document.title=1"></script>').waitFor();
  expect(await page.title()).toBe(frozenCourse.value.title);
  const size = await course.step.evaluate((step) => Number.parseFloat(getComputedStyle(step).fontSize));
  expect(size).toBeGreaterThanOrEqual(24);

  await page.keyboard.press('ArrowRight');
  await expect.poll(course.title).toBe('Römische Zählung');
  await course.type('110 2# $$a Geändert');
  // In a record the arrow moves the caret, so only the page key moves on.
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('PageDown');
  await expect.poll(course.title).toContain('Lyon');
  await page.keyboard.press('ArrowLeft');
  await course.step.locator('[data-record]', { hasText: 'Geändert' }).waitFor();
});

test('every ready-made course opens whole, and prints as one handout with or without solutions', async () => {
  const page = await site.open('/kurs/', PHONE);
  const links = await page.locator('a[data-course]').all();
  expect(links.length).toBeGreaterThanOrEqual(3);
  for (const link of links) {
    await link.click();
    await press(page, 'Handout');
    await page.locator('.worksheet-lines').first().waitFor();
    expect(await kinds(page)()).not.toContain('missing');
    expect(await sidewaysScroll(page)).toBe(0);
    if (link !== links.at(-1)) await page.goBack();
  }
  const exercises = await page.locator('[data-step=exercise]').count();
  const solutions = page.locator('.worksheet-solution:visible');
  expect(await solutions.count()).toBe(0);
  await page.getByRole('switch', { name: 'Mit Lösungen' }).click();
  await page.emulateMedia({ media: 'print' });
  await expect.poll(() => solutions.count()).toBe(exercises);
  expect(await page.locator('[data-step]:not(:visible), button:visible').count()).toBe(0);
  await page.emulateMedia({ media: 'screen' });
  await press(page, 'Handout schließen');
  await expect.poll(() => page.locator('.course-outline li', { hasText: 'Lösung angesehen' }).count()).toBe(exercises);
});
