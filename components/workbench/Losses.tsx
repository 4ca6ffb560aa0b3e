import type { ComponentChildren, JSX } from 'preact';

interface Props {
  intro: string;
  losses: readonly string[];
  /** Shows the intro alone, on one line: for losses of a view, which leave the text whole. */
  folded?: true;
  children?: ComponentChildren;
}

/** What a conversion did not carry over. */
export function Losses({ intro, losses, folded, children }: Props): JSX.Element {
  return (
    <details class={folded ? 'losses' : 'notice tone-warning losses'} open={!folded} data-losses>
      <summary>{intro}</summary>
      {children && <p>{children}</p>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, also by keyboard */}
      <ul tabIndex={0} aria-label="Verluste">
        {losses.map((loss) => (
          <li key={loss}>{loss}</li>
        ))}
      </ul>
    </details>
  );
}
