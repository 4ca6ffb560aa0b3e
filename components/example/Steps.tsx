import type { JSX } from 'preact';
import { Icon, type IconName } from '../site/Icon.tsx';

type Run = (() => void) | undefined;

function Step({ icon, label, run }: { icon: IconName; label: string; run: Run }): JSX.Element {
  // Not `disabled`, which would drop the focus after the last undo.
  return (
    <button
      type="button"
      class="button quiet small"
      title={label}
      aria-label={label}
      aria-disabled={!run}
      data-repeatable={icon === 'undo' || undefined}
      onClick={run}
    >
      <Icon name={icon} />
      <span>{label}</span>
    </button>
  );
}

export function Steps({ onUndo, onReset }: { onUndo: Run; onReset: Run }): JSX.Element {
  return (
    <div class="example-steps no-print">
      <Step icon="undo" label="Rückgängig" run={onUndo} />
      <Step icon="reset" label="Zurücksetzen" run={onReset} />
    </div>
  );
}
