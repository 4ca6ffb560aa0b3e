import type { Page } from 'playwright-core';

export interface KeyTime {
  milliseconds: number;
  /** The number of findings on the page when the time was taken. */
  findings: number;
}

/**
 * Runs in the page. The clock starts with the key's own time stamp and stops after the first frame that is drawn once
 * nothing on the page is busy.
 */
function timeNextKey(): void {
  const result = new Promise<KeyTime>((resolve) => {
    function afterFrame(start: number): void {
      requestAnimationFrame(() => {
        const busy = document.querySelector('[aria-busy="true"]');
        if (busy) {
          const observer = new MutationObserver(() => {
            observer.disconnect();
            afterFrame(start);
          });
          observer.observe(busy, { attributeFilter: ['aria-busy'] });
          return;
        }
        const findings = document.querySelectorAll('[data-rule]').length;
        // A message is handled only after the frame's layout and paint.
        const channel = new MessageChannel();
        channel.port1.onmessage = () => resolve({ milliseconds: performance.now() - start, findings });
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

/** As between the keys of a quick typist. */
const PAUSE_MS = 60;

/** Types one character for real, and times it. */
export async function timeKey(page: Page, character: string): Promise<KeyTime> {
  await page.waitForTimeout(PAUSE_MS);
  await page.evaluate(timeNextKey);
  await page.keyboard.press(character);
  return page.evaluate<KeyTime>('window.keyTime');
}
