import type { ComponentChildren, JSX } from 'preact';
import type { Judgement } from '../../rules-core/training/judge.ts';
import { Icon } from '../site/Icon.tsx';

const LOOKS = {
  passed: { tone: 'ok', icon: 'check', title: 'Richtig.' },
  failed: { tone: 'warning', icon: 'warning', title: 'Noch nicht richtig.' },
  untried: { tone: 'info', icon: 'info', title: 'Noch keine Antwort.' },
} as const;

interface Props {
  verdict: Judgement['verdict'] | undefined;
  /** Counts the checks, so that the same verdict is announced again. */
  round: number;
  children: ComponentChildren;
}

export function Feedback({ verdict, round, children }: Props): JSX.Element {
  const look = verdict && LOOKS[verdict];
  return (
    <div role="status">
      {look && (
        <div key={round} class={`notice exercise-feedback tone-${look.tone}`} data-feedback={verdict}>
          <p>
            <Icon name={look.icon} /> <strong>{look.title}</strong>
          </p>
          {children}
        </div>
      )}
    </div>
  );
}
