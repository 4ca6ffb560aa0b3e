const SHOWN_MS = 5000;

let timer: number | undefined;

/** Shows a message in the page's status area until the next click. Returns the element that holds `text`. */
export function showStatus(message: string, text = ''): HTMLElement {
  clearTimeout(timer);
  const headline = document.createElement('strong');
  const copy = document.createElement('span');
  headline.textContent = message;
  copy.textContent = text;
  document.querySelector('.copy-status')?.replaceChildren(headline, copy);
  return copy;
}

/** Copies a text and says so; `what` completes „… kopiert“. */
export async function copyText(what: string, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    const status = showStatus(`${what} kopiert`, text).parentElement;
    timer = window.setTimeout(() => status?.replaceChildren(), SHOWN_MS);
  } catch {
    // Plain http and most frames have no clipboard. The text then stays until it is dismissed.
    getSelection()?.selectAllChildren(showStatus('Bitte kopieren Sie den markierten Text (Strg+C):', text));
  }
}
