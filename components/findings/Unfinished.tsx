// What a verdict in the workbench leaves open.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { RecordResult } from '../../rules-core/entries/checking.ts';
import { missingFields, openQuestions } from '../../rules-core/entries/finishing.ts';
import type { Notation, Profile, TextEdit } from '../../rules-core/entries/records.ts';
import { todayHref } from '../site/addresses.ts';
import { Icon } from '../site/Icon.tsx';
import { institutionStore } from '../storage/institution.ts';
import './unfinished.css';

interface Props {
  text: string;
  notation: Notation;
  profile: Profile;
  records: readonly RecordResult[];
}

const MOST_RECORDS = 10;
const inWords = (parts: string[]): string => new Intl.ListFormat('de').format(parts);

function whichAreExcerpts(records: readonly RecordResult[]): string {
  const places = records.flatMap(({ excerpt }, at) => (excerpt ? `${at + 1}.` : []));
  if (records.length === 1) return 'Das ist ein Auszug.';
  if (places.length === records.length) return 'Das sind Auszüge.';
  if (places.length > MOST_RECORDS) return `${places.length} Datensätze sind Auszüge.`;
  return `Der ${inWords(places)} Datensatz ${places.length > 1 ? 'sind Auszüge' : 'ist ein Auszug'}.`;
}

/** Names the fields that excerpts lack. `onAdd` takes the edits that add them. */
export function ExcerptNote(props: Props & { onAdd(edits: TextEdit[]): void }): JSX.Element | null {
  const { text, notation, profile, records, onAdd } = props;
  const [institution, setInstitution] = useState(() => institutionStore.get());
  useLayoutEffect(() => institutionStore.watch(() => setInstitution(institutionStore.get())), []);
  const excerpts = records.filter(({ excerpt }) => excerpt);
  if (excerpts.length === 0) return null;
  const { fields, edits } = missingFields(text, notation, excerpts, { profile, ...institution });
  if (fields.length === 0) return null;
  return (
    <div class="notice excerpt-note" data-excerpt>
      <p>
        <strong>{whichAreExcerpts(records)}</strong> Ein ganzer Datensatz braucht noch{' '}
        {inWords(fields.map(({ label, tag }) => `${label} (${tag})`))}.
      </p>
      <p class="finding-actions no-print">
        {edits.length > 0 && (
          <button type="button" class="button small" onClick={() => onAdd(edits)}>
            <Icon name="plus" />
            Fehlende Felder einfügen
          </button>
        )}
        <a href={todayHref('datensatz', 'pflichtfelder')}>Zur heutigen Regel</a>
      </p>
    </div>
  );
}

/** Under a clean verdict: what the checker cannot know. */
export function OpenQuestions({ text, notation, profile, records }: Props): JSX.Element | null {
  const isClean = records.every(({ findings }) => findings.length === 0);
  const asked = useMemo(
    () => (isClean ? openQuestions(text, notation, profile) : []),
    [isClean, text, notation, profile],
  );
  if (asked.length === 0) return null;
  return (
    <details class="open-questions" data-open-questions>
      <summary>Was nur Sie prüfen können</summary>
      {asked.slice(0, MOST_RECORDS).map(({ name, questions }, at) => (
        <div key={at}>
          {records.length > 1 && <strong>{name}</strong>}
          <ul>
            {questions.map(({ text: question, page, anchor }) => (
              <li key={anchor}>
                {question} <a href={todayHref(page, anchor)}>Zur Regel</a>
              </li>
            ))}
          </ul>
        </div>
      ))}
      {asked.length > MOST_RECORDS && <p class="muted">Die Liste gilt den ersten {MOST_RECORDS} Datensätzen.</p>}
    </details>
  );
}
