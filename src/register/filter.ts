import { foldedWords, sieve } from './sieve.ts';

interface Listed {
  element: HTMLElement;
  kinds: string[];
  words: string[];
}

function readEntry(element: HTMLElement): Listed {
  const heading = [...element.querySelectorAll('[data-label], [data-meaning]')].map((part) => part.textContent);
  return { element, kinds: element.dataset.entry?.split(' ') ?? [], words: foldedWords(heading.join(' ')) };
}

function hideEmptyLetters(root: HTMLElement): void {
  for (const letter of root.querySelectorAll<HTMLElement>('.letter')) {
    letter.hidden = !letter.querySelector('[data-entry]:not([hidden])');
    const link = root.querySelector<HTMLElement>(`.letters [href="#${letter.querySelector('h2')?.id}"]`);
    if (link) link.hidden = letter.hidden;
  }
}

function describe(shown: number, all: number): string {
  return shown === all ? `${all} Einträge` : `${shown} von ${all} Einträgen`;
}

/** Filters the register as one types. The filter stands in the address, so that it survives „Zurück“. */
export function watchFilter(root: HTMLElement): void {
  const form = root.querySelector('form');
  const text = root.querySelector('input');
  const kind = root.querySelector('select');
  const status = root.querySelector('[role=status]');
  const noEntry = root.querySelector<HTMLElement>('[data-no-entry]');
  const onward = noEntry?.querySelector('a');
  if (!form || !text || !kind || !status || !noEntry || !onward) return;
  const entries = [...root.querySelectorAll<HTMLElement>('[data-entry]')].map(readEntry);

  const apply = (): void => {
    const passes = sieve(text.value);
    for (const { element, kinds, words } of entries) {
      element.hidden = !(passes(words) && (!kind.value || kinds.includes(kind.value)));
    }
    hideEmptyLetters(root);
    const shown = entries.filter(({ element }) => !element.hidden).length;
    status.textContent = describe(shown, entries.length);
    noEntry.hidden = shown > 0;
    onward.search = String(new URLSearchParams({ q: text.value }));
  };

  const restore = (): void => {
    const state = new URLSearchParams(location.search);
    text.value = state.get('q') ?? '';
    kind.value = state.get('art') ?? '';
    if (kind.selectedIndex < 0) kind.value = '';
    apply();
  };

  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', () => {
    const state = String(
      new URLSearchParams([text, kind].filter(({ value }) => value).map(({ name, value }) => [name, value])),
    );
    history.replaceState(null, '', state ? `?${state}` : location.pathname);
    apply();
  });
  addEventListener('popstate', restore);
  // A see-reference may lead to an entry that the filter hides.
  addEventListener('hashchange', () => {
    const target = root.querySelector(':target');
    if (!target?.closest('[hidden]')) return;
    history.replaceState(null, '', location.pathname + location.hash);
    restore();
    target.scrollIntoView();
    target.querySelector('a')?.focus({ preventScroll: true });
  });
  if (location.search) restore();
  else apply();
}
