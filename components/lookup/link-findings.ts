import type { RecordResult } from '../../rules-core/entries/checking.ts';
import {
  checkLinks,
  type FoundRecord,
  type Link,
  linksIn,
  type RecordNumber,
} from '../../rules-core/entries/lookup.ts';
import type { Notation } from '../../rules-core/entries/records.ts';
import { fetchRecords } from './fetch-records.ts';
import { type Lookup, useLookup } from './use-lookup.ts';

/** What came for which numbers. The findings follow from it and the present text, so none is ever out of date. */
export interface FetchedLinks {
  asked: ReadonlySet<string>;
  records: FoundRecord[];
}

export interface LinkLookup extends Omit<Lookup<FetchedLinks>, 'start'> {
  /** Call this only for a press on a control that names the service. */
  start(links: readonly Link[]): void;
}

const keyOf = ({ kind, value }: RecordNumber): string => `${kind} ${value}`;

/** The records that a sheet links to. What is fetched holds for that sheet alone. */
export function useLinkLookup(sheetId: string): LinkLookup {
  const lookup = useLookup<FetchedLinks>(sheetId);
  function start(links: readonly Link[]): void {
    const numbers = links.flatMap(({ number }) => number ?? []);
    lookup.start(async (ask) => ({ asked: new Set(numbers.map(keyOf)), records: await fetchRecords(numbers, ask) }));
  }
  return { ...lookup, start };
}

export function checkedAmong(links: readonly Link[], fetched: FetchedLinks | undefined): Link[] {
  return links.filter(({ number }) => number && fetched?.asked.has(keyOf(number)));
}

/** The text's records with the findings on their links among the others. */
export function withLinkFindings(
  records: readonly RecordResult[],
  { text, notation }: { text: string; notation: Notation },
  fetched: FetchedLinks | undefined,
): readonly RecordResult[] {
  if (!fetched) return records;
  const found = checkLinks(text, notation, checkedAmong(linksIn(text, notation), fetched), fetched.records);
  return records.map((record) => {
    const own = found.filter(({ from }) => from >= record.from && from < record.to);
    return { ...record, findings: [...record.findings, ...own].sort((a, b) => a.from - b.from) };
  });
}
