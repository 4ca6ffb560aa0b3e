// An open file and all that the reader has done to it. It changes in place, since a file may have 500,000 rows.
import { ChainIndex, describeBody, type Fix } from '../../../rules-core/entries/checking.ts';
import {
  changedLines,
  type Editable,
  type FileForm,
  type LineChange,
  openEditable,
  type TextStore,
} from '../../../rules-core/entries/files.ts';
import { type Profile, readRecords } from '../../../rules-core/entries/records.ts';
import { advance, type History, redo, startHistory, undo } from '../../editor/history.ts';
import type { StoredRecord } from '../../storage/file-store.ts';
import type { EditedFile, FixedRecord } from '../batch/jobs.ts';
import type { FileReport } from '../batch/report.ts';
import { placeholdersIn, type Row, talliesOf, wordsOf } from '../batch/rows.ts';
import { type Examination, examine, type RecordText } from './examine.ts';
import { Queue } from './queue.ts';

interface RecordState {
  /** As the file is to have it. */
  source: string;
  /** The editor's text, and the way from it to `source`. With a refusal, `source` lags behind. */
  typed?: { text: string; editable: Editable; refusal?: string | undefined } | undefined;
  /** The keys of the findings that are set aside. */
  aside: readonly string[];
}

type States = ReadonlyMap<number, RecordState>;

/** One step of undo. The safe fixes are a step without a record of its own. */
interface Step {
  record?: number;
  before: States;
  after: States;
}

export class FileWork {
  readonly file: File;
  readonly form: FileForm;
  readonly rows: readonly Row[];
  readonly queue: Queue;
  profile: Profile;
  /** Grows with each change, for whatever is derived from the rows. */
  revision = 0;
  /** Present while only a check of the whole file can bring the rows up to date. Each cause gives a new one. */
  dueCheck: { sortsAnew: boolean } | undefined;
  /** Hears which records a step has changed. A new profile is a step without any. */
  onEdit: ((records: number[]) => void) | undefined;

  readonly #sources: TextStore;
  readonly #notify: () => void;
  readonly #states = new Map<number, RecordState>();
  /** The records that have changed since the running check began. */
  readonly #ahead = new Set<number>();
  #history: History<Step> = startHistory({ before: new Map(), after: new Map() });
  #examined: Examination | undefined;

  constructor(file: File, { rows, sources, form }: Required<FileReport>, profile: Profile, notify: () => void) {
    this.file = file;
    this.form = form;
    this.rows = rows;
    this.profile = profile;
    this.queue = new Queue(rows, notify);
    this.#sources = sources;
    this.#notify = notify;
  }

  get canUndo(): boolean {
    return this.#history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.#history.future.length > 0;
  }

  /** Another one after each step, and the same again after its undo. */
  get state(): unknown {
    return this.#history.present;
  }

  /** Whether the safe fixes are what undo would take back. */
  get hasJustFixed(): boolean {
    return this.canUndo && this.#history.present.record === undefined;
  }

  /** The first record whose text the file cannot hold. */
  get unwritable(): number | undefined {
    return [...this.#states].find(([, { typed }]) => typed?.refusal)?.[0];
  }

  get hasEdits(): boolean {
    return this.#states.size > 0;
  }

  /** What the browser is to keep of a record: nothing, if it is as in the file. */
  stored(record: number): StoredRecord | undefined {
    const state = this.#states.get(record);
    if (!state) return undefined;
    const { source, typed, aside } = state;
    const refused = typed?.refusal ? typed.text : undefined;
    return { record, original: this.#original(record), source, refused, aside: [...aside] };
  }

  allStored(): StoredRecord[] {
    return [...this.#states.keys()].flatMap((record) => this.stored(record) ?? []);
  }

  /** Takes up stored edits, without a step of undo. Returns those whose record is not in its place. */
  restore(stored: readonly StoredRecord[]): StoredRecord[] {
    const fits = ({ record, original }: StoredRecord): boolean =>
      record <= this.rows.length && this.#original(record) === original;
    for (const { record, source, refused, aside } of stored.filter(fits)) {
      this.#setState(record, { source, aside });
      if (refused !== undefined) this.#setState(record, this.#typed(record, refused));
      this.#needCheck(true);
    }
    return stored.filter((record) => !fits(record));
  }

  edited(): EditedFile {
    const states = [...this.#states];
    return {
      file: this.file,
      profile: this.profile,
      encoding: this.form.encoding,
      sources: new Map(states.filter(([at]) => this.rows[at - 1]?.isChanged).map(([at, { source }]) => [at, source])),
      aside: new Map(states.filter(([, { aside }]) => aside.length > 0).map(([at, { aside }]) => [at, aside])),
    };
  }

  examine(record: number): Examination {
    if (this.#examined?.record === record) return this.#examined;
    const { across = [] } = this.rows[record - 1] ?? {};
    const textOf = (at: number): RecordText => this.#textOf(at);
    this.#examined = examine(record, { textOf, across, profile: this.profile, asideKeys: this.#stateOf(record).aside });
    return this.#examined;
  }

  changesIn(record: number): LineChange[] {
    if (!this.#states.has(record)) return [];
    return changedLines(this.unedited(record).text, this.#textOf(record).text);
  }

  /** The record as the editor first showed it. */
  unedited(record: number): Editable {
    return openEditable(this.#original(record), this.form);
  }

  type(record: number, text: string, typedAt?: number): void {
    this.#do({ record, after: new Map([[record, this.#typed(record, text)]]) }, typedAt);
  }

  applyFix(record: number, fix: Fix): void {
    const fixed = this.examine(record).fixed(fix);
    this.#do({ record, after: new Map([[fixed.record, this.#typed(fixed.record, fixed.text)]]) });
  }

  /** Takes back all edits of one record. */
  revert(record: number): void {
    this.#do({
      record,
      after: new Map([[record, { source: this.#original(record), aside: this.#stateOf(record).aside }]]),
    });
  }

  setAside(record: number, key: string, isAside: boolean): void {
    const state = this.#stateOf(record);
    const others = state.aside.filter((other) => other !== key);
    this.#do({ record, after: new Map([[record, { ...state, aside: isAside ? [...others, key] : others }]]) });
  }

  applySafeFixes(fixed: readonly FixedRecord[]): void {
    this.#do({
      after: new Map(fixed.map(({ record, source }) => [record, { source, aside: this.#stateOf(record).aside }])),
    });
  }

  undo(): void {
    if (!this.canUndo) return;
    const { record, before } = this.#history.present;
    this.#history = undo(this.#history);
    this.#put(before, record);
  }

  redo(): void {
    if (!this.canRedo) return;
    this.#history = redo(this.#history);
    this.#put(this.#history.present.after, this.#history.present.record);
  }

  setProfile(profile: Profile): void {
    this.profile = profile;
    this.#needCheck(true);
    this.onEdit?.([]);
    this.#changed([]);
  }

  /** What the due check is to read. */
  beginCheck(): EditedFile {
    this.#ahead.clear();
    return this.edited();
  }

  /** Takes the rows that the due check has found. */
  endCheck(rows: readonly Row[]): void {
    const sortsAnew = this.dueCheck?.sortsAnew;
    this.dueCheck = undefined;
    for (const [at, row] of this.rows.entries()) Object.assign(row, rows[at]);
    const unwritable = [...this.#states].filter(([, { typed }]) => typed?.refusal).map(([record]) => record);
    this.#changed([...this.#ahead, ...unwritable]);
    if (sortsAnew) this.queue.sort();
    else this.queue.catchUp();
  }

  #original(record: number): string {
    return this.#sources.at(record - 1);
  }

  #stateOf(record: number): RecordState {
    return this.#states.get(record) ?? { source: this.#original(record), aside: [] };
  }

  #textOf(record: number): RecordText {
    const { source, typed } = this.#stateOf(record);
    const { text, notation } = typed?.editable ?? openEditable(source, this.form);
    return { record, text: typed?.text ?? text, notation, refusal: typed?.refusal };
  }

  #typed(record: number, text: string): RecordState {
    const state = this.#stateOf(record);
    const editable = state.typed?.editable ?? openEditable(state.source, this.form);
    const written = editable.write(text);
    return 'refusal' in written
      ? { ...state, typed: { text, editable, refusal: written.refusal } }
      : { ...state, source: written.text, typed: { text, editable } };
  }

  #do({ record, after }: Omit<Step, 'before'>, typedAt?: number): void {
    const history = this.#history;
    const continues = typedAt !== undefined && typedAt === history.typedAt && record === history.present.record;
    const before = continues ? history.present.before : new Map([...after.keys()].map((at) => [at, this.#stateOf(at)]));
    this.#history = advance(
      continues ? history : { ...history, typedAt: undefined },
      { record, before, after },
      typedAt,
    );
    this.#put(after, record);
  }

  #setState(record: number, state: RecordState): void {
    const { source, typed, aside } = state;
    const isChanged = source !== this.#original(record);
    Object.assign(this.rows[record - 1] ?? {}, { isChanged });
    const isTyped = typed !== undefined && typed.text !== typed.editable.text;
    if (isChanged || isTyped || aside.length > 0) this.#states.set(record, state);
    else this.#states.delete(record);
  }

  /** `shown` is the record in which the step was taken. */
  #put(states: States, shown: number | undefined): void {
    for (const [record, state] of states) {
      const before = this.#stateOf(record).source;
      if (shown === undefined) this.#needCheck(true);
      else if (this.#chainFacts(state.source) !== this.#chainFacts(before)) this.#needCheck(false);
      this.#setState(record, state);
    }
    this.onEdit?.([...states.keys()]);
    if (shown !== undefined) this.queue.show(shown);
    this.#changed(shown === undefined ? [] : new Set([...states.keys(), shown]));
  }

  #chainFacts(source: string): string {
    const bodies = [...readRecords(source, this.form.notation)].map(describeBody);
    return bodies.map((body) => `${body.type} ${body.record.damaged} ${ChainIndex.factsOf(body)}`).join();
  }

  #needCheck(sortsAnew: boolean): void {
    this.dueCheck = { sortsAnew: sortsAnew || (this.dueCheck?.sortsAnew ?? false) };
  }

  /** Brings the rows of these records up to date at once. */
  #changed(records: Iterable<number>): void {
    this.#examined = undefined;
    for (const record of records) {
      const row = this.rows[record - 1];
      if (!row) continue;
      const { text, notation, result, aside } = this.examine(record);
      const { id, name, skipped, excerpt, findings } = result;
      Object.assign(row, {
        id,
        name,
        skipped,
        isExcerpt: excerpt,
        words: wordsOf(name, id),
        tallies: talliesOf(findings),
        aside: aside.length,
        placeholders: placeholdersIn([...readRecords(text, notation)].flatMap(({ fields }) => fields)),
      });
      this.#ahead.add(record);
    }
    this.revision += 1;
    this.#notify();
  }
}
