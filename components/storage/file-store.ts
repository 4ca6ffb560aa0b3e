// The workbench's file and the work on it, in IndexedDB. Each changed record has an entry of its own, so that a key
// writes one record. Browsers hold this for ever: a change needs a new version and a reader for this one.
import { createStore, entries, get, promisifyRequest, set } from 'idb-keyval';
import * as v from 'valibot';
import { PROFILES, type Profile } from '../../rules-core/entries/records.ts';

const DATABASE = 'gnd-regeln:datei:v1';

const RecordSchema = v.object({
  /** Its place in the file, from 1. */
  record: v.pipe(v.number(), v.integer(), v.minValue(1)),
  /** Proves that place to a release that reads the file differently. */
  original: v.string(),
  source: v.string(),
  /** The editor's text, where the file cannot hold it. */
  refused: v.optional(v.string()),
  aside: v.array(v.string()),
});
const ViewSchema = v.object({ record: v.number(), isInFront: v.boolean() });
const EntriesSchema = v.object({
  /** New with each write. A window writes only over the revision that it knows. */
  revision: v.string(),
  file: v.object({ name: v.string(), bytes: v.blob() }),
  profile: v.picklist(PROFILES),
  view: v.fallback(ViewSchema, { record: 1, isInFront: true }),
});

export type StoredRecord = v.InferOutput<typeof RecordSchema>;
export type StoredView = v.InferOutput<typeof ViewSchema>;

export interface StoredWork {
  file: File;
  profile: Profile;
  view: StoredView;
  records: StoredRecord[];
}

/** `refused`: storage is blocked or full. `outdated`: another window has written. */
export type StorageProblem = 'refused' | 'outdated' | 'unreadable';

export class FileStore {
  /** While there is one, edits are not stored. */
  problem: StorageProblem | undefined;

  readonly #database = createStore(DATABASE, 'work');
  readonly #notify: () => void;
  #otherWindows: BroadcastChannel | undefined;
  #revision: unknown;
  #pending = 0;
  #waiting: Map<IDBValidKey, unknown> | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(notify: () => void) {
    this.#notify = notify;
  }

  get isSaved(): boolean {
    return this.#pending === 0 && !this.problem;
  }

  /** Hears of other windows' writes until the returned function is called. */
  watch(): () => void {
    const channel = new BroadcastChannel(DATABASE);
    this.#otherWindows = channel;
    const compare = (): void =>
      void this.#inTurn(async () => {
        if ((await get('revision', this.#database)) !== this.#revision) this.problem = 'outdated';
      });
    channel.onmessage = compare;
    // A page that comes back from the browser's cache may have missed a message.
    const onShow = ({ persisted }: PageTransitionEvent): unknown => persisted && compare();
    addEventListener('pageshow', onShow);
    return () => {
      removeEventListener('pageshow', onShow);
      this.#otherWindows = undefined;
      channel.close();
    };
  }

  load(): Promise<StoredWork | undefined> {
    this.#waiting = undefined;
    return this.#inTurn(async () => {
      const all = await entries(this.#database);
      const named = v.safeParse(EntriesSchema, Object.fromEntries(all.filter(([key]) => typeof key === 'string')));
      const numbered = all.flatMap(([key, value]) => (typeof key === 'number' ? [value] : []));
      const records = v.safeParse(v.array(RecordSchema), numbered);
      this.#revision = undefined;
      this.problem = all.some(([key]) => key !== 'view') ? 'unreadable' : undefined;
      if (!named.success || !records.success) return undefined;
      const { revision, file, profile, view } = named.output;
      this.#revision = revision;
      this.problem = undefined;
      return { file: new File([file.bytes], file.name), profile, view, records: records.output };
    });
  }

  /** Stores other work, or deletes what is stored. Only `force` replaces what this window has not read. */
  replace(work: StoredWork | undefined, { force = false } = {}): Promise<void> {
    this.#waiting = undefined;
    const change = (store: IDBObjectStore): void => {
      store.clear();
      if (!work) return;
      store.put({ name: work.file.name, bytes: work.file }, 'file');
      store.put(work.profile, 'profile');
      store.put(work.view, 'view');
      for (const record of work.records) store.put(record, record.record);
    };
    return this.#inTurn(async () => {
      if (this.problem === 'unreadable' && !force) return;
      const mayWrite = (found: unknown): boolean => force || found === undefined || found === this.#revision;
      await this.#write(mayWrite, change, work && newRevision());
    });
  }

  /** A number without a record stands for one that is as in the file again. */
  update(profile: Profile, records: ReadonlyMap<number, StoredRecord | undefined>): Promise<void> {
    // Keys that come during a write share the next one.
    this.#waiting ??= new Map();
    const waiting = this.#waiting;
    for (const [number, record] of records) waiting.set(number, record);
    waiting.set('profile', profile);
    const change = (store: IDBObjectStore): void => {
      for (const [key, value] of waiting) {
        if (value) store.put(value, key);
        else store.delete(key);
      }
      waiting.clear();
    };
    return this.#inTurn(async () => {
      if (!this.problem && waiting.size > 0)
        await this.#write((found) => found === this.#revision, change, newRevision());
    });
  }

  /** Looking at a record is no change of the work, so it needs no revision and may fail. */
  noteView(view: StoredView): void {
    const note = async (): Promise<unknown> => this.problem ?? set('view', view, this.#database);
    this.#last = this.#last.then(note).catch(() => undefined);
  }

  /** One transaction, so that no other window comes between the look at the revision and the change. */
  async #write(
    mayWrite: (found: unknown) => boolean,
    change: (store: IDBObjectStore) => void,
    revision: string | undefined,
  ): Promise<void> {
    const isWritten = await this.#database('readwrite', async (store) => {
      if (!mayWrite(await promisifyRequest(store.get('revision')))) return false;
      try {
        change(store);
        if (revision) store.put(revision, 'revision');
      } catch (error) {
        store.transaction.abort();
        throw error;
      }
      await promisifyRequest(store.transaction);
      return true;
    });
    this.problem = isWritten ? undefined : 'outdated';
    if (!isWritten) return;
    this.#revision = revision;
    this.#otherWindows?.postMessage(revision);
  }

  #inTurn<T>(task: () => Promise<T>): Promise<T | undefined> {
    this.#pending += 1;
    const done = this.#last
      .then(task)
      .catch(() => {
        this.problem = 'refused';
        return undefined;
      })
      .finally(() => {
        this.#pending -= 1;
        this.#notify();
      });
    this.#last = done;
    return done;
  }
}

/** `randomUUID` is missing on a site without HTTPS. */
function newRevision(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}
