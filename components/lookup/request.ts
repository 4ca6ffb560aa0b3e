// The one place where the site asks another host.
import { type FoundRecord, readSruAnswer } from '../../rules-core/entries/lookup.ts';

export interface Hits {
  records: FoundRecord[];
  total: number;
}

/** Asks one query. `first` counts from 1. */
export type Ask = (query: string, range: { first: number; count: number }) => Promise<Hits>;

/** Its message is for the reader. */
export class LookupFailure extends Error {}

const PATIENCE_SECONDS = 15;
const MOST_MEGABYTES = 5;

const TOO_LATE = `Nach ${PATIENCE_SECONDS} Sekunden war noch keine Antwort da.`;
const TOO_LARGE = `Die Antwort ist größer als ${MOST_MEGABYTES} MB und wurde nicht gelesen.`;
const BLOCKED = 'Die Anfrage kam nicht durch. Vielleicht sind Sie offline, oder Ihr Netz oder Browser sperrt sie.';

async function textOf({ body }: Response): Promise<string> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let [text, bytes] = ['', 0];
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    bytes += part.value.length;
    if (bytes > MOST_MEGABYTES * 1e6) throw new LookupFailure(TOO_LARGE);
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}

async function download(url: URL, cancelled: AbortSignal): Promise<string> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, PATIENCE_SECONDS * 1000);
  cancelled.throwIfAborted();
  cancelled.addEventListener('abort', abort);
  try {
    // No header of our own, since the service may not answer a preflight; and no word of the page that asks.
    const response = await fetch(url, { signal: stop.signal, credentials: 'omit', referrerPolicy: 'no-referrer' });
    if (!response.ok) throw new LookupFailure(`Der Dienst hat die Anfrage abgelehnt (HTTP ${response.status}).`);
    return await textOf(response);
  } catch (error) {
    if (error instanceof LookupFailure) throw error;
    throw new LookupFailure(stop.signal.aborted ? TOO_LATE : BLOCKED);
  } finally {
    clearTimeout(timer);
    cancelled.removeEventListener('abort', abort);
    abort();
  }
}

let lastRequest: Promise<unknown> = Promise.resolve();

/** The service's limits are not known, so a page sends its requests one after the other. */
export function askerOf(service: string, cancelled: AbortSignal): Ask {
  return async (query, { first, count }) => {
    const url = new URL(service);
    const settings = { version: '1.1', operation: 'searchRetrieve', recordSchema: 'MARC21-xml', query };
    for (const [name, value] of Object.entries({ ...settings, maximumRecords: count, startRecord: first }))
      url.searchParams.set(name, String(value));
    url.search = url.search.replaceAll('+', '%20');
    const request = lastRequest.then(() => download(url, cancelled));
    lastRequest = request.catch(() => undefined);
    const answer = readSruAnswer(await request);
    if ('failure' in answer) throw new LookupFailure(answer.failure);
    return answer;
  };
}
