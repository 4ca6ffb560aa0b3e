import { type Conversion, convertText } from '../../../rules-core/entries/checking.ts';
import { writableNotation } from '../../../rules-core/entries/files.ts';
import type { WritableNotationId } from '../../../rules-core/entries/records.ts';
import { asLineNotation, asWritten, viewIn } from '../../editor/written-text.ts';
import type { Sheet } from '../sheets/sheets.ts';

/** Starts from the text as written, which may hold more than the notation in which it is shown. */
export function convertSheet({ history, detect }: Sheet['content'], target: WritableNotationId): Conversion {
  const written = history.present;
  if (!written.text.trim()) return { text: '', losses: [] };
  // Untouched lines come back in a line notation, so the way leads through the target's nearest one.
  const through = written.origin && (asLineNotation(target) ?? (target === 'pica-plus' ? 'pica3' : 'alma'));
  const { text, notation, losses } = through ? viewIn(written, through, detect) : asWritten(written, detect);
  if (through === target) return { text, losses };
  const converted = convertText(text, notation, writableNotation(target));
  return { text: converted.text, losses: [...losses, ...converted.losses] };
}
