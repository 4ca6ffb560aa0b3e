// Where a name as a catalogue shows it has its levels. The full stop between them also ends an abbreviation.
import { ABBREVIATIONS, CUT_WORD, FIRM_WORD } from '../vocabulary/abbreviations.ts';
import { isBodyWord } from '../vocabulary/body-words.ts';
import { isLegalForm } from './legal-form.ts';
import { compoundsOf, type NameToken, wordsOf } from './tokeniser.ts';

/** A given name or an adjective is cut to no more letters than this. */
const LONGEST_CUT = 7;

function isAbbreviation({ text, plain }: NameToken, otherForm: readonly NameToken[]): boolean {
  if (/^\p{Lu}{2,}\.$/u.test(text)) return /^[IVXL]+\.$/.test(text);
  if (plain.length <= 2 || ABBREVIATIONS.has(plain) || CUT_WORD.test(plain)) return true;
  const starts = otherForm.filter((word) => word.plain.startsWith(plain));
  return starts.length > 0 && starts.every((word) => word.plain !== plain);
}

/** „e.V.“ ends a level and keeps its stop, while „K.G. Saur“ has initials. */
const DOTTED_LEGAL_FORM = /\S (?:e\. ?V|S\.A)\.$/;
const YEAR_OR_PLACE = /(?:\S \d{4}| am \p{L}{4,})\.$/u;

/** Whether the stop that closes `level` ends it, before the words `after`. */
function endsLevel(
  level: string,
  after: readonly NameToken[],
  isFirm: boolean,
  otherForm: readonly NameToken[],
): boolean {
  const words = wordsOf(level);
  const last = words.at(-1);
  // In „Turnverein e.V. Siegen“ the seat follows, and no unit.
  if (DOTTED_LEGAL_FORM.test(level)) return after.length > 2 || after.some(({ plain }) => isBodyWord(plain));
  if (!last?.text.endsWith('.') || YEAR_OR_PLACE.test(level)) return true;
  if (/^\d/.test(last.text) || isAbbreviation(last, otherForm)) return false;
  // A short word that opens a firm's name is a given name, unless a unit follows.
  const mayBeCut = words.length === 1 && last.plain.length <= LONGEST_CUT && /\p{Ll}/u.test(last.text);
  return !isFirm || !mayBeCut || isBodyWord(after[0]?.plain ?? '');
}

/** `Deutschland. Auswärtiges Amt` has two levels. A word that `otherForm` spells out is an abbreviation. */
export function displayedLevels(name: string, otherForm = ''): string[] {
  const [compounds, spelledOut] = [compoundsOf(name), wordsOf(otherForm)];
  const isFirm = compounds.some(({ text, plain }) => FIRM_WORD.test(plain) || isLegalForm(text, 'end'));
  const levels: string[] = [];
  let start = 0;
  for (const index of compounds.keys()) {
    const end = compounds[index - 1]?.end ?? 0;
    const level = name.slice(start, end).trim();
    // A stop within round brackets belongs to the qualifier.
    const mayOpenUnit = level.endsWith('.') && /^ +[\p{Lu}\d<„"](?![^()]*\))/u.test(name.slice(end));
    if (!mayOpenUnit || !endsLevel(level, compounds.slice(index), isFirm, spelledOut)) continue;
    levels.push(DOTTED_LEGAL_FORM.test(level) ? level : level.slice(0, -1));
    start = end;
  }
  return [...levels, name.slice(start).trim()];
}
