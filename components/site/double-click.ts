/** Longer than any system's time for a double click. */
const DOUBLE_CLICK_MS = 1000;
/** On a button that is meant to be pressed in a row, a slower second click is a press of its own. */
const REPEAT_MS = 250;

/**
 * Drops the second click of a double click, which would meet whatever the first has moved under the pointer.
 * Keys are never dropped. `data-repeatable` marks a button like Undo. Keep this small: every page loads it.
 */
export function ignoreDoubleClicks(): void {
  let actedAt = 0;
  addEventListener(
    'click',
    (event) => {
      const limit = (event.target as Element).closest('[data-repeatable]') ? REPEAT_MS : DOUBLE_CLICK_MS;
      if (event.detail > 1 && event.timeStamp - actedAt < limit) {
        event.preventDefault();
        event.stopImmediatePropagation();
      } else actedAt = event.timeStamp;
    },
    true,
  );
}
