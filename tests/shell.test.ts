import { describe, expect, test } from 'vitest';
import { axeFindings } from './support/axe.ts';
import { guidelinePaths } from './support/pages.ts';
import { useSite } from './support/site.ts';

const site = useSite();
const PHONE = { width: 360, height: 640 };
const LIGHT = 'rgb(253, 252, 250)';
const DARK = 'rgb(21, 24, 28)';
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const themeSwitch = (page) => page.getByRole('button', { name: 'Dunkles Farbschema' });
const navigation = (page) => page.getByRole('navigation', { name: 'Hauptnavigation' });

test.each([{ width: 1280, height: 720 }, PHONE])(
  'the first screen has the tasks and a record at %j',
  async (viewport) => {
    const page = await site.open('/', { viewport });
    const tasks = page.getByRole('list', { name: 'Was möchten Sie tun?' });
    expect(await tasks.getByRole('link', { name: 'Datensatz prüfen' }).getAttribute('href')).toBe('/werkbank/');
    expect(await page.locator('main .entries > li > a[href^="/richtlinien/"]').count()).toBe(5);
    const { y } = await page.locator('[data-example] [data-record]').first().boundingBox();
    const TWO_LINES = 56;
    expect(y + TWO_LINES).toBeLessThanOrEqual(viewport.height);
  },
);

test('an unknown address gets the 404 page with ways on', async () => {
  const page = await site.newPage();
  expect((await page.goto(site.url('/richtlinien/gibt/es/nicht/'))).status()).toBe(404);
  await page.locator('main').getByRole('link', { name: 'Spitzenorgane' }).click();
  await page.waitForURL(site.url('/richtlinien/spitzenorgane/'));
});

describe('navigation', () => {
  test('has no name twice', async () => {
    const links = navigation(await site.open('/richtlinien/')).getByRole('link');
    const names = await links.evaluateAll((all) => all.map((link) => link.firstChild.textContent.trim()));
    expect(names.length).toBeGreaterThan(20);
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
    expect(names.filter((name) => name.startsWith('Selbstständig oder'))).toHaveLength(1);
  });

  test('the first key stop skips to the content', async () => {
    const page = await site.open('/richtlinien/codes/');
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
    expect(await page.locator('main :focus').count()).toBe(1);
  });

  test('marks the current page and the section being read', async () => {
    const page = await site.open('/richtlinien/spitzenorgane/#altdaten');
    expect(await navigation(page).locator('[aria-current=page]').textContent()).toContain('Spitzenorgane');
    const current = page.getByRole('navigation', { name: 'Auf dieser Seite' }).locator('[aria-current]');
    await expect.poll(() => current.allTextContents()).toEqual(['Umgang mit Altdaten']);
  });

  test('shows the current page in a low window, and marks no other', async () => {
    const page = await site.open('/kurs/anleitung/', { viewport: { width: 1280, height: 600 } });
    const { y, height } = await navigation(page).locator('[aria-current]').boundingBox();
    expect(y + height).toBeLessThanOrEqual(600);
  });

  test('the menu of a phone opens and closes by keyboard', async () => {
    const page = await site.open('/ueber/', { viewport: PHONE });
    await page.getByRole('button', { name: 'Menü' }).press('Enter');
    await expect.poll(() => navigation(page).isVisible()).toBe(true);
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await expect.poll(() => navigation(page).isVisible()).toBe(false);
  });

  test('the menu closes when the focus leaves it', async () => {
    const page = await site.open('/ueber/', { viewport: PHONE });
    await page.getByRole('button', { name: 'Menü' }).click();
    await navigation(page).getByRole('link').last().press('Tab');
    await expect.poll(() => navigation(page).isVisible()).toBe(false);
  });
});

describe.each([
  ['sentence', '#arabische-ziffern', '.norm-link'],
  ['heading', '.heading:has(#altdaten)', '.copy-links'],
])('the icons of a %s', (_, scope, icons) => {
  const shown = (page) => page.locator(`${scope} ${icons} .icon`).first().isVisible();

  test('show on hover and on focus only, and move nothing', async () => {
    const page = await site.open('/richtlinien/zaehlungen/');
    const height = async () => (await page.locator('main').boundingBox()).height;
    const atRest = await height();
    expect(await shown(page)).toBe(false);
    await page.locator(scope).hover();
    await expect.poll(() => shown(page)).toBe(true);
    expect(await height()).toBeCloseTo(atRest, 1);
    await page.locator('h1').hover();
    await expect.poll(() => shown(page)).toBe(false);
    await page.locator(`${scope} [data-copy-link]`).focus();
    await expect.poll(() => shown(page)).toBe(true);
  });

  test('show after a touch', async () => {
    const page = await site.open('/richtlinien/zaehlungen/', { viewport: PHONE, hasTouch: true, isMobile: true });
    expect(await shown(page)).toBe(false);
    // Without the hover that Chromium, unlike Safari, lets follow a tap.
    await page.locator(scope).dispatchEvent('pointerup', { pointerType: 'touch' });
    await expect.poll(() => shown(page)).toBe(true);
  });
});

describe('light and dark', () => {
  test('a browser without light-dark() gets readable text and a menu that covers the page', async () => {
    const page = await site.newPage({ viewport: PHONE });
    await page.route(/\.css$/, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()).replaceAll('light-dark(', 'unknown(') });
    });
    await page.goto(site.url('/'));
    await page.getByRole('button', { name: 'Menü' }).click();
    const style = await navigation(page).evaluate((menu) => {
      const { color, backgroundColor } = getComputedStyle(menu);
      return { color, backgroundColor };
    });
    expect(style).toEqual({ color: 'rgb(0, 0, 0)', backgroundColor: 'rgb(255, 255, 255)' });
  });

  test('follows the system until the reader chooses, and again after choosing the same', async () => {
    const page = await site.open('/ueber/', { colorScheme: 'dark' });
    await expect.poll(() => background(page)).toBe(DARK);
    await themeSwitch(page).click();
    await expect.poll(() => background(page)).toBe(LIGHT);
    await themeSwitch(page).click();
    await page.emulateMedia({ colorScheme: 'light' });
    await expect.poll(() => background(page)).toBe(LIGHT);
  });

  test('a choice holds on the next page before its body is drawn', async () => {
    const page = await site.open('/ueber/');
    await themeSwitch(page).click();
    await page.addInitScript(() => {
      new MutationObserver(() => {
        if (document.body) window.firstScheme ??= document.documentElement.dataset.theme ?? 'none';
      }).observe(document, { childList: true, subtree: true });
    });
    await page.goto(site.url('/pruefregeln/'));
    expect(await page.evaluate(() => window.firstScheme)).toBe('dark');
    expect(await themeSwitch(page).getAttribute('aria-pressed')).toBe('true');
  });

  test('switches where storage is blocked', async () => {
    const page = await site.newPage();
    await page.addInitScript(() => {
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('blocked', 'SecurityError');
        },
      });
    });
    await page.goto(site.url('/ueber/'));
    await themeSwitch(page).click();
    await expect.poll(() => background(page)).toBe(DARK);
  });
});

describe('without JavaScript', () => {
  test.each(guidelinePaths())('%s shows its sentences and records', async (path) => {
    const page = await site.open(path, { javaScriptEnabled: false });
    const examples = await page.locator('[data-example]').count();
    expect(examples).toBeGreaterThan(0);
    expect(await page.locator('[data-example] [data-record]:visible', { hasText: '110' }).count()).toBe(examples);
    expect(await page.locator('.norm:visible').count()).toBeGreaterThan(0);
    expect(await themeSwitch(page).count()).toBe(0);
  });

  test('menu and outline work on a phone', async () => {
    const page = await site.open('/', { javaScriptEnabled: false, viewport: PHONE });
    await page.getByRole('button', { name: 'Menü' }).click();
    await navigation(page).getByRole('link', { name: 'Zählungen historisch' }).click();
    // Until its style sheet has loaded, the page shows both outlines.
    await page.waitForURL(site.url('/richtlinien/zaehlungen/'));
    const outline = page.getByRole('navigation', { name: 'Auf dieser Seite' });
    await outline.getByText('Auf dieser Seite').click();
    await outline.getByRole('link', { name: 'Altdaten' }).click();
    await page.waitForURL(site.url('/richtlinien/zaehlungen/#altdaten'));
  });
});
