import type { FoundRecord } from './found.ts';
import type { RecordNumber } from './queries.ts';

export interface Resolved {
  /** The last record on the way. It has a `fate` if it is deleted, or redirected to one that was not found. */
  found: FoundRecord;
  isRedirected: boolean;
}

/** Where a number leads. A service may answer a redirected number with the old record or with its target. */
export function resolveNumber({ kind, value }: RecordNumber, records: readonly FoundRecord[]): Resolved | undefined {
  const withGnd = (number: string): FoundRecord | undefined =>
    records.find(({ gnd }) => gnd === number) ?? records.find(({ formerNumbers }) => formerNumbers.includes(number));
  const way = new Set<FoundRecord>();
  let next = kind === 'gnd' ? withGnd(value) : records.find(({ idn }) => idn === value);
  while (next && !way.has(next)) {
    way.add(next);
    next = next.target ? withGnd(next.target) : undefined;
  }
  const found = [...way].at(-1);
  return found && { found, isRedirected: found[kind] !== value };
}
