import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import {
  type FoundRecord,
  lobidSearchUrl,
  nameQuery,
  type RecordType,
  recordUrl,
  searchWords,
} from '../../rules-core/entries/lookup.ts';
import { germanNumber, quote } from '../../rules-core/entries/records.ts';
import { Failure, LookupButton, Outside, Progress } from './controls.tsx';
import type { Ask, Hits } from './request.ts';
import { SERVICE_NAME, SERVICE_URL } from './service.ts';
import { useLookup } from './use-lookup.ts';

interface Props {
  /** All that is sent. */
  name: string;
  types: readonly RecordType[];
  /** The word on the button of each hit. */
  choice: string;
  onChoose(found: FoundRecord): void;
  /** The reader has just pressed a control that names the service, so the search starts at once. */
  wasAskedFor?: boolean;
}

const HITS_AT_ONCE = 10;

function summary({ records, total }: Hits, name: string): string {
  if (total === 0) return `Kein Treffer für ${quote(name)}. Versuchen Sie es auch mit weniger Wörtern.`;
  const more = total - records.length;
  if (more === 0) return `${germanNumber(total)} Treffer.`;
  const rest = `${germanNumber(more)} ${more > 1 ? 'weitere' : 'weiteren'}`;
  return `${records.length} von ${germanNumber(total)} Treffern; es gibt ${rest}.`;
}

function Hit({ found, choice, onChoose }: Pick<Props, 'choice' | 'onChoose'> & { found: FoundRecord }): JSX.Element {
  const { name, details, gnd, fate } = found;
  return (
    <li data-hit={gnd}>
      <p>
        <strong>{name}</strong>
        <span class="lookup-note">
          {[...details, ...(fate ? [fate] : [])].map((detail) => `${detail} · `)}
          <Outside href={recordUrl(gnd)}>{gnd}</Outside>
        </span>
      </p>
      {!fate && (
        <button type="button" class="button small" aria-label={`${choice}: ${name}`} onClick={() => onChoose(found)}>
          {choice}
        </button>
      )}
    </li>
  );
}

function Search({ name, types, wasAskedFor, ...choosing }: Props): JSX.Element {
  const query = nameQuery(name, types);
  const { result, isBusy, failure, start } = useLookup<Hits>(query);
  const canAsk = searchWords(name).length > 0;

  async function hitsAfter(known: readonly FoundRecord[], ask: Ask): Promise<Hits> {
    const { records, total } = await ask(query, { first: known.length + 1, count: HITS_AT_ONCE });
    return { records: [...known, ...records], total: Math.max(total, known.length + records.length) };
  }
  const search = (known: readonly FoundRecord[]): void => start((ask) => hitsAfter(known, ask));
  useLayoutEffect(() => {
    if (wasAskedFor && canAsk) search([]);
  }, []);

  return (
    <div class="lookup no-print">
      <p class="lookup-row">
        <LookupButton isBusy={isBusy} run={canAsk && (() => search([]))}>
          Bei {SERVICE_NAME} suchen
        </LookupButton>
        <span class="lookup-note">Gesendet wird nur dieser Name.</span>
      </p>
      <Progress isBusy={isBusy}>{result && summary(result, name)}</Progress>
      {result && result.records.length > 0 && (
        <ul class="lookup-hits">
          {result.records.map((found, at) => (
            <Hit key={at} found={found} {...choosing} />
          ))}
        </ul>
      )}
      {result && result.records.length < result.total && (
        <LookupButton look="small" isBusy={isBusy} run={() => search(result.records)}>
          Weitere Treffer von {SERVICE_NAME} holen
        </LookupButton>
      )}
      {failure && (
        <Failure message={failure}>
          <p>
            <Outside href={lobidSearchUrl(name, types)}>Dieselbe Suche bei lobid öffnen</Outside>
          </p>
        </Failure>
      )}
    </div>
  );
}

/** Searches the GND for a name. A site without the look-up shows nothing. */
export function NameSearch(props: Props): JSX.Element | null {
  return SERVICE_URL ? <Search {...props} /> : null;
}
