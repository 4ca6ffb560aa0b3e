import type { ComponentChildren, JSX } from 'preact';

interface Props {
  tone: 'ok' | 'info' | 'warning';
  title: string;
  /** The address of the sentence that decides. */
  passage?: string | undefined;
  children: ComponentChildren;
}

/** Only the title is announced, since the reason changes with every key. */
export function Outcome({ tone, title, passage, children }: Props): JSX.Element {
  return (
    <div class={`notice tone-${tone}`} data-outcome>
      <strong role="status">{title}</strong>
      <p>
        {children} {passage && <a href={passage}>Zum Satz der Richtlinie</a>}
      </p>
    </div>
  );
}
