import type { JSX } from 'preact';
import { OWN_EXERCISE_PAGE } from '../course/step-address.ts';
import { sharedExerciseHref } from '../site/addresses.ts';
import { copyText } from '../site/clipboard.ts';
import { Icon } from '../site/Icon.tsx';
import type { Made } from './make-exercise.ts';

/** The button that takes the proved exercise for a course, in place of its link. */
export interface Take {
  label: string;
  onTake(address: string): void;
}

export function MakerOutcome({ made, take }: { made: Made; take: Take | undefined }): JSX.Element {
  const list = (messages: readonly string[]): JSX.Element => (
    <ul>
      {messages.map((message, index) => (
        <li key={index}>{message}</li>
      ))}
    </ul>
  );
  if (made.status === 'refused') {
    return (
      <div class="notice tone-error">
        <p>
          <strong>So lässt sich die Übung noch nicht teilen.</strong>
        </p>
        {list(made.problems)}
      </div>
    );
  }
  const address = new URL(sharedExerciseHref(made.fragment), location.href).href;
  const step = `${OWN_EXERCISE_PAGE}#${made.fragment}`;
  return (
    <div class="notice tone-ok">
      <p>
        <strong>Die Übung ist geprüft:</strong> Die Lösung besteht in {made.onlyIn ?? 'allen vier Notationen'}, der
        Ausgangstext nicht.
        {made.onlyIn &&
          ` Nicht jede Notation zeigt den Unterschied; die Übung wird deshalb immer in ${made.onlyIn} gestellt.`}
        {!take && ' Der Link enthält die ganze Übung samt Lösung; bewahren Sie ihn auf.'}
      </p>
      {made.warnings.length > 0 && (
        <p>Zu Ihrer Lösung gibt es Warnungen. Sie werden den Lernenden nicht angerechnet:</p>
      )}
      {made.warnings.length > 0 && list(made.warnings)}
      <p class="exercise-maker-link">
        {take ? (
          <button type="button" class="button primary" onClick={() => take.onTake(step)}>
            <Icon name="check" /> {take.label}
          </button>
        ) : (
          <>
            <input
              readOnly
              value={address}
              aria-label="Link zur Übung"
              onFocus={(event) => event.currentTarget.select()}
            />
            <button type="button" class="button" onClick={() => copyText('Link zur Übung', address)}>
              <Icon name="copy" /> Link kopieren
            </button>
            <button type="button" class="button" data-add-to-course={step}>
              <Icon name="plus" /> Zum Kurs hinzufügen
            </button>
          </>
        )}
        <a class="button" href={address} target="_blank" rel="noopener">
          In neuem Tab ausprobieren
        </a>
      </p>
    </div>
  );
}
