// What the trainer has removed or replaced, for as long as the page is open.
import { useLayoutEffect, useState } from 'preact/hooks';

export interface Removal {
  message: string;
  undo(): void;
}

let removals: readonly Removal[] = [];
const listeners = new Set<(removals: readonly Removal[]) => void>();

function publish(next: readonly Removal[]): void {
  removals = next;
  for (const listener of listeners) listener(next);
}

export function noteRemoval(removal: Removal): void {
  publish([...removals, removal]);
}

export function undoRemoval(): void {
  removals.at(-1)?.undo();
  publish(removals.slice(0, -1));
}

export function useRemovals(): readonly Removal[] {
  const [known, setKnown] = useState(removals);
  useLayoutEffect(() => {
    listeners.add(setKnown);
    return () => listeners.delete(setKnown);
  }, []);
  return known;
}
