import type { JSX } from 'preact';
import type { RecordResult } from '../../../rules-core/entries/checking.ts';
import type { Notation } from '../../../rules-core/entries/records.ts';
import { asLineNotation, asWritten, viewIn } from '../../editor/written-text.ts';
import { copyText } from '../../site/clipboard.ts';
import { Action } from '../Action.tsx';
import { type CheckedText, reviewText } from '../review.ts';
import type { Sheet } from '../sheets/sheets.ts';
import { templateIn } from './template.ts';

interface Props {
  sheet: Sheet;
  records: readonly RecordResult[];
  /** Judges another text as the sheet's own is judged. */
  check(text: string, notation: Notation): readonly RecordResult[];
}

export function CopyReview({ sheet: { content, profile }, records, check }: Props): JSX.Element {
  const { history, view, detect } = content;

  function before(): CheckedText | undefined {
    const { received } = history.present;
    if (!received) return undefined;
    const shownIn = asLineNotation(view.notation.id);
    const { text, notation } = shownIn ? viewIn(received, shownIn, detect) : asWritten(received, detect);
    // Whoever began with the template has received nothing.
    const isTemplate = received.text === templateIn(asLineNotation(received.notation) ?? 'pica3');
    return isTemplate ? undefined : { text, records: check(text, notation) };
  }

  function copy(): void {
    const now = { text: view.text, records };
    const review = { now, before: before(), profile, notation: view.notation.label, site: location.href };
    void copyText('Befunde', reviewText(review));
  }

  return (
    <Action icon="copy" look="quiet small no-print copy-review" name="Befunde kopieren" run={copy}>
      <span>Befunde kopieren</span>
    </Action>
  );
}
