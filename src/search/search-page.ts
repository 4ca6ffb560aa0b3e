import { wake } from '../../components/search/wake.ts';

/** Keeps the query in the address, so that it can be linked to and is there again after „Zurück“. */
function watchSearchPage(root: HTMLElement, input: HTMLInputElement): void {
  const url = new URL(location.href);
  input.value ||= url.searchParams.get('q') ?? '';
  input.addEventListener('input', () => {
    url.search = input.value ? `?q=${encodeURIComponent(input.value)}` : '';
    history.replaceState(null, '', url);
  });
  if (input.value) wake(root);
  else input.addEventListener('input', () => wake(root), { once: true });
  input.focus();
}

const root = document.querySelector<HTMLElement>('[data-search-page]');
const input = root?.querySelector('input');
if (root && input) watchSearchPage(root, input);
