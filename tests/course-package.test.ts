import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readLookupService } from '../src/build/lookup-service.ts';
import { courseIn, frozenCourse, hostPackage, launch } from './support/course.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const failures = (calls) => calls.filter(({ error }) => error !== '0');

test('a package runs under a deep path, reports to scorm-again, resumes, and runs from disk too', async () => {
  const hosted = await hostPackage(await site.open(`/kurs/#${frozenCourse.fragment}`));
  const packed = Buffer.concat(Object.values(hosted.files)).toString();
  for (const trace of ['data-lookup', new URL(readLookupService({}).url).host])
    expect(packed.includes(trace), trace).toBe(false);

  const first = await launch(await site.newPage(), hosted);
  let course = courseIn(first.frame);
  await course.open('Römische Zählung');
  await course.type('110 2# $$a Klinik\n510 2# $$a Verband');
  await course.step.locator('[data-rule=code-missing]').waitFor();
  await course.open('Split oder kein Split?');
  await course.open('Aus „Ph“ wird „F“');
  await course.step.getByRole('radio', { name: 'wird abweichender Name' }).check();
  await course.check('passed');
  await course.open('Chor <b>III</b>');
  await course.type('110 2# $$a Männerchor angefangen');
  await course.check('failed');
  const { calls, cmi } = await first.leave();
  expect(failures(calls)).toEqual([]);
  expect(first.strays).toEqual([]);
  expect(cmi.core).toMatchObject({ lesson_status: 'incomplete', exit: 'suspend', score: { raw: '50', max: '100' } });
  expect(Object.values(cmi.interactions)).toMatchObject([
    { result: 'correct', student_response: 'Kein Split. Die andere Form wird abweichender Name.' },
    { result: 'wrong', student_response: '110 2# $$a Männerchor angefangen' },
  ]);

  const { lesson_status, score } = cmi.core;
  const known = { suspend_data: cmi.suspend_data, core: { entry: 'resume', lesson_status, score } };
  const second = await launch(await site.newPage(), hosted, known);
  course = courseIn(second.frame);
  await course.step.locator('[data-record]', { hasText: 'Männerchor angefangen' }).waitFor();
  await course.type('110 2# $$a Männerchor III\n410 2# $$a Männerchor $$n 3');
  await course.check('passed');
  await course.open('Rechtsformen');
  await course.open('Lyon');
  const end = await second.leave();
  expect(failures(end.calls)).toEqual([]);
  expect(second.strays).toEqual([]);
  expect(end.cmi.core).toMatchObject({ lesson_status: 'completed', score: { raw: '100' } });

  const alone = await site.newPage();
  await alone.goto(pathToFileURL(hosted.file).href);
  await alone.getByRole('heading', { level: 1, name: frozenCourse.value.title }).waitFor();
  await courseIn(alone).open('Rechtsformen');
  await alone.reload();
  expect(await courseIn(alone).title()).toBe('Rechtsformen');
});

test('a refusing platform and a lost network are told of in sight, and end with the right score', async () => {
  const hosted = await hostPackage(await site.open(`/kurs/#${frozenCourse.fragment}`));
  const page = await site.newPage({ viewport: { width: 740, height: 500 } });
  const { frame, score } = await launch(page, hosted, {}, { width: 714, height: 700 });
  const course = courseIn(frame);
  const onward = frame.getByRole('button', { name: 'Weiter' });
  const warning = frame.getByRole('alert').filter({ hasText: 'Lernplattform' });
  async function expectInSight(part) {
    await page.evaluate(() => scrollTo(0, 0));
    const { y, height } = await part.boundingBox();
    expect(y).toBeGreaterThanOrEqual(0);
    expect(y + height).toBeLessThanOrEqual(500);
  }
  await expectInSight(onward);

  await page.evaluate(() => Object.assign(window, { refuses: true }) && undefined);
  for (let step = 0; step < 3; step += 1) await onward.click();
  await course.step.getByRole('radio', { name: 'wird abweichender Name' }).check();
  await course.check('passed');
  await course.step.evaluate(() => scrollTo(0, 9999));
  await expectInSight(warning);
  await expectInSight(onward);
  expect(await score()).toBe('0');
  await page.evaluate(() => delete window.refuses);
  await onward.click();
  await warning.waitFor({ state: 'detached' });
  expect(await score()).toBe('50');

  await page.context().setOffline(true);
  await onward.click();
  await course.type('110 2# $$a Männerchor III\n410 2# $$a Männerchor $$n 3');
  await course.check('passed');
  await expectInSight(warning);
  await page.context().setOffline(false);
  await warning.waitFor({ state: 'detached' });
  expect(await score()).toBe('100');
});
