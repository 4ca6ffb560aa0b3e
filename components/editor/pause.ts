// What changes the height of the page waits while the reader types. A page has one keyboard, so one state serves all.
import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';

/** Longer than the gap between two keys of a word. */
export const PAUSE_MS = 500;

const waiting = new Set<() => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Ends the wait at once: the reader has done something other than typing. */
export function endTyping(): void {
  clearTimeout(timer);
  timer = undefined;
  removeEventListener('click', endTyping);
  removeEventListener('pointermove', endOnMouse);
  for (const wake of waiting) wake();
}

/** A hand on the mouse has left the keys, and should find a fresh list. A finger moves too late for that. */
function endOnMouse({ pointerType }: PointerEvent): void {
  if (pointerType === 'mouse') endTyping();
}

/** The editor calls this for each key, before it reports the text. */
export function noteTyping(): void {
  if (timer === undefined) {
    // On the way up, so that the click first meets what the reader saw.
    addEventListener('click', endTyping);
    addEventListener('pointermove', endOnMouse);
  }
  clearTimeout(timer);
  timer = setTimeout(endTyping, PAUSE_MS);
}

/** `value` as it was before the reader began to type, until they pause. Any other change comes through at once. */
export function useAfterPause<T>(value: T): T {
  const shown = useRef(value);
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  if (timer === undefined) shown.current = value;
  const isBehind = shown.current !== value;
  useLayoutEffect(() => {
    if (!isBehind) return;
    const wake = (): void => redraw();
    waiting.add(wake);
    return () => void waiting.delete(wake);
  }, [isBehind]);
  return shown.current;
}
