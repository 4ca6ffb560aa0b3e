import { wake } from './wake.ts';

const TAKES_TEXT = 'input:not([type=radio], [type=checkbox]), textarea, select, [contenteditable], [data-record]';

function asksForSearch({ key, ctrlKey, metaKey, altKey, shiftKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return /^k$/i.test(key) && !altKey && !shiftKey;
  return key === '/' && !(target instanceof Element && target.closest(TAKES_TEXT));
}

/** Opens the dialog at once, so that its field takes the next key while the search still loads. */
export function watchSearchTrigger(link: HTMLElement): void {
  const dialog = document.querySelector<HTMLTemplateElement>('#search-dialog')?.content.querySelector('dialog');
  if (!dialog) return;

  const open = (event: Event): void => {
    event.preventDefault();
    if (!dialog.isConnected) wake(document.body.appendChild(dialog));
    if (!dialog.open) dialog.showModal();
    dialog.querySelector('input')?.focus();
    dialog.querySelector('input')?.select();
  };

  link.addEventListener('click', open);
  addEventListener('keydown', (event) => {
    if (!event.defaultPrevented && asksForSearch(event)) open(event);
    // A search field would spend the first Escape on clearing itself.
    else if (event.key === 'Escape' && dialog.open) {
      event.preventDefault();
      dialog.close();
    }
  });
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target instanceof Element && target.closest('a, [data-close]'))) dialog.close();
  });
}
