const SHOWN_MS = 5000;

let timer: number | undefined;

function citation(button: HTMLElement, url: string): string {
  const source = button.closest<HTMLElement>('[data-citation-source]')?.dataset.citationSource ?? document.title;
  const today = new Date().toLocaleDateString('de-DE', { dateStyle: 'medium' });
  return `${button.dataset.copyCitation}. In: ${source}. ${url} (abgerufen am ${today}).`;
}

function show(status: HTMLElement, message: string, text: string): HTMLElement {
  const headline = document.createElement('strong');
  const copy = document.createElement('span');
  headline.textContent = message;
  copy.textContent = text;
  status.replaceChildren(headline, copy);
  return copy;
}

async function copy(status: HTMLElement, what: string, text: string): Promise<void> {
  clearTimeout(timer);
  try {
    await navigator.clipboard.writeText(text);
    show(status, `${what} kopiert`, text);
    timer = window.setTimeout(() => status.replaceChildren(), SHOWN_MS);
  } catch {
    // Plain http and most frames have no clipboard. The text then stays until it is dismissed.
    getSelection()?.selectAllChildren(show(status, 'Bitte kopieren Sie den markierten Text (Strg+C):', text));
  }
}

/** Serves every `a[data-copy-link]` and `button[data-copy-citation]`, also those that appear later. */
export function watchCopyLinks(status: HTMLElement): void {
  document.addEventListener('click', (event) => {
    if (!(event.target instanceof Element) || status.contains(event.target)) return;
    status.replaceChildren();
    const control = event.target.closest<HTMLElement>('[data-copy-link], [data-copy-citation]');
    const link = control?.matches('a') ? control : control?.parentElement?.querySelector('[data-copy-link]');
    if (!control || !(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (control === link) void copy(status, 'Link', link.href);
    else void copy(status, 'Zitierangabe', citation(control, link.href));
  });
  document.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') status.replaceChildren();
  });
}
