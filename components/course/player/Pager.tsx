import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Icon } from '../../site/Icon.tsx';
import type { Run, Tally } from './run.ts';
import type { RunStorage } from './run-storage.ts';

interface Props {
  run: Run;
  tally: Tally;
  storage: RunStorage;
  onGo(to: number): void;
}

/** What must stay in sight: the way on, and the warning that the run is not kept. */
export function Pager({ run: { position, marks }, tally: { seen, steps }, storage, onGo }: Props): JSX.Element {
  const [, setWarning] = useState<string>();
  useLayoutEffect(() => storage.watchWarning?.(() => setWarning(storage.warning())), []);
  const warning = storage.warning();
  const isAtEnd = position === marks.length;
  return (
    <nav class="course-pager no-print" aria-label="Blättern">
      <progress value={seen} max={steps} aria-label="Angesehene Schritte" />
      <button
        type="button"
        class="button"
        data-repeatable
        aria-disabled={position === 0}
        onClick={() => onGo(position - 1)}
      >
        <Icon name="back" /> Zurück
      </button>
      <span role="status">{isAtEnd ? 'Ende' : `Schritt ${position + 1} von ${marks.length}`}</span>
      <button
        type="button"
        class="button primary"
        data-repeatable
        aria-disabled={isAtEnd}
        onClick={() => onGo(position + 1)}
      >
        Weiter <Icon name="onward" />
      </button>
      {warning && (
        <p class="notice tone-warning" role="alert">
          {warning}
        </p>
      )}
    </nav>
  );
}
