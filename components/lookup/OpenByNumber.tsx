import type { JSX } from 'preact';
import { type FoundRecord, resolveNumber, type TypedNumber } from '../../rules-core/entries/lookup.ts';
import { Failure, LookupButton, MarcXmlLink, Progress } from './controls.tsx';
import { fetchRecords } from './fetch-records.ts';
import { type Ask, LookupFailure } from './request.ts';
import { SERVICE_NAME } from './service.ts';
import { useLookup } from './use-lookup.ts';
import { wrongCheckDigit } from './wording.ts';

interface Props {
  typed: TypedNumber;
  /** `asked` is not the record's number where that was redirected. */
  onOpen(found: FoundRecord, asked: string): void;
}

async function fetchRecord(value: string, ask: Ask): Promise<FoundRecord> {
  const number = { kind: 'gnd', value } as const;
  const resolved = resolveNumber(number, await fetchRecords([number], ask));
  if (!resolved) throw new LookupFailure(`Zur GND-Nummer ${value} kam kein Datensatz.`);
  return resolved.found;
}

/** Offers to load the record whose number the reader has pasted. */
export function OpenByNumber({ typed: { number, isValid }, onOpen }: Props): JSX.Element {
  const { isBusy, failure, start } = useLookup<FoundRecord>(number);
  if (!isValid) return <p class="notice tone-error">{wrongCheckDigit(number)}</p>;
  const load = (): void =>
    start(
      (ask) => fetchRecord(number, ask),
      (found) => onOpen(found, number),
    );
  return (
    <div class="lookup">
      <p>
        <strong>{number}</strong> ist eine GND-Nummer. Der Datensatz öffnet sich in einem eigenen Reiter.
      </p>
      <p class="lookup-row">
        <LookupButton look="primary" isBusy={isBusy} run={load}>
          Datensatz von {SERVICE_NAME} laden
        </LookupButton>
        <span class="lookup-note">Gesendet wird nur die Nummer.</span>
      </p>
      <Progress isBusy={isBusy} />
      {failure && (
        <Failure message={failure}>
          <p>
            Sie können das <MarcXmlLink number={number} /> und mit „Datei prüfen“ öffnen.
          </p>
        </Failure>
      )}
    </div>
  );
}
