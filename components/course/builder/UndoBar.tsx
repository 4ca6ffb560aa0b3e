import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from '../../site/Icon.tsx';
import { undoRemoval, useRemovals } from './removals.ts';

export function UndoBar(): JSX.Element {
  const removals = useRemovals();
  const last = removals.at(-1);
  const button = useRef<HTMLButtonElement>(null);
  const known = useRef(last);

  // The control that had the focus may have gone with what it removed.
  useLayoutEffect(() => {
    if (known.current === last) return;
    known.current = last;
    requestAnimationFrame(() => {
      if (document.activeElement !== document.body) return;
      (button.current ?? document.querySelector<HTMLElement>('#entwurf'))?.focus({ preventScroll: true });
    });
  }, [last]);

  return (
    <p class={last ? 'builder-undo' : 'visually-hidden'}>
      <span role="status">{last?.message}</span>
      {last && (
        <button type="button" class="button small" ref={button} data-repeatable onClick={undoRemoval}>
          <Icon name="undo" /> Rückgängig{removals.length > 1 && ` (${removals.length})`}
        </button>
      )}
    </p>
  );
}
