import { copyText } from '../../components/site/clipboard.ts';

function citation(button: HTMLElement, url: string): string {
  const source = button.closest<HTMLElement>('[data-citation-source]')?.dataset.citationSource ?? document.title;
  const today = new Date().toLocaleDateString('de-DE', { dateStyle: 'medium' });
  return `${button.dataset.copyCitation}. In: ${source}. ${url} (abgerufen am ${today}).`;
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
    if (control === link) void copyText('Link', link.href);
    else void copyText('Zitierangabe', citation(control, link.href));
  });
  document.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') status.replaceChildren();
  });
}
