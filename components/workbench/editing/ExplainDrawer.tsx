import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LoadedExplanation } from '../../explain/Explain.tsx';
import type { ExplainedProps } from '../../explain/ExplainedRecords.tsx';

/** It looks like the other drawers, but „Erklären“ is promised to be a button. */
export function ExplainDrawer(record: ExplainedProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <div class="drawer explain-drawer">
      <p class="no-print">
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Erklären
        </button>{' '}
        <span class="muted">was jedes Feld bedeutet</span>
      </p>
      {isOpen && <LoadedExplanation {...record} />}
    </div>
  );
}
