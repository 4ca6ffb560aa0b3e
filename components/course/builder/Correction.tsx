// Correcting an own exercise in its place in the course.
import type { JSX } from 'preact';
import { changeForm, readForm, removeForm, useStoredForm } from '../../exercise/exercise-forms.ts';
import { exerciseKey } from '../../exercise/exercise-link.ts';
import { LoadedMaker } from '../../exercise/LoadedMaker.tsx';
import { showStatus } from '../../site/clipboard.ts';
import { Icon } from '../../site/Icon.tsx';
import { quoted } from '../../site/quoted.ts';
import type { Content } from '../content.ts';
import { replaceAddress } from '../drafts.ts';
import { noteRemoval } from './removals.ts';

interface Props {
  address: string;
  content: Extract<Content, { kind: 'exercise' }>;
}

export function Correction({ address, content: { title, exercise } }: Props): JSX.Element {
  const place = exerciseKey(address);
  const isOpen = useStoredForm(place) !== undefined;
  const { task, start, solution, hints, profile, notation } = exercise;
  const form = { title: exercise.title ?? '', task, start, solution, hints: hints.join('\n'), profile, notation };

  function cancel(): void {
    const isChanged = Object.entries(form).some(([name, value]) => Reflect.get(readForm(place) ?? {}, name) !== value);
    const undo = removeForm(place);
    if (isChanged) noteRemoval({ message: `Ihre Änderungen an ${quoted(title)} sind verworfen.`, undo });
  }

  function replace(corrected: string): void {
    const undo = replaceAddress(address, corrected);
    if (!undo) return void showStatus('Genau diese Übung steht schon an anderer Stelle im Kurs');
    removeForm(place);
    noteRemoval({ message: `${quoted(title)} ist durch die neue Fassung ersetzt.`, undo });
  }

  return (
    <>
      <button
        type="button"
        class="button small"
        aria-expanded={isOpen}
        aria-label={`${isOpen ? 'Änderungen verwerfen' : 'Bearbeiten'}: ${title}`}
        onClick={isOpen ? cancel : () => changeForm(place, form)}
      >
        <Icon name={isOpen ? 'close' : 'fix'} /> {isOpen ? 'Änderungen verwerfen' : 'Bearbeiten'}
      </button>
      {isOpen && (
        <div class="builder-maker">
          <LoadedMaker {...{ place, notation }} take={{ label: 'Im Kurs ersetzen', onTake: replace }} isCorrection />
        </div>
      )}
    </>
  );
}
