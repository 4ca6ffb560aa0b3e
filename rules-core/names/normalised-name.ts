// The normalised form of a numbered name: „Section 4, Sciences …“ becomes `Section$n4`.

import { withoutFilingMarks } from '../record/filing.ts';
import type { SubfieldData } from '../record/model.ts';
import { ANY_FUNCTION_WORD, ARTICLES } from '../vocabulary/name-words.ts';
import { findNumbering, type Numbering } from './numberings.ts';
import { capitalised } from './plain.ts';

export interface PartNumbering<S> extends Numbering {
  part: S;
  /** The part's text without the numbering. Empty for a unit that is nothing but a number. */
  rest: string;
}

/** After „der“ and „das“ an adjective has an ending that cannot stand without them. */
const WEAK_ADJECTIVE = /^(?:der|das) \S+e \S/i;

function textWithout(value: string, { start, end }: Numbering): string {
  const head = value.slice(0, start);
  const lead = withoutFilingMarks(head).trim();
  const opens = lead === '' || ARTICLES.has(lead.toLowerCase());
  // What follows a comma is the unit's subject, which the normalised form leaves out.
  const tail = !opens && /^(?:[,:;]| [-–] )/.test(value.slice(end)) ? '' : value.slice(end).trim();
  const keepsHead = !opens || WEAK_ADJECTIVE.test(`${lead} ${tail}`);
  const text = (keepsHead ? `${head} ${tail}` : capitalised(tail))
    .replace(/\s+/g, ' ')
    .replace(/ ?\( ?\)| (?=\))|(?<=\() /g, '');
  return text.replace(/(?<![ ,:;–-])[ ,:;–-]+$/, '');
}

function isWellFormed(text: string): boolean {
  return /^[\p{L}\p{N}\u0098]/u.test(text) && !ANY_FUNCTION_WORD.has(text.slice(text.lastIndexOf(' ') + 1));
}

/** The numberings of a name that leave a well-formed name behind: at most one in the main name and in each unit. */
export function numberingsOf<S extends SubfieldData>(parts: readonly S[]): PartNumbering<S>[] {
  const found: PartNumbering<S>[] = [];
  for (const part of parts) {
    const numbering = part.code === 'a' || part.code === 'b' ? findNumbering(part.value, part.code === 'b') : undefined;
    if (!numbering) continue;
    const rest = textWithout(part.value, numbering);
    if (rest ? isWellFormed(rest) : part.code === 'b') found.push({ ...numbering, part, rest });
  }
  return found;
}

/** The name with each numbering taken out of its text and put into $n. */
export function normalisedName<S extends SubfieldData>(
  parts: readonly S[],
  numberings: readonly PartNumbering<S>[],
): SubfieldData[] {
  const byPart = new Map(numberings.map((found) => [found.part, found]));
  return parts.flatMap((part): SubfieldData[] => {
    const numbering = byPart.get(part);
    if (!numbering) return [part];
    const { rest, number } = numbering;
    return [...(rest ? [{ code: part.code, value: rest }] : []), { code: 'n', value: String(number) }];
  });
}
