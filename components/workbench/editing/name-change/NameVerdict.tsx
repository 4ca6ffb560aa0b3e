import type { JSX } from 'preact';
import type { NameChange } from '../../../../rules-core/entries/name-change.ts';
import { guidelineHref, todayHref } from '../../../site/addresses.ts';

export type Decision = 'split' | 'no-split';

interface Props {
  change: NameChange;
  decision: Decision | undefined;
  onDecide(decision: Decision): void;
}

const VERDICTS = {
  split: { title: 'Split', tone: 'info', anchor: 'split' },
  'no-split': { title: 'Kein Split', tone: 'info', anchor: 'geringfuegige-aenderungen' },
  undecided: { title: 'Nicht eindeutig: Entscheiden Sie', tone: 'warning', anchor: 'geringfuegige-aenderungen' },
} as const;

const DECISIONS: readonly [Decision, string][] = [
  ['split', 'Wesentlich: neuer Datensatz'],
  ['no-split', 'Geringfügig: derselbe Datensatz'],
];

/** Whether the change needs a new record, and why. Its links open a new tab, so that the form stays filled. */
export function NameVerdict({ change, decision, onDecide }: Props): JSX.Element {
  const { verdict, reason, choice } = change;
  const { title, tone, anchor } = VERDICTS[verdict];
  return (
    <div class={`notice tone-${tone}`} data-outcome={verdict}>
      <strong role="status">{title}</strong>
      <p>
        {reason}{' '}
        <a href={guidelineHref('namensaenderungen', anchor)} target="_blank" rel="noopener">
          Zum Satz der Richtlinie
        </a>
      </p>
      {verdict === 'undecided' && (
        <fieldset class="choices" aria-label="Ihre Entscheidung">
          {DECISIONS.map(([value, label]) => (
            <label key={value}>
              <input type="radio" name="decision" checked={decision === value} onChange={() => onDecide(value)} />
              {label}
            </label>
          ))}
        </fieldset>
      )}
      {choice && (
        <p>
          {choice.note}{' '}
          <a href={todayHref('namen', choice.anchor)} target="_blank" rel="noopener">
            Zur heutigen Regel
          </a>
        </p>
      )}
    </div>
  );
}
