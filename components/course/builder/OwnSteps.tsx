import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { LineNotationId } from '../../../rules-core/entries/records.ts';
import { readForm, removeForm } from '../../exercise/exercise-forms.ts';
import { LoadedMaker } from '../../exercise/LoadedMaker.tsx';
import { Icon } from '../../site/Icon.tsx';
import { addQuietly } from '../add.ts';

const PLACE = 'kurs';

function addNote(): void {
  if (!addQuietly({ title: '', note: '' })) return;
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.builder-steps > :last-child input')?.focus());
}

/** What a trainer writes: a note or an exercise. */
export function OwnSteps({ notation }: { notation: LineNotationId }): JSX.Element {
  const [isOpen, setIsOpen] = useState(() => readForm(PLACE) !== undefined);
  const opener = useRef<HTMLButtonElement>(null);

  /** The next exercise starts with an empty form. */
  function add(address: string): void {
    if (!addQuietly({ address })) return;
    removeForm(PLACE);
    setIsOpen(false);
    requestAnimationFrame(() => opener.current?.focus());
  }

  return (
    <>
      <div class="builder-row">
        <button type="button" class="button" onClick={addNote}>
          <Icon name="plus" /> Notiz
        </button>
        <button type="button" class="button" ref={opener} aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          <Icon name={isOpen ? 'close' : 'plus'} /> Eigene Übung
        </button>
      </div>
      {isOpen && (
        <div class="builder-maker">
          <LoadedMaker place={PLACE} notation={notation} take={{ label: 'Zum Kurs hinzufügen', onTake: add }} />
        </div>
      )}
    </>
  );
}
