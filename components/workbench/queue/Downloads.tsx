import type { JSX } from 'preact';
import { WRITABLE_NOTATION_IDS, writableNotation } from '../../../rules-core/entries/files.ts';
import { useAfterPause } from '../../editor/pause.ts';
import { Menu } from '../../site/Menu.tsx';
import { Action } from '../Action.tsx';
import type { Download } from '../batch/jobs.ts';
import { Losses } from '../Losses.tsx';
import type { FileWork } from './file-work.ts';
import { Progress } from './Progress.tsx';
import type { Downloads } from './use-downloads.ts';

interface MenuProps {
  work: FileWork;
  hasChanges: boolean;
  downloads: Downloads;
}

export function DownloadMenu({ work: { form }, hasChanges, downloads }: MenuProps): JSX.Element {
  const item = (label: string, wanted: Download, isOffered = true): JSX.Element => (
    <button key={label} type="button" disabled={!isOffered} onClick={() => downloads.start(wanted)}>
      {label}
    </button>
  );
  return (
    <Menu label="Herunterladen" look="button primary">
      {item('Ganze Datei mit Ihren Änderungen', { kind: 'whole-file' })}
      {item('Nur die geänderten Datensätze', { kind: 'changed-records' }, hasChanges)}
      <hr />
      {item('Liste der Änderungen als CSV', { kind: 'change-list' }, hasChanges)}
      {item('Offene Befunde als CSV', { kind: 'finding-list' })}
      <hr />
      {WRITABLE_NOTATION_IDS.filter((id) => id !== form.notation.id).map((target) =>
        item(`Umgewandelt in ${writableNotation(target).label}`, { kind: 'convert', target }),
      )}
    </Menu>
  );
}

export function DownloadStatus({ downloads }: { downloads: Downloads }): JSX.Element {
  const { percent, dismiss } = downloads;
  const outcome = useAfterPause(downloads.outcome);
  return (
    <div class="download-status no-print">
      {percent !== undefined && (
        <div class="notice strip">
          <Progress label="Fortschritt des Downloads" percent={percent} onCancel={dismiss} />
        </div>
      )}
      <div role="status">
        {outcome && (
          <p class={`notice strip closable tone-${outcome.tone}`}>
            {outcome.message}
            <Action icon="close" look="quiet small" name="Meldung schließen" run={dismiss} />
          </p>
        )}
      </div>
      {outcome?.losses?.[0] && <Losses intro="Nicht alles ließ sich übertragen:" losses={outcome.losses} />}
    </div>
  );
}
