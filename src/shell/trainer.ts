import { showStatus } from '../../components/site/clipboard.ts';

/** Shows a trainer's controls from the moment that a course is begun. On later pages, theme-boot.js does. */
export function watchTrainer(): void {
  document.addEventListener('click', ({ target }) => {
    const control = target instanceof Element && target.closest('[data-add-to-course], [data-pick-sections]');
    if (!control) return;
    document.documentElement.classList.add('trainer');
    if (!control.matches('[data-pick-sections]')) return;
    showStatus('Das Pluszeichen neben einer Überschrift fügt ihren Abschnitt hinzu.');
    document.querySelector<HTMLElement>('.heading [data-add-to-course]')?.focus();
  });
}
