import { useEffect, useRef, useState } from 'preact/hooks';
import { germanNumber } from '../../../rules-core/entries/records.ts';
import type { Download } from '../batch/jobs.ts';
import { startJob } from '../batch/start-job.ts';
import { download, fileNameFor, markedName, stemOf } from '../download.ts';
import { countedPlaceholders } from '../wording.ts';
import type { FileWork } from './file-work.ts';
import { summarizeRows } from './summary.ts';

const NOTHING_CONVERTED = 'Kein Datensatz ließ sich umwandeln.';

interface Outcome {
  message: string;
  tone: 'ok' | 'warning';
  losses?: string[];
}

export interface Downloads {
  percent: number | undefined;
  outcome: Outcome | undefined;
  /** Whether the file can hold every edit. If not, it shows the record at fault and says so. */
  canWrite(): boolean;
  start(wanted: Download): void;
  /** Ends a running download, or takes its message away. */
  dismiss(): void;
}

function nameFor({ name }: File, wanted: Download): string {
  switch (wanted.kind) {
    case 'whole-file':
      return markedName(name, 'korrigiert');
    case 'changed-records':
      return markedName(name, 'nur-geaenderte');
    case 'change-list':
      return `${stemOf(name)}-aenderungen.csv`;
    case 'finding-list':
      return `${stemOf(name)}-befunde.csv`;
    case 'convert':
      return fileNameFor(name, wanted.target);
  }
}

function outcomeOf(name: string, failure: string | undefined, placeholders: number): Outcome {
  const reservations = [
    failure && `Die Datei ließ sich nicht bis zum Ende lesen. ${failure}`,
    placeholders > 0 && `Noch offen: ${countedPlaceholders(placeholders)} (Filter „mit Platzhalter“).`,
  ].filter(Boolean);
  return {
    tone: reservations.length > 0 ? 'warning' : 'ok',
    message: [`„${name}“ ist erstellt.`, ...reservations].join(' '),
  };
}

/** Each download reads the file anew, with the edits, so that the page need not hold all findings. */
export function useDownloads(work: FileWork): Downloads {
  const [percent, setPercent] = useState<number>();
  const [outcome, setOutcome] = useState<Outcome & { state: unknown }>();
  const stop = useRef<() => void>();
  useEffect(() => () => stop.current?.(), []);

  function finish(ending?: Outcome): void {
    stop.current?.();
    setPercent(undefined);
    setOutcome(ending && { ...ending, state: work.state });
  }

  function canWrite(): boolean {
    const record = work.unwritable;
    if (record === undefined) return true;
    work.queue.show(record);
    const message =
      `Datensatz ${germanNumber(record)} lässt sich so nicht in die Datei schreiben. ` +
      'Berichtigen Sie ihn zuerst, oder verwerfen Sie Ihre Änderungen daran.';
    finish({ tone: 'warning', message });
    return false;
  }

  function start(wanted: Download): void {
    if (!canWrite()) return;
    const name = nameFor(work.file, wanted);
    const isOfChanges = wanted.kind === 'changed-records' || wanted.kind === 'change-list';
    const { placeholders } = summarizeRows(isOfChanges ? work.rows.filter((row) => row.isChanged) : work.rows);
    const parts: BlobPart[] = [];
    let losses: string[] = [];
    finish();
    setPercent(0);
    stop.current = startJob(
      { ...work.edited(), ...wanted },
      {
        onProgress: setPercent,
        onOutput(output) {
          if (output.kind === 'part' && output.part.length > 0) parts.push(output.part as BlobPart);
          if (output.kind === 'losses') losses = output.losses;
        },
        onEnd(failure) {
          if (parts.length === 0) return finish({ tone: 'warning', message: failure ?? NOTHING_CONVERTED, losses });
          download(name, parts);
          finish({ ...outcomeOf(name, failure, placeholders), losses });
        },
      },
    );
  }

  // After the next edit the message would speak of an older state.
  return {
    percent,
    outcome: outcome?.state === work.state ? outcome : undefined,
    canWrite,
    start,
    dismiss: () => finish(),
  };
}
