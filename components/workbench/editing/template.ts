import { convertText, template } from '../../../rules-core/entries/checking.ts';
import { type LineNotationId, lineNotation } from '../../../rules-core/entries/records.ts';
import { institutionStore } from '../../storage/institution.ts';

/** The fields of a new record of a corporate body, with words to type over. */
export function templateIn(id: LineNotationId): string {
  const { level, subset } = institutionStore.get() ?? {};
  return convertText(template(level, subset), lineNotation('pica3'), lineNotation(id)).text;
}
