// The workbench's one file: which it is, how the next one takes its place, and that the browser keeps it.

import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import type { Profile } from '../../../rules-core/entries/records.ts';
import { FileStore, type StoredRecord, type StoredView } from '../../storage/file-store.ts';
import { startWorker } from '../batch/start-job.ts';
import { useWindowEvent } from '../use-window-event.ts';
import type { FileWork } from './file-work.ts';
import { OpenFile } from './open-file.ts';

export class FileTab {
  open: OpenFile | undefined;
  /** A further file. It replaces the open one only once it has been read, and edits only after a question. */
  next: OpenFile | undefined;
  /** Not set until the reader or the stored view has chosen a tab. */
  isInFront: boolean | undefined;
  /** The reader is being asked whether the edits may go. */
  isClosing = false;
  readonly store: FileStore;

  readonly #redraw: () => void;
  #loaded: Promise<unknown> | undefined;
  #notedView = '';

  constructor(redraw: () => void) {
    this.#redraw = redraw;
    this.store = new FileStore(redraw);
  }

  /** Whether a reload would bring back all that is open. */
  get isSaved(): boolean {
    return this.store.isSaved && !(this.open?.work && this.open.unplaced.length > 0);
  }

  /** Opens what is stored, in place of what is open. */
  restore(): void {
    this.#loaded = this.store.load().then((stored) => {
      if (!stored) return this.#show(undefined);
      const { file, profile, records, view } = stored;
      this.isInFront ??= view.isInFront;
      const onReady = (open: OpenFile, work: FileWork): void => {
        if (work.rows[view.record - 1]) work.queue.show(view.record);
        // Until the reader has seen to the edits that fit no record, what is stored stays as it is.
        if (open.unplaced.length > 0) return;
        if (open.profile === profile) this.#follow(work);
        else this.saveAll();
      };
      this.#show(this.#read(file, profile, records, onReady));
    });
  }

  async start(file: File, profile: Profile): Promise<void> {
    await this.#loaded;
    this.dropNext();
    this.isInFront = true;
    const read = this.#read(file, profile, [], () => {
      if (read === this.open) this.saveAll();
      else if (!this.open?.hasEdits) this.takeNext();
    });
    if (this.open?.work || this.open?.hasEdits) this.next = read;
    else this.#show(read);
  }

  takeNext(): void {
    if (!this.next) return;
    this.#show(this.next);
    this.next = undefined;
    this.saveAll();
  }

  dropNext(): void {
    this.next?.stop();
    this.next = undefined;
    this.#redraw();
  }

  requestClose(): void {
    if (!this.open?.hasEdits) this.close();
    this.isClosing = this.open !== undefined;
    this.#redraw();
  }

  endQuestion(): void {
    this.isClosing = false;
    this.dropNext();
  }

  /** Deletes the file and the work on it from the browser too. */
  close(): void {
    this.endQuestion();
    this.#show(undefined);
    void this.store.replace(undefined);
  }

  bringToFront(isInFront: boolean): void {
    this.isInFront = isInFront;
    this.#changed();
  }

  /** Stores what is open in place of what is stored. `force` goes over another window's work, or damaged work. */
  saveAll({ force = false } = {}): void {
    const { open } = this;
    const work = open?.work;
    if (work) {
      open.unplaced = [];
      this.#follow(work);
    }
    const stored = work && { file: work.file, profile: work.profile, records: work.allStored(), view: this.#view() };
    void this.store.replace(stored, { force });
    this.#redraw();
  }

  #read(file: File, profile: Profile, stored: StoredRecord[], onReady: (o: OpenFile, w: FileWork) => void): OpenFile {
    const read = new OpenFile(file, profile, stored, { onChange: () => this.#changed(), onReady });
    void read.read();
    return read;
  }

  #show(file: OpenFile | undefined): void {
    this.open?.stop();
    this.open = file;
    this.#redraw();
  }

  #follow(work: FileWork): void {
    work.onEdit = (records): void =>
      void this.store.update(work.profile, new Map(records.map((record) => [record, work.stored(record)])));
  }

  #view(): StoredView {
    return { record: this.open?.work?.queue.current ?? 1, isInFront: this.isInFront ?? false };
  }

  #changed(): void {
    const view = JSON.stringify(this.#view());
    if (this.open?.work && view !== this.#notedView) {
      this.#notedView = view;
      this.store.noteView(this.#view());
    }
    this.#redraw();
  }
}

export function useFileTab(): FileTab {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const [tab] = useState(() => new FileTab(redraw));
  useLayoutEffect(() => {
    startWorker();
    tab.restore();
    return tab.store.watch();
  }, []);
  useWindowEvent('beforeunload', (event) => !tab.isSaved && tab.open?.hasEdits && event.preventDefault());
  return tab;
}
