import type { JSX } from 'preact';
import { Action } from './Action.tsx';

type Run = (() => void) | false;

export function UndoButtons({ undo, redo }: { undo: Run; redo: Run }): JSX.Element {
  return (
    <span class="undo-buttons">
      <Action icon="undo" look="quiet small" name="Rückgängig" repeatable run={undo} />
      <Action icon="redo" look="quiet small" name="Wiederholen" repeatable run={redo} />
    </span>
  );
}
