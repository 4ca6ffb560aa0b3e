import type { JSX } from 'preact';
import { Action } from '../Action.tsx';
import { Dialog } from '../Dialog.tsx';
import { WHAT_IS_DELETED } from '../wording.ts';
import type { FileTab } from './file-tab.ts';
import { Progress } from './Progress.tsx';

/** A file that is to replace the open one: its progress, why it cannot, or the question whether it may. */
export function NextFile({ tab }: { tab: FileTab }): JSX.Element | null {
  const { open, next } = tab;
  const drop = (): void => tab.dropNext();
  if (!next) return null;
  const { name } = next.file;
  if (next.work)
    return (
      <Dialog
        title={`„${name}“ öffnen?`}
        confirm={{ label: 'Arbeit löschen und öffnen', run: () => tab.takeNext() }}
        onClose={drop}
      >
        <p>
          Die Werkbank hält nur eine Datei, bisher „{open?.file.name}“. {WHAT_IS_DELETED}
        </p>
      </Dialog>
    );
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
