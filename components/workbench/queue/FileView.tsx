import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { counted, RECORDS } from '../../../rules-core/entries/records.ts';
import { Action } from '../Action.tsx';
import type { SheetSeed } from '../sheets/sheets.ts';
import { Progress } from './Progress.tsx';
import './queue.css';
import type { FileTab } from './file-tab.ts';
import type { OpenFile } from './open-file.ts';
import { WorkView } from './WorkView.tsx';

interface Props {
  open: OpenFile;
  tab: FileTab;
  onCopy(seed: SheetSeed): void;
}

/** A rule's page opens beside the workbench, which would else have to check the file again. */
function openLinkBeside({ target }: MouseEvent): void {
  if (target instanceof Element) target.closest('a[href]')?.setAttribute('target', '_blank');
}

/** Behind another tab it is only hidden, so that its downloads go on. */
export function FileView({ open, tab, onCopy }: Props): JSX.Element {
  const { file, state, percent, records, work, failure, gaps } = open;
  const view = useRef<HTMLElement>(null);

  // The control that had the focus has gone with the state before.
  useLayoutEffect(() => {
    if (!document.activeElement?.matches('body, [data-file], [type=file]')) return;
    (view.current?.querySelector<HTMLElement>('[role=listbox]') ?? view.current)?.focus({ preventScroll: true });
  }, [state, work]);

  return (
    <section
      class="file-view"
      aria-label={file.name}
      hidden={!tab.isInFront}
      tabIndex={-1}
      ref={view}
      data-file={state}
      onClickCapture={openLinkBeside}
    >
      <p class="visually-hidden" role="status">
        {state === 'running' && 'Die Datei wird geprüft.'}
        {work && `Prüfung beendet: ${counted(records, RECORDS)}.`}
      </p>
      {work && failure && (
        <p class="notice strip tone-error">
          <span role="alert">{failure}</span> Das Ergebnis gilt nur für die Datensätze vor dieser Stelle.
        </p>
      )}
      {work &&
        gaps.map((gap) => (
          <p key={gap} class="notice strip tone-warning" role="alert">
            {gap}
          </p>
        ))}
      {work ? (
        <WorkView key={work} work={work} isWhole={!failure && gaps.length === 0} tab={tab} onCopy={onCopy} />
      ) : (
        <div class="file-start">
          <h2>{file.name}</h2>
          {state === 'running' && (
            <Progress
              label="Fortschritt der Prüfung"
              percent={percent}
              detail={counted(records, RECORDS)}
              onCancel={() => open.cancel()}
            />
          )}
          {state === 'cancelled' && <p role="alert">Sie haben die Prüfung abgebrochen.</p>}
          {failure && (
            <p class="notice tone-error" role="alert">
              {failure}
            </p>
          )}
          {(state === 'cancelled' || (failure && open.hasEdits)) && (
            <Action icon="reset" run={() => open.read()}>
              Noch einmal prüfen
            </Action>
          )}
        </div>
      )}
    </section>
  );
}
