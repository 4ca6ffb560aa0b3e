/** Where the arrow keys move a caret or a choice. */
const USES_ARROWS = 'input:not([type="checkbox"]), textarea, select, [contenteditable]';

const PAGE_KEYS: Readonly<Record<string, number>> = { PageDown: 1, PageUp: -1 };
const ARROW_KEYS: Readonly<Record<string, number>> = { ArrowRight: 1, ArrowLeft: -1 };

/** Moves by a presenter's page keys anywhere, and by arrow keys where they are free. Returns what ends this. */
export function watchKeys(move: (by: number) => void): () => void {
  function onKey(event: KeyboardEvent): void {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey, isComposing } = event;
    if (altKey || ctrlKey || metaKey || shiftKey || isComposing) return;
    const arrowsAreTaken = target instanceof Element && target.closest(USES_ARROWS);
    const by = PAGE_KEYS[key] ?? (arrowsAreTaken ? undefined : ARROW_KEYS[key]);
    if (!by) return;
    event.preventDefault();
    event.stopPropagation();
    move(by);
  }
  // On the way down, before an editor takes the page keys for itself.
  addEventListener('keydown', onKey, true);
  return () => removeEventListener('keydown', onKey, true);
}
