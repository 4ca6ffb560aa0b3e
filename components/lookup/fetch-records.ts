import { type FoundRecord, numberQuery, type RecordNumber, resolveNumber } from '../../rules-core/entries/lookup.ts';
import { type Ask, LookupFailure } from './request.ts';

/** As many as others are known to put into one query. */
const NUMBERS_A_QUERY = 25;
const RECORDS_AN_ANSWER = 100;
const MOST_REDIRECTS = 3;

async function fetchOnce(numbers: readonly RecordNumber[], ask: Ask): Promise<FoundRecord[]> {
  const distinct = [...new Map(numbers.map((number) => [number.kind + number.value, number])).values()];
  const found: FoundRecord[] = [];
  for (let at = 0; at < distinct.length; at += NUMBERS_A_QUERY) {
    const query = numberQuery(distinct.slice(at, at + NUMBERS_A_QUERY));
    const { records, total } = await ask(query, { first: 1, count: RECORDS_AN_ANSWER });
    if (records.length < total) throw new LookupFailure('Die Antwort enthält nicht alle Treffer, die sie ankündigt.');
    found.push(...records);
  }
  return found;
}

/** The records with these numbers, and those to which they are redirected. */
export async function fetchRecords(numbers: readonly RecordNumber[], ask: Ask): Promise<FoundRecord[]> {
  const found = await fetchOnce(numbers, ask);
  let newest = [...found];
  for (let round = 0; round < MOST_REDIRECTS && newest.length > 0; round += 1) {
    const targets = newest.flatMap(({ target }): RecordNumber[] => (target ? [{ kind: 'gnd', value: target }] : []));
    newest = await fetchOnce(
      targets.filter((target) => !resolveNumber(target, found)),
      ask,
    );
    found.push(...newest);
  }
  return found;
}
