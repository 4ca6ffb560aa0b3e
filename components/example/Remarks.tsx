import type { JSX } from 'preact';
import type { TextView } from '../editor/written-text.ts';

/** The start of MARCXML or of a PICA+ field. Their readers are too large for a guideline page. */
const EXPORT_FORMAT = /^\s*<[?a-z]|^[012]\d\d[A-Z@](?:\/\d+)? [$ƒ]/m;

interface Props {
  remark: string | undefined;
  view: TextView;
  isEdited: boolean;
}

/** What the reader should know of the last step: what it did unasked, and what the notation leaves out of an edit. */
export function Remarks({ remark, view, isEdited }: Props): JSX.Element {
  const { text, notation, losses } = view;
  return (
    <div class="example-remarks" aria-live="polite">
      {remark && <p>{remark}</p>}
      {EXPORT_FORMAT.test(text) && <p>Das sieht nach PICA+ oder MARCXML aus. Diese Formate prüft die Werkbank.</p>}
      {isEdited && losses.length > 0 && (
        <details>
          <summary>{notation.label} gibt nicht alles unverändert wieder</summary>
          <ul>
            {losses.map((loss) => (
              <li key={loss}>{loss}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
