import type { JSX } from 'preact';
import { Action } from '../Action.tsx';
import type { FileTab } from './file-tab.ts';
import { Progress } from './Progress.tsx';

/** A file that is to replace the open one: its progress, or why it cannot. */
export function NextFile({ tab }: { tab: FileTab }): JSX.Element | null {
  const { next } = tab;
  const drop = (): void => tab.dropNext();
  if (!next || next.work) return null;
  const { name } = next.file;
  return next.state === 'running' ? (
    <div class="notice strip">
      <Progress label="Fortschritt der neuen Datei" percent={next.percent} detail={name} onCancel={drop} />
    </div>
  ) : (
    <p class="notice strip tone-error closable">
      <span role="alert">
        „{name}“ wurde nicht geöffnet. {next.failure}
      </span>
      <Action icon="close" look="quiet small" name="Meldung schließen" run={drop} />
    </p>
  );
}
