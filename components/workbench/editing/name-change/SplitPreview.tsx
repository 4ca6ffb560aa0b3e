import type { JSX } from 'preact';
import { changedLines } from '../../../../rules-core/entries/files.ts';
import type { NameChange } from '../../../../rules-core/entries/name-change.ts';
import { type Notation, readRecords } from '../../../../rules-core/entries/records.ts';
import { LEVELS } from '../../../new-record/levels.ts';
import { Changes } from '../../Changes.tsx';

interface Props {
  before: string;
  notation: Notation;
  /** The old record's place in the text. */
  record: number;
  change: NameChange;
  /** An excerpt has none. */
  level: string | undefined;
  onLevel(level: string): void;
  onWithout(keys: string[]): void;
}

function recordTexts(text: string, notation: Notation): string[] {
  return Array.from(readRecords(text, notation), ({ from, to }) => text.slice(from, to));
}

/** What a split does to the old record, and the new one with the fields that it takes over. */
export function SplitPreview({ before, notation, record, change, level, onLevel, onWithout }: Props): JSX.Element {
  const { inherited } = change;
  const [closed = '', created] = recordTexts(change.text, notation).slice(record);
  const toggle = (toggled: string): void =>
    onWithout(inherited.filter(({ key, isTaken }) => isTaken === (key === toggled)).map(({ key }) => key));
  return (
    <section aria-label="Vorschau">
      <h3>Im bisherigen Datensatz</h3>
      <Changes changes={changedLines(recordTexts(before, notation)[record] ?? '', closed)} />
      <h3>Der neue Datensatz</h3>
      <div class="name-change-new">
        <pre translate={false}>{created}</pre>
        <div>
          {inherited.length > 0 && (
            <fieldset class="choices">
              <legend>Unser Vorschlag: Er übernimmt</legend>
              {inherited.map(({ key, label, value, isTaken }) => (
                <label key={key}>
                  <input type="checkbox" checked={isTaken} onChange={() => toggle(key)} />
                  <span>
                    <span class="muted">{label}:</span> {value}
                  </span>
                </label>
              ))}
            </fieldset>
          )}
          {level !== undefined && (
            <label class="field">
              Level Ihrer Einrichtung
              <select value={level} onChange={({ currentTarget }) => onLevel(currentTarget.value)}>
                <option value="">Noch offen</option>
                {LEVELS.map(([code, label]) => (
                  <option key={code} value={code}>
                    {label}
                  </option>
                ))}
              </select>
            </label>
          )}
        </div>
      </div>
    </section>
  );
}
