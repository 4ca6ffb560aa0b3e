import type { ComponentChildren, JSX } from 'preact';
import { guidelineHref, todayHref } from '../site/addresses.ts';

export interface Passage {
  href: string;
  label: string;
}

export function inGuideline(name: string, anchor: string): Passage {
  return { href: guidelineHref(name, anchor), label: 'Zum Satz der Richtlinie' };
}

export function inToday(name: string, anchor: string): Passage {
  return { href: todayHref(name, anchor), label: 'Zur heutigen Regel mit Quellen' };
}

export const UNIT_VERDICTS = {
  open: { title: 'Noch offen', tone: 'info' },
  unsettled: { title: 'Nicht eindeutig', tone: 'warning' },
  subordinate: { title: 'Unselbstständig', tone: 'ok' },
  independent: { title: 'Selbstständig', tone: 'ok' },
} as const;

interface Props {
  tone: 'ok' | 'info' | 'warning';
  title: string;
  /** Where the sentences that decide stand. */
  passages: readonly Passage[];
  children: ComponentChildren;
}

/** Only the title is announced, since the reason changes with every key. */
export function Outcome({ tone, title, passages, children }: Props): JSX.Element {
  return (
    <div class={`notice tone-${tone}`} data-outcome>
      <strong role="status">{title}</strong>
      <p>{children}</p>
      {passages.map(({ href, label }) => (
        <a key={href} href={href}>
          {label}
        </a>
      ))}
    </div>
  );
}
