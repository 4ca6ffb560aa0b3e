// A file from its first check on, with the further checks that edits call for.
import { LIMITS } from '../../../rules-core/entries/files.ts';
import type { Profile } from '../../../rules-core/entries/records.ts';
import { PAUSE_MS } from '../../editor/pause.ts';
import type { StoredRecord } from '../../storage/file-store.ts';
import type { Job } from '../batch/jobs.ts';
import { collect, emptyReport, type FileReport } from '../batch/report.ts';
import { startJob } from '../batch/start-job.ts';
import { FileWork } from './file-work.ts';

interface Listener {
  onChange(): void;
  /** The first check has found records. */
  onReady(file: OpenFile, work: FileWork): void;
}

/** A browser refuses to read a file that has changed on the disk, and the edits would then have no download. */
async function copyOf(file: File): Promise<File> {
  if (file.size > LIMITS.workbenchBytes) return file;
  // What cannot be read gets its message from the check.
  return file.arrayBuffer().then(
    (bytes) => new File([bytes], file.name),
    () => file,
  );
}

export class OpenFile {
  readonly file: File;
  profile: Profile;
  state: 'running' | 'cancelled' | 'ended' = 'running';
  percent = 0;
  records = 0;
  /** Once the first check has ended, if any record was read. */
  work: FileWork | undefined;
  failure: string | undefined;
  /** Why the file is not whole, though it was read. */
  gaps: readonly string[] = [];
  /** Stored edits that are not part of `work`: all until it is there, then those that fit no record. */
  unplaced: readonly StoredRecord[];

  readonly #listener: Listener;
  #stop: (() => void) | undefined;
  #scheduled: FileWork['dueCheck'];

  constructor(file: File, profile: Profile, stored: readonly StoredRecord[], listener: Listener) {
    this.file = file;
    this.profile = profile;
    this.unplaced = stored;
    this.#listener = listener;
  }

  get hasEdits(): boolean {
    return this.unplaced.length > 0 || this.work?.hasEdits === true;
  }

  async read(): Promise<void> {
    const { profile } = this;
    let isStopped = false;
    this.stop();
    this.#stop = (): void => {
      isStopped = true;
    };
    Object.assign(this, { state: 'running', percent: 0, records: 0, failure: undefined });
    this.#listener.onChange();
    const file = await copyOf(this.file);
    if (isStopped) return;
    this.#check({ kind: 'open', file, profile, sources: new Map(), aside: new Map() }, (report, failure) => {
      const { rows, form } = report;
      this.failure = failure;
      if (!form || rows.length === 0) return this.#end();
      const work = new FileWork(file, { ...report, form }, profile, () => this.#changed());
      const unplaced = work.restore(this.unplaced);
      const begin = (): void => {
        Object.assign(this, { work, unplaced, records: rows.length });
        this.#listener.onReady(this, work);
        this.#end();
      };
      if (work.dueCheck) this.#checkAgain(work, begin);
      else begin();
    });
  }

  setProfile(profile: Profile): void {
    this.profile = profile;
    if (this.work) this.work.setProfile(profile);
    else void this.read();
  }

  cancel(): void {
    this.stop();
    this.state = 'cancelled';
    this.#listener.onChange();
  }

  stop(): void {
    this.#stop?.();
  }

  #end(): void {
    this.state = 'ended';
    this.#listener.onChange();
  }

  #check(job: Job, onEnd: (report: FileReport, failure: string | undefined) => void): void {
    const report = emptyReport();
    this.#stop = startJob(job, {
      onOutput: (output) => collect(report, output),
      onProgress: (percent) => {
        if (this.work) return;
        Object.assign(this, { percent, records: report.rows.length });
        this.#listener.onChange();
      },
      onEnd: (failure) => {
        if (report.form) this.gaps = report.gaps;
        onEnd(report, failure);
      },
    });
  }

  #checkAgain(work: FileWork, then?: () => void): void {
    this.#check({ kind: 'check', ...work.beginCheck() }, ({ rows }, failure) => {
      if (failure && rows.length < work.rows.length) this.failure = failure;
      work.endCheck(rows);
      then?.();
    });
  }

  #changed(): void {
    const { work } = this;
    if (work?.dueCheck && work.dueCheck !== this.#scheduled) {
      this.#scheduled = work.dueCheck;
      this.stop();
      const timer = setTimeout(() => this.#checkAgain(work), work.dueCheck.sortsAnew ? 0 : PAUSE_MS);
      this.#stop = (): void => clearTimeout(timer);
    }
    this.#listener.onChange();
  }
}
