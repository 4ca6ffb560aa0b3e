import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import { serveSite } from '../../src/cli/server.ts';

export const frozenCourse = JSON.parse(readFileSync('tests/fixtures/course-link-v1.json', 'utf8'));

const DEEP_PATH = 'pluginfile/42/mod scorm/content/7/';

/** An open course, in a page or a frame, as a trainee handles it. */
export function courseIn(scope) {
  const step = scope.locator('[data-step]:visible');
  return {
    step,
    title: () => step.locator('h2').first().textContent(),
    async open(name) {
      await scope.getByRole('navigation', { name: 'Schritte' }).getByRole('button', { name }).click();
      await scope.getByRole('heading', { level: 2, name }).waitFor();
    },
    async type(text) {
      await step.locator('[data-record]').first().click();
      await step.locator('.cm-content').first().fill(text);
    },
    async check(verdict) {
      await step.getByRole('button', { name: 'Antwort prüfen' }).click();
      await step.locator(`[data-feedback=${verdict}]`).waitFor();
    },
  };
}

/** Downloads the package of the page's course and serves it under a deep path, beside an empty platform. */
export async function hostPackage(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /SCORM/ }).click(),
  ]);
  const root = mkdtempSync(join(tmpdir(), 'gnd-scorm-'));
  mkdirSync(join(root, DEEP_PATH), { recursive: true });
  const files = unzipSync(readFileSync(await download.path()));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(root, DEEP_PATH, name), bytes);
  cpSync('node_modules/scorm-again/dist/scorm12.min.js', join(root, 'scorm12.js'));
  writeFileSync(
    join(root, 'index.html'),
    '<!doctype html><link rel="icon" href="data:,"><script src="scorm12.js"></script><body>',
  );
  const server = await serveSite({ root, base: '/', port: 0 });
  onTestFinished(async () => {
    await server.close();
    rmSync(root, { recursive: true });
  });
  const [, start] = /<resource [^>]*href="(.*?)"/.exec(Buffer.from(files['imsmanifest.xml']).toString());
  const folder = new URL(DEEP_PATH, server.url).href;
  return { files, platform: server.url, folder, start: folder + start, file: join(root, DEEP_PATH, start) };
}

/**
 * Starts a package in a frame against scorm-again, which knows `cmi` from an earlier start. The platform refuses every
 * write while `window.refuses` is set. Like Moodle, it says "true" to a commit offline, and loses what had changed.
 */
export async function launch(page, { platform, folder, start }, cmi = {}, frame = { width: 1100, height: 800 }) {
  await page.goto(platform);
  const strays = [];
  page.on('request', (request) => request.url().startsWith(folder) || strays.push(request.url()));
  await page.evaluate(
    ([src, known, size]) => {
      const lms = new window.Scorm12API({ logLevel: 5 });
      lms.loadFromJSON(known);
      const calls = [];
      const server = {};
      let changes = {};
      const last = {};
      const watched =
        (name) =>
        (...values) => {
          if (name === 'LMSSetValue') {
            if (window.refuses) return 'false';
            const [element, value] = values;
            if (last[element] !== value) changes[element] = value;
            last[element] = value;
          }
          if (name === 'LMSCommit') {
            if (navigator.onLine) Object.assign(server, changes);
            changes = {};
          }
          const answer = lms[name](...values);
          calls.push({ name, values, error: lms.LMSGetLastError() });
          return answer;
        };
      const names = ['LMSInitialize', 'LMSFinish', 'LMSCommit', 'LMSGetValue', 'LMSSetValue'];
      Object.assign(window, {
        lms,
        calls,
        server,
        API: Object.fromEntries(names.map((name) => [name, watched(name)])),
      });
      document.body.append(Object.assign(document.createElement('iframe'), { src, ...size }));
    },
    [start, cmi, frame],
  );
  return {
    frame: page.frameLocator('iframe'),
    strays,
    /** The score that has reached the platform's server. */
    score: () => page.evaluate(() => window.server['cmi.core.score.raw']),
    /** Leaves the package. Resolves to all its calls, and to what the platform then knows. */
    async leave() {
      await page.locator('iframe').evaluate((frame) => frame.remove());
      await page.waitForFunction(() => window.calls.at(-1).name === 'LMSFinish');
      return page.evaluate(() => ({ calls: window.calls, cmi: window.lms.renderCMIToJSONObject().cmi }));
    },
  };
}
