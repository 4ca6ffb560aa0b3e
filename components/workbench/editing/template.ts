import { convertText, TEMPLATE } from '../../../rules-core/entries/checking.ts';
import { type LineNotationId, lineNotation } from '../../../rules-core/entries/records.ts';

/** The fields of a new record of a corporate body, with words to type over. */
export function templateIn(id: LineNotationId): string {
  return convertText(TEMPLATE, lineNotation('pica3'), lineNotation(id)).text;
}
