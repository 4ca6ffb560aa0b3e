import { wakeOnIntent } from '../wake/wake.ts';

// A stored answer must show without any intent, so the exercise wakes at once. Early clicks are still kept.
for (const root of document.querySelectorAll<HTMLElement>('[data-exercise]')) {
  void wakeOnIntent(root, () => import('./mount.tsx').then(({ mount }) => mount))();
}
