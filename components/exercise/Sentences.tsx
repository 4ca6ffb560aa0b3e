import type { JSX } from 'preact';

/** A line of text in which `backticks` set code. Nothing else in it is markup. */
export function Line({ text }: { text: string }): JSX.Element {
  const pieces = text.split(/`([^`\n]+)`/);
  return (
    <>
      {pieces.map((piece, index) =>
        index % 2 ? (
          <code key={index} class="inline-code">
            {piece}
          </code>
        ) : (
          piece
        ),
      )}
    </>
  );
}

export function Paragraphs({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text.split(/\n\s*\n/).map((paragraph, index) => (
        <p key={index} class="exercise-text">
          <Line text={paragraph} />
        </p>
      ))}
    </>
  );
}
