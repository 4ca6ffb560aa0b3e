import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { counted, germanNumber } from '../../../rules-core/entries/records.ts';
import { useAfterPause } from '../../editor/pause.ts';
import { EXCERPTS } from '../../findings/verdict.ts';
import { Action } from '../Action.tsx';
import type { SheetSeed } from '../sheets/sheets.ts';
import { countedPlaceholders } from '../wording.ts';
import { DownloadMenu, DownloadStatus } from './Downloads.tsx';
import { Figures } from './Figures.tsx';
import { FileFixes } from './FileFixes.tsx';
import type { FileTab } from './file-tab.ts';
import type { FileWork } from './file-work.ts';
import { RecordList } from './RecordList.tsx';
import { RecordPanes, type RecordPanesHandle } from './RecordPanes.tsx';
import { RuleChart } from './RuleChart.tsx';
import { StorageState } from './StorageNotice.tsx';
import { summarizeRows } from './summary.ts';
import { useDownloads } from './use-downloads.ts';

interface Props {
  work: FileWork;
  isWhole: boolean;
  tab: FileTab;
  onCopy(seed: SheetSeed): void;
}

/** A checked file: its figures and downloads above, its records beside the editor. */
export function WorkView({ work, isWhole, tab, onCopy }: Props): JSX.Element {
  const { queue, form } = work;
  const panes = useRef<RecordPanesHandle>(null);
  const [isFixing, setFixing] = useState(false);
  const downloads = useDownloads(work);
  const summary = useMemo(() => summarizeRows(work.rows), [useAfterPause(work.revision)]);
  const { open, done, changed, aside, placeholders, excerpts, rules } = summary;
  const isChecking = work.dueCheck !== undefined;
  // What changes the height of the page must not come and go with each key.
  const isFinished = useAfterPause(open === 0 && done > 0 && !isChecking);
  const hasJustFixed = useAfterPause(work.hasJustFixed);

  return (
    <>
      <div class="file-bar">
        <div>
          <Figures summary={summary} />
          <p class="file-facts">
            {done + open > 0 && (
              <span data-done>
                <progress max={done + open} value={done} aria-label="Erledigte Datensätze" />
                {germanNumber(done)} von {germanNumber(done + open)} erledigt
              </span>
            )}
            {changed > 0 && <span>{germanNumber(changed)} geändert</span>}
            {aside > 0 && <span>{germanNumber(aside)} zurückgestellt</span>}
            {placeholders > 0 && <span>{countedPlaceholders(placeholders)}</span>}
            {excerpts > 0 && <span>{counted(excerpts, EXCERPTS)} ohne Satzart</span>}
            <span>{isChecking ? 'Die Datei wird neu geprüft …' : `${form.notation.label}, ${form.encoding}`}</span>
          </p>
        </div>
        <StorageState tab={tab} />
        <div class="control-row no-print">
          <Action icon="fix" run={() => downloads.canWrite() && setFixing(true)}>
            Sichere Korrekturen …
          </Action>
          <DownloadMenu work={work} hasChanges={changed > 0} downloads={downloads} />
        </div>
      </div>
      <div role="status">
        {hasJustFixed && (
          <p class="notice strip tone-ok">
            Die sicheren Korrekturen sind angewendet.
            <Action icon="undo" look="small no-print" run={() => work.undo()}>
              Alle zurücknehmen
            </Action>
          </p>
        )}
        {isFinished && (
          <p class={`notice strip ${isWhole && excerpts === 0 ? 'tone-ok' : ''}`}>
            {isWhole ? 'Kein Befund ist mehr offen.' : 'Im vorliegenden Teil ist kein Befund mehr offen.'}
            {changed > 0 && (
              <Action icon="download" look="small no-print" run={() => downloads.start({ kind: 'whole-file' })}>
                Berichtigte Datei herunterladen
              </Action>
            )}
          </p>
        )}
      </div>
      <DownloadStatus downloads={downloads} />
      <div class="panes queue">
        <RecordList queue={queue} records={summary.records} onEnter={() => panes.current?.enter()} />
        {tab.isInFront && (
          <RecordPanes work={work} handle={panes} onCopy={onCopy}>
            {rules.length > 0 && (
              <details class="drawer chart" open>
                <summary>
                  <h2>Ganze Datei</h2> <span class="muted">offene Befunde nach Regel</span>
                </summary>
                <RuleChart rules={rules} chosen={queue.filter.rule} onChoose={(rule) => queue.setFilter({ rule })} />
              </details>
            )}
          </RecordPanes>
        )}
      </div>
      {isFixing && <FileFixes work={work} onClose={() => setFixing(false)} />}
    </>
  );
}
