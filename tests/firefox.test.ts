import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { serveSite } from '../src/cli/server.ts';
import { FIREFOX, launchFirefox } from './support/firefox.ts';

const hasPdfReader = spawnSync('pdftotext', ['-v']).status === 0;
if (!FIREFOX) console.warn('Skipped the tests in Firefox: there is none in FIREFOX_PATH or on the PATH.');
else if (!hasPdfReader) console.warn('Skipped printing in Firefox: pdftotext (poppler-utils) is not on the PATH.');

describe.skipIf(!FIREFOX)('in Firefox', () => {
  let server;
  let browser;
  let page;
  const errors = [];

  beforeAll(async () => {
    server = await serveSite({ root: 'dist', base: '/', port: 0 });
    browser = await launchFirefox();
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  const open = (path) => page.goto(server.url + path.slice(1));
  const texts = (selector) => page.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent));
  const record = async (scope) => (await texts(`${scope} [data-record] [contenteditable] > div`)).join('\n');

  async function withControl(key) {
    await page.keyboard.down('Control');
    await page.keyboard.press(key);
    await page.keyboard.up('Control');
  }

  test('an example is typed in, mended and undone', async () => {
    const example = '[data-example="lyon-2"]';
    await open('/richtlinien/zaehlungen/#lyon-2');
    await page.click(`${example} [data-record]`);
    await page.waitForSelector(`${example} .cm-content:focus`);
    await withControl('End');
    await page.keyboard.press('Enter');
    await page.keyboard.type('410 $k Universität Lyon $n II');
    await expect.poll(() => record(example)).toMatch(/\n410 \$k Universität Lyon \$n II$/);

    await page.locator(`${example} [data-rule="numbering-arabic"] button::-p-text(In 2 ändern)`).click();
    await expect.poll(() => record(example)).toMatch(/Universität Lyon \$n 2$/);
    await page.focus(`${example} .cm-content`);
    await withControl('z');
    await expect.poll(() => record(example)).toMatch(/Universität Lyon \$n II$/);
    await page.waitForSelector(`${example} [data-rule="numbering-arabic"]`);
  });

  test('the search finds a passage', async () => {
    await open('/ueber/');
    await page.keyboard.press('/');
    await page.waitForSelector('dialog[open] input:focus');
    await page.keyboard.type('Lyon');
    const hits = () => page.$$eval('a[data-result]', (links) => links.map((link) => link.getAttribute('href')));
    await expect.poll(hits).toContain('/richtlinien/zaehlungen/#lyon-2');
  });

  test('a dropped file is checked, and is there again after a reload', async () => {
    await open('/werkbank/');
    await page.waitForSelector('astro-island:not([ssr])');
    await page.$eval('[data-record]', (target) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['110 Seeverein\n\n110 Obstbauverein\n551 !...!Ulm\n'], 'export.txt'));
      for (const type of ['dragenter', 'dragover', 'drop'])
        target.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
    });
    await expect.poll(async () => (await texts('[role=option]')).join()).toContain('Obstbauverein');
    await page.waitForSelector('[data-saved=true]');
    await open('/werkbank/');
    await expect.poll(async () => (await texts('[role=option]')).join()).toContain('Obstbauverein');
  });

  test('a shared link opens', async () => {
    const [{ fragment, value }] = [JSON.parse(readFileSync('tests/fixtures/record-link-v1.json', 'utf8'))].flat();
    await open(`/beispiele/lyon-2/#${fragment}`);
    await expect.poll(() => record('main')).toBe(value.text);
  });

  test.skipIf(!hasPdfReader).each(['/arbeitsblaetter/codes/', '/richtlinien/zaehlungen/'])(
    'each printed sheet of %s says that it is unofficial, and none ends in a heading',
    async (path) => {
      await open(path);
      const headings = await texts('main :is(h2, h3)');
      const printed = execFileSync('pdftotext', ['-layout', '-', '-'], { input: await page.pdf({ format: 'A4' }) });
      const sheets = String(printed).normalize('NFKC').split('\f').slice(0, -1);
      expect(sheets.length).toBeGreaterThan(1);
      for (const sheet of sheets) {
        const [last, footer] = sheet
          .trim()
          .split(/\s*\n\s*/)
          .slice(-2);
        expect(footer).toContain('(inoffiziell)');
        expect(headings).not.toContain(last);
      }
    },
  );
});
