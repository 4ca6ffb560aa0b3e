import type { JSX } from 'preact';
import type { NameChange, NamedRecord } from '../../../../rules-core/entries/name-change.ts';
import { Action } from '../../Action.tsx';
import type { PendingChange } from './follow-up.ts';
import type { NameForm } from './NameChangeDialog.tsx';

interface Props {
  /** The latest last. */
  changes: readonly NameChange[];
  pending: readonly PendingChange[];
  /** What records of the present text still lack. */
  lacking: NamedRecord['lacks'];
  onChange(form: NameForm): void;
  onDismiss(): void;
}

const DONE: Readonly<Record<NameChange['outcome'], string>> = {
  split: 'Der neue Datensatz ist entworfen.',
  update: 'Feld 110 hat den neuen Namen.',
  variant: 'Der neue Name steht als abweichender Name im Datensatz.',
  none: '',
};

/** What the last change did and what it leaves to the reader. The findings name missing fields and numbers. */
export function FollowUp({ changes, pending, lacking, onChange, onDismiss }: Props): JSX.Element {
  const advice = changes
    .flatMap(({ tasks }) => tasks)
    .filter(({ kind, fact }) => (fact ? lacking.includes(fact) : kind === 'advice'));
  return (
    <section class="notice follow-up" aria-label="Nach der Namensänderung">
      <Action icon="close" look="quiet small no-print" name="Hinweis zur Namensänderung schließen" run={onDismiss} />
      <p role="status">
        <strong>{DONE[changes.at(-1)?.outcome ?? 'none']}</strong>
      </p>
      <ul>
        {pending.map(({ name, form }) => (
          <li key={form.record}>
            „{name}“ steht noch unter dem bisherigen Namen.{' '}
            <Action icon="fix" look="small no-print" name={`Auch ändern: ${name}`} run={() => onChange(form)}>
              Auch ändern …
            </Action>
          </li>
        ))}
        {[...new Set(advice.map(({ text }) => text))].map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </section>
  );
}
