// Marks on each card of a course how far the trainee has come.
import { runStore } from './player/run-storage.ts';
import type { ReadyMade } from './ready-made.ts';
import { courseToResume, standingIn } from './standing.ts';

const cards = [...document.querySelectorAll<HTMLElement>('[data-card]')].map((card) => {
  const course: Omit<ReadyMade, 'href' | 'title'> = JSON.parse(card.dataset.card ?? '');
  return { card, ...course };
});

function mark(): void {
  const runs = runStore.get() ?? {};
  const next = courseToResume(cards, runs);
  for (const entry of cards) {
    const standing = standingIn(entry, runs);
    const isFirst = entry.lesson === 1 && !next;
    const resumed = standing || entry === next ? 'begun' : isFirst && 'first';
    entry.card.dataset.state = standing?.isFinished ? 'finished' : resumed || 'new';
    entry.card.querySelector('[data-standing]')?.replaceChildren(standing?.detail ?? '');
  }
}

mark();
runStore.watch(mark);
