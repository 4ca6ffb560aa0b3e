import type { JSX } from 'preact';
import type { ThemedToken } from 'shiki';

/** In JSX, where the breaks between tags put no blanks into the code. */
export function CodeLine({ pieces }: { pieces: readonly ThemedToken[] }): JSX.Element {
  return (
    <span class="line">
      {pieces.map(({ content, color, offset }) => (
        <span key={offset} style={color && `color:${color}`}>
          {content}
        </span>
      ))}
      {'\n'}
    </span>
  );
}
