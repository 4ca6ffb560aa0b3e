// Marks the progress in the overview of the exercises.
import { showStatus } from '../site/clipboard.ts';
import { type Attempt, progressStore, readProgress } from './progress.ts';

const QUESTION = 'Den Fortschritt und alle angefangenen Antworten in diesem Browser löschen?';

function stateOf(attempt: Attempt | undefined): 'solved' | 'begun' | 'new' {
  if (attempt?.solved) return 'solved';
  return attempt?.answer || attempt?.choice !== undefined ? 'begun' : 'new';
}

function showProgress(): void {
  const progress = readProgress();
  for (const entry of document.querySelectorAll<HTMLElement>('[data-exercise-id]')) {
    entry.dataset.state = stateOf(progress.get(entry.dataset.exerciseId ?? ''));
  }
  for (const group of document.querySelectorAll('[data-progress]')) {
    const solved = group.querySelectorAll('[data-state="solved"]').length;
    group.querySelector('[data-solved-count]')?.replaceChildren(String(solved));
    group.querySelector(':scope > * > progress')?.setAttribute('value', String(solved));
  }
  document.querySelector('[data-blocked]')?.toggleAttribute('hidden', progressStore.problem() !== 'unsaved');
}

document.querySelector('[data-reset-progress]')?.addEventListener('click', () => {
  if (!confirm(QUESTION)) return;
  progressStore.update(() => undefined);
  // The click clears the status area, so it must be over first.
  setTimeout(() => showStatus('Der Fortschritt ist zurückgesetzt.'));
});
showProgress();
progressStore.watch(showProgress);
