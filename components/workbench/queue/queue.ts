// The order in which the records are worked through. It holds still during the work: a mended record keeps its place.
import { SEVERITIES } from '../../../rules-core/entries/records.ts';
import { countsOf, isOpen, type Row } from '../batch/rows.ts';
import { type Filter, filterRows, TO_DO } from './filter.ts';

/** By errors, then warnings, then hints; among equals as in the file. */
function worstFirst(rows: readonly Row[]): Row[] {
  const found = rows.filter(({ tallies }) => tallies.length > 0).map((row) => ({ row, counts: countsOf(row.tallies) }));
  found.sort((a, b) => SEVERITIES.reduce((order, severity) => order || b.counts[severity] - a.counts[severity], 0));
  return [...found.map(({ row }) => row), ...rows.filter(({ tallies }) => tallies.length === 0)];
}

export class Queue {
  filter: Filter;
  listed: readonly Row[] = [];
  /** The number of the record in the editor. A filter that lists nothing leaves it there. */
  current = 1;

  readonly #rows: readonly Row[];
  readonly #notify: () => void;
  #isWidened = false;

  constructor(rows: readonly Row[], notify: () => void) {
    this.#rows = rows;
    this.#notify = notify;
    this.filter = rows.some(isOpen) ? TO_DO : { ...TO_DO, kind: 'all' };
    this.sort();
  }

  get index(): number {
    return this.listed.findIndex(({ record }) => record === this.current);
  }

  get previous(): Row | undefined {
    return this.listed[this.index - 1];
  }

  /** After the last record comes the first that is still open. */
  get next(): Row | undefined {
    return this.listed[this.index + 1] ?? this.listed.find((row) => isOpen(row) && row.record !== this.current);
  }

  show(record: number): void {
    this.current = record;
    this.#notify();
  }

  setFilter(part: Partial<Filter>): void {
    this.filter = { ...this.filter, ...part };
    this.sort();
  }

  /** Whoever looks for one record does not know whether it has findings, so a search widens the list while it lasts. */
  search(text: string): void {
    const { kind, text: before } = this.filter;
    if (before === '') this.#isWidened = kind === 'found';
    const follows = this.#isWidened && (before === '' || kind === 'all');
    this.setFilter({ text, kind: follows ? (text === '' ? 'found' : 'all') : kind });
  }

  /** Starts again at the top, unless the current record is listed and still has findings. */
  sort(): void {
    const isWorkedOn = this.listed.length > 0 && this.#rows[this.current - 1]?.tallies.length !== 0;
    this.listed = worstFirst(filterRows(this.#rows, this.filter));
    this.show(isWorkedOn && this.index >= 0 ? this.current : (this.listed[0]?.record ?? this.current));
  }

  catchUp(): void {
    this.listed = [...new Set([...this.listed, ...filterRows(this.#rows, this.filter)])];
    this.#notify();
  }
}
