import type { Page } from 'playwright-core';

export interface KeyTime {
  milliseconds: number;
  /** The text of each watched selector's matches in the frame that was timed. */
  seen: string[][];
}

/**
 * Runs in the page. The clock starts with the key's own time stamp and stops after the first frame that is drawn once
 * nothing on the page is busy.
 */
function timeNextKey(watched: readonly string[]): void {
  const result = new Promise<KeyTime>((resolve) => {
    function afterFrame(start: number): void {
      requestAnimationFrame(() => {
        const probed = performance.now();
        const busy = document.querySelector('[aria-busy="true"]');
        if (busy) {
          const observer = new MutationObserver(() => {
            observer.disconnect();
            afterFrame(start);
          });
          observer.observe(busy, { attributeFilter: ['aria-busy'] });
          return;
        }
        const seen = watched.map((selector) =>
          [...document.querySelectorAll(selector)].map((found) => found.textContent),
        );
        // Searching the page is the clock's own work, and grows with the page.
        const probing = performance.now() - probed;
        // A message is handled only after the frame's layout and paint.
        const channel = new MessageChannel();
        channel.port1.onmessage = () => resolve({ milliseconds: performance.now() - start - probing, seen });
        channel.port2.postMessage(0);
      });
    }
    const changed = { once: true, capture: true };
    addEventListener(
      'keydown',
      ({ timeStamp }) => addEventListener('input', () => afterFrame(timeStamp), changed),
      changed,
    );
  });
  Object.assign(window, { keyTime: result });
}

/** Runs in the page. The clock stops after the frame in which the number of listed findings has changed. */
function timeNextList(): void {
  const count = (): number => document.querySelectorAll('[data-rule]').length;
  const before = count();
  const result = new Promise<number>((resolve) => {
    function watch({ timeStamp }: Event): void {
      const observer = new MutationObserver(() => {
        if (count() === before) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      observer.observe(document.body, { childList: true, subtree: true });
    }
    addEventListener('keydown', watch, { once: true, capture: true });
  });
  Object.assign(window, { keyTime: result });
}

/**
 * As between the keys of a quick typist. On some loads of a page with links, Chromium draws an empty frame up to
 * 100 ms after a real one, and a key that closely follows it waits for the screen's next tick after all.
 */
const PAUSE_MS = 150;

/** Types one character for real, and times it. */
export async function timeKey(page: Page, character: string, watched: readonly string[] = []): Promise<KeyTime> {
  await page.waitForTimeout(PAUSE_MS);
  await page.evaluate(timeNextKey, watched);
  await page.keyboard.press(character);
  return page.evaluate<KeyTime>('window.keyTime');
}

/** Types a character that adds or removes a finding, and times the list. */
export async function timeList(page: Page, character: string): Promise<number> {
  await page.evaluate(timeNextList);
  await page.keyboard.press(character);
  return page.evaluate<number>('window.keyTime');
}
