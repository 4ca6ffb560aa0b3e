import type { JSX } from 'preact';

/** What a conversion did not carry over. */
export function Losses({ intro, losses }: { intro: string; losses: readonly string[] }): JSX.Element {
  return (
    <div class="notice tone-warning losses" data-losses>
      <p>{intro}</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, also by keyboard */}
      <ul tabIndex={0} aria-label="Verluste">
        {losses.map((loss) => (
          <li key={loss}>{loss}</li>
        ))}
      </ul>
    </div>
  );
}
