function isTyping({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return !ctrlKey && !metaKey && (key === 'Backspace' || (key.length === 1 && key !== ' '));
}

/** The arrow keys move the focus between the field and the hits. Typing goes on in the field. */
export function watchKeys(root: HTMLElement, input: HTMLInputElement): void {
  root.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      const stops = [input, ...root.querySelectorAll<HTMLElement>('.search-results :is(a, button)')];
      const at = Math.max(0, stops.indexOf(event.target as HTMLElement));
      stops[at + step]?.focus();
    } else if (event.target !== input && isTyping(event)) input.focus();
  });
}
