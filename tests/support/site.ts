import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { serveSite } from '../../src/cli/server.ts';
import { launchChromium } from '../../tools/browser.ts';

/**
 * Serves a built site on loopback and opens its pages, each in a clean profile.
 * A test fails if one of its pages throws or breaks the content security policy.
 */
export function useSite({ root = 'dist', base = '/', headers, withBackCache } = {}) {
  let server;
  let browser;
  const problems = [];

  beforeAll(async () => {
    server = await serveSite({ root, base, headers, port: 0 });
    browser = await launchChromium([], withBackCache);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(problems.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  const url = (path) => new URL(path.replace(/^\//, ''), server.url).href;

  async function newPage(options = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, locale: 'de-DE', ...options });
    const page = await context.newPage();
    page.on('pageerror', (error) => problems.push(`${page.url()}: ${error.message}`));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) problems.push(`${page.url()}: ${message.text()}`);
    });
    return page;
  }

  async function open(path, options = {}) {
    const page = await newPage(options);
    await page.goto(url(path));
    return page;
  }

  return { url, newPage, open };
}
