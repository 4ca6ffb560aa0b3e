import { convertText, hasCode } from '../../rules-core/entries/checking.ts';
import { detectNotation } from '../../rules-core/entries/files.ts';
import { type FoundRecord, type Link, resolveNumber } from '../../rules-core/entries/lookup.ts';
import { lineNotation } from '../../rules-core/entries/records.ts';
import type { LinkedText } from './FindTarget.tsx';

/** Of the typed notations, Alma alone holds all of a MARC record, and both numbers of a link. */
export const WHOLE_NOTATION = lineNotation('alma');

export function asLines({ xml }: FoundRecord): string {
  return convertText(xml, detectNotation(xml), WHOLE_NOTATION).text;
}

/** The text and the records that it links to with one of these codes, for a picture. Empty if there is no such link. */
export function withRelatives(
  { text, notation }: Pick<LinkedText, 'text' | 'notation'>,
  links: readonly Link[],
  records: readonly FoundRecord[],
  codes: readonly string[],
): string {
  const relatives = links
    .filter(({ field }) => codes.some((code) => hasCode(field, code)))
    .flatMap(({ number }) => (number && resolveNumber(number, records)?.found) ?? []);
  if (relatives.length === 0) return '';
  return [convertText(text, notation, WHOLE_NOTATION).text, ...new Set(relatives.map(asLines))].join('\n\n');
}
