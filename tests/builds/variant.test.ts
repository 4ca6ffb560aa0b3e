import { globSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { encodeCourse } from '../../components/course/course-link.ts';
import { encodeLink } from '../../components/share/link.ts';
import { RECORD_LINK } from '../../components/share/record-link.ts';
import { readLookupService } from '../../src/build/lookup-service.ts';
import { securityPolicy } from '../../src/build/security-policy.ts';
import { courseIn, frozenCourse, hostPackage, launch } from '../support/course.ts';
import { sitemapPaths } from '../support/pages.ts';
import { ask } from '../support/search.ts';
import { useSite } from '../support/site.ts';
import { variant } from '../support/variant-build.ts';
import { hydrated } from '../support/workbench.ts';

// One build serves all tests of this file: under /gnd/, without the look-up, with the content of
// tests/fixtures/variant/ added, and with faults that only the build's last step finds,
// when the site is already written.
const project = variant('gnd');
const FAULTY = 'content/guidelines/zaehlungen.mdx';
const SECURITY_POLICY = securityPolicy('');
let built;

beforeAll(async () => {
  project.copy('tests/fixtures/variant');
  const faults = '[a](/nirgends/) [b](#fehlt) [c](/pruefregeln/no-such-rule/) <Norm id="altdaten">d</Norm>';
  project.edit(FAULTY, (text) => `${text}\n${faults}\n`);
  project.edit('content/public-addresses.txt', (text) => `${text}/richtlinien/zaehlungen/#frueher\n`);
  project.edit('content/notices/fehler-melden.mdx', (text) => text.replace('published: false', 'published: true'));
  project.edit('content/guidelines/ortszusaetze.mdx', (text) =>
    text.replace(/^standing: .*/m, 'standing: local').replace(/^official: .*\n/m, ''),
  );
  built = await project.build({ BASE_PATH: '/gnd/', SITE_URL: 'https://example.org', GND_SRU_URL: '' });
  expect(built.output).toContain('[site-checks]');
});

test('dead links, a repeated anchor and a vanished address fail the build, and nothing else does', () => {
  expect(built.ok).toBe(false);
  const problems = built.output
    .split('Die Website hat Fehler:\n')[1]
    .split('\n')
    .filter((line) => /^\S/.test(line));
  expect(problems).toHaveLength(5);
  for (const problem of [
    /zaehlungen\.mdx:\d+: Der Link „(\/gnd)?\/nirgends\/“ führt zu keiner Seite/,
    /zaehlungen\.mdx:\d+: Der Link „#fehlt“ nennt einen Anker/,
    /zaehlungen\.mdx:\d+: Der Link „(\/gnd)?\/pruefregeln\/no-such-rule\/“ nennt eine Prüfregel/,
    /zaehlungen\.mdx:\d+: Der Anker „altdaten“ kommt auf der Seite mehrmals vor/,
    /zaehlungen\.mdx: Die Adresse \/richtlinien\/zaehlungen\/#frueher ist veröffentlicht/,
  ])
    expect(problems).toContainEqual(expect.stringMatching(problem));
});

// Only a header binds workers too.
const site = useSite({ root: project.dist, base: '/gnd/', headers: { 'Content-Security-Policy': SECURITY_POLICY } });

test('a build without the look-up has neither its origin nor its controls', async () => {
  const { host } = new URL(readLookupService({}).url);
  const naming = (root) =>
    globSync(`${root}/**/*.{html,js,json}`).filter((file) => readFileSync(file, 'utf8').includes(host));
  expect(naming(project.dist)).toEqual([]);
  expect(naming('dist')).not.toEqual([]);
  for (const text of ['4018118-2', '110 Verein\n551 !040670376!Würzburg$4orta\n510 !...!Bund']) {
    const { fragment } = await encodeLink(RECORD_LINK, { text, notation: 'pica3', profile: 'rda' });
    const page = await site.open(`/werkbank/#${fragment}`);
    await page.locator('[data-rule]').first().waitFor();
    expect(await page.locator('[data-lookup]').count()).toBe(0);
  }
});

describe('under BASE_PATH', () => {
  test('the navigation leads to a guideline with its canonical address', async () => {
    const page = await site.open('/');
    await page
      .getByRole('navigation', { name: 'Hauptnavigation' })
      .getByRole('link', { name: 'Zählungen historisch' })
      .click();
    await page.waitForURL(site.url('/richtlinien/zaehlungen/'));
    expect(await page.locator('link[rel=canonical]').getAttribute('href')).toBe(
      'https://example.org/gnd/richtlinien/zaehlungen/',
    );
  });

  test('the sitemap names the pages under it', () => {
    const paths = sitemapPaths(project.dist);
    expect(paths).toContain('/gnd/pruefregeln/syntax/');
    expect(paths.filter((path) => !path.startsWith('/gnd/'))).toEqual([]);
  });
});

describe('under BASE_PATH and a policy that the host sends as a header', () => {
  /** `strays` collects the requests that the site cannot answer or that leave it. */
  async function openHosted(path) {
    const page = await site.newPage();
    const strays = [];
    page.on('request', (request) => request.url().startsWith(site.url('/')) || strays.push(request.url()));
    page.on('response', (response) => response.ok() || strays.push(response.url()));
    await page.goto(site.url(path));
    return { page, strays };
  }

  test('the policy is the documented one, and each page carries it', async () => {
    const page = await site.open('/');
    expect(await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content')).toBe(
      SECURITY_POLICY,
    );
    expect(readFileSync('docs/hosting.md', 'utf8')).toContain(securityPolicy(readLookupService({}).url));
  });

  test('an example wakes up and its finding leads to the rule', async () => {
    const { page, strays } = await openHosted('/richtlinien/zaehlungen/');
    await page.locator('#lyon-2 [data-record]').click();
    await page.locator('#lyon-2 .cm-editor').waitFor();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.insertText('\n410 $k Lyon $n II');
    await page.locator('#lyon-2 [data-rule=numbering-arabic] a[href="/gnd/pruefregeln/numbering-arabic/"]').waitFor();
    expect(strays).toEqual([]);
  });

  test('a course opens, and its package asks for nothing but links back', async () => {
    const steps = [...frozenCourse.value.steps, { address: '/uebungen/berufsschule-musterstadt/' }];
    const { fragment } = await encodeCourse({ ...frozenCourse.value, steps });
    const { page, strays } = await openHosted(`/kurs/#${fragment}`);
    const packaged = await launch(await site.newPage(), await hostPackage(page));
    const course = courseIn(packaged.frame);
    await course.open('Römische Zählung');
    await course.type('110 2# $$a Klinik\n510 2# $$a Verband');
    await course.step.locator(`a[href="${site.url('/pruefregeln/code-missing/')}"]`).waitFor();
    await course.step.locator(`a[href="${site.url('/richtlinien/zaehlungen/#roemische-zaehlung')}"]`).waitFor();
    await packaged.frame.getByRole('button', { name: 'Handout' }).click();
    await packaged.frame.getByRole('link', { name: 'Was heute gilt' }).waitFor();
    expect(await packaged.frame.locator('a:not([href^="http"], [href^="#"])').count()).toBe(0);
    expect([...strays, ...packaged.strays]).toEqual([]);
  });

  test('the search finds a passage', async () => {
    const { page, strays } = await openHosted('/suche/');
    expect(await ask(page.locator('main'), 'Lyon')).toContain('/gnd/richtlinien/zaehlungen/#lyon-2');
    expect(strays).toEqual([]);
  });

  test('the workbench checks a file in a worker', async () => {
    const { page, strays } = await openHosted('/');
    const started = page.waitForEvent('worker');
    const script = page.waitForResponse(/\/worker-[^/]*\.js$/);
    await page.goto(site.url('/werkbank/'));
    await hydrated(page);
    const buffer = Buffer.from('110 Erster Verein\n\n110 Obstbauverein\n510 !...!Dachverband\n');
    await page.locator('input[type=file]').setInputFiles({ name: 'export.txt', mimeType: 'text/plain', buffer });
    await page.locator('.row-name', { hasText: 'Obstbauverein' }).waitFor();
    expect((await started).url()).toContain('/gnd/_astro/');
    expect((await script).headers()['content-security-policy']).toBe(SECURITY_POLICY);
    expect(strays).toEqual([]);
  });
});

test('the operator’s published notices stand at the foot of a page', async () => {
  const page = await site.open('/werkbank/');
  const link = (name) => page.locator('.site-footer').getByRole('link', { name });
  expect(await link('Fehler melden').getAttribute('href')).toBe('mailto:redaktion@bibliothek.example');
  expect(await link('Barrierefreiheit').count()).toBe(0);
  await link('Impressum').click();
  await page.getByText('Stadtbibliothek Musterstadt').waitFor();
});

describe('a sixth guideline, added as content only', () => {
  const guideline = '/gnd/richtlinien/ortszusaetze/';

  test('says that it is local, in its head and at its example', async () => {
    const page = await site.open('/richtlinien/ortszusaetze/');
    expect(await page.locator('.guideline-head').textContent()).toContain('Lokale Richtlinie');
    expect(await page.locator('.guideline-head').textContent()).not.toContain('Wiedergabe');
    expect(await page.locator('#imkerverein-musterdorf [data-caution]').textContent()).toContain('lokal');
  });

  test('is in the navigation', async () => {
    const page = await site.open('/');
    await page.getByRole('navigation', { name: 'Hauptnavigation' }).getByRole('link', { name: 'Ortszusätze' }).click();
    await page.getByRole('heading', { level: 1, name: 'Ortszusätze bei Körperschaften' }).waitFor();
    expect(new URL(page.url()).pathname).toBe(guideline);
  });

  test.each([
    ['begriff-ortszusaetze-koerperschaften', guideline],
    ['begriff-gleichnamigkeit', `${guideline}#ort-im-zusatz`],
    ['begriff-namensvetter', '#begriff-gleichnamigkeit'],
    ['unterfeld-g', `${guideline}#ort-im-zusatz`],
    ['fundstelle-rswk-699-1-4', guideline],
    ['koerperschaft-wanderimkerverein-musterdorf', `${guideline}#imkerverein-musterdorf`],
  ])('is in the register under %s', async (entry, address) => {
    const page = await site.open('/register/');
    expect(await page.locator(`#${entry} a[href="${address}"]`).count()).toBe(1);
  });

  test.each([
    ['Ortszusaetze', guideline],
    ['Namensvetter', `${guideline}#ort-im-zusatz`],
    ['RSWK 699,3', guideline],
    ['Imker', `${guideline}#imkerverein-musterdorf`],
  ])('is the first hit for %s', async (query, address) => {
    const page = await site.open('/');
    await page.keyboard.press('/');
    expect((await ask(page.getByRole('dialog'), query))[0]).toBe(address);
  });
});
