// All the script that a page with examples loads at once.
import { chosenNotation, onNotationChoice } from '../storage/notation-choice.ts';
import { type Mount, wakeOnIntent } from '../wake/wake.ts';

let loading: Promise<Mount> | undefined;

function load(): Promise<Mount> {
  loading ??= import('./mount.tsx').then(({ mount }) => mount);
  return loading;
}

/** For each example on the page, the function that wakes it. */
export const examples: ReadonlyMap<HTMLElement, () => Promise<void>> = new Map(
  [...document.querySelectorAll<HTMLElement>('[data-live]')].map((root) => [root, wakeOnIntent(root, load)]),
);

/** An example in another notation than the chosen one needs the core to convert it. */
function followChoice(): void {
  const chosen = chosenNotation();
  for (const [root, wake] of examples) if (chosen && chosen !== root.dataset.notation) void wake();
}

followChoice();
onNotationChoice(followChoice);
