// All the script that a page with examples loads at once.
import { chosenNotation, onNotationChoice } from '../storage/notation-choice.ts';
import { type Mount, wakeOnIntent } from '../wake/wake.ts';
import { editStore } from './edit-store.ts';

let loading: Promise<Mount> | undefined;

function load(): Promise<Mount> {
  loading ??= import('./mount.tsx').then(({ mount }) => mount);
  return loading;
}

export const examples: ReadonlyMap<HTMLElement, () => Promise<void>> = new Map(
  [...document.querySelectorAll<HTMLElement>('[data-live]')].map((root) => [root, wakeOnIntent(root, load)]),
);

/** An example needs the core to show another notation than its own, or an earlier edit. */
function wakeChanged(): void {
  for (const [root, wake] of examples) {
    const { notation } = root.dataset;
    if ((chosenNotation() ?? notation) !== notation || editStore.get()?.[root.parentElement?.id ?? '']) void wake();
  }
}

wakeChanged();
onNotationChoice(wakeChanged);
editStore.watch(wakeChanged);
