import type { JSX } from 'preact';
import type { Try } from './example.ts';

export function Tries({ tries, onTry }: { tries: readonly Try[]; onTry(attempt: Try): void }): JSX.Element | null {
  if (tries.length === 0) return null;
  return (
    <dl class="example-tries needs-js no-print" data-pagefind-ignore>
      <dt>Probieren Sie</dt>
      {tries.map((attempt) => (
        <dd key={attempt.prompt}>
          {attempt.prompt}{' '}
          <button type="button" data-try aria-label={`Vorführen: ${attempt.prompt}`} onClick={() => onTry(attempt)}>
            Vorführen
          </button>
        </dd>
      ))}
    </dl>
  );
}
