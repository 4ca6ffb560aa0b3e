import type { JSX } from 'preact';
import { typedNumber } from '../../rules-core/entries/lookup.ts';
import { numberHref } from '../lookup/number-link.ts';
import { SERVICE_NAME, SERVICE_URL } from '../lookup/service.ts';
import { wrongCheckDigit } from '../lookup/wording.ts';

/** For a query that is a GND number: the way to its record. */
export function NumberOffer({ query }: { query: string }): JSX.Element | null {
  const typed = SERVICE_URL ? typedNumber(query) : undefined;
  if (!typed) return null;
  if (!typed.isValid) return <p class="notice tone-error">{wrongCheckDigit(typed.number)}</p>;
  return (
    <p class="notice tone-info">
      <a href={numberHref(typed.number)}>Datensatz {typed.number} in der Werkbank öffnen</a>. Dort laden Sie ihn{' '}
      {`von ${SERVICE_NAME}`} und prüfen ihn.
    </p>
  );
}
