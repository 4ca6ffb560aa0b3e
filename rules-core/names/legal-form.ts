import { LONGEST_NAME } from '../record/names.ts';
import {
  CLOSING_LEGAL_FORMS,
  DOTTED_LEGAL_FORMS,
  LEGAL_FORMS,
  OPENING_LEGAL_FORMS,
} from '../vocabulary/legal-forms.ts';
import { plainText } from './plain.ts';

export type LegalFormPosition = 'start' | 'middle' | 'end';

const lettersOf = (text: string): string => text.replace(/[\s.,/()-]/g, '');
const keyOf = (text: string): string => plainText(lettersOf(text));
const keysOf = (forms: readonly string[]): ReadonlySet<string> => new Set(forms.map(keyOf));

const USUAL = keysOf(LEGAL_FORMS);
const DOTTED = keysOf(DOTTED_LEGAL_FORMS);
const CLOSING = keysOf(CLOSING_LEGAL_FORMS);
const OPENING = keysOf(OPENING_LEGAL_FORMS);
const STARTS: ReadonlySet<string> = new Set(
  [...USUAL, ...DOTTED, ...CLOSING, ...OPENING].flatMap((key) => [...key].map((_, index) => key.slice(0, index + 1))),
);
const AS_LISTED: ReadonlySet<string> = new Set(LEGAL_FORMS.map(lettersOf));
const INITIALS = /^(?:\p{Lu}\. ?)+$/u;

/** Takes plain letters without blanks and full stops. */
export const startsLegalForm = (letters: string): boolean => STARTS.has(letters);

export function isLegalForm(text: string, position: LegalFormPosition): boolean {
  const key = keyOf(text);
  if (!(position === 'start' ? OPENING : USUAL).has(key))
    return position === 'end' && (CLOSING.has(key) || (DOTTED.has(key) && text.includes('.')));
  // „Verlag K. G. Saur“
  if (position === 'middle' && INITIALS.test(text)) return false;
  // A few letters spell a form by chance: „in C“, „Sa“.
  return key.length > 3 || text.includes('.') || text === text.toUpperCase() || AS_LISTED.has(lettersOf(text));
}

export function withoutLegalForm(name: string): string {
  if (name.length > LONGEST_NAME) return name;
  for (const { 0: gap, index } of name.matchAll(/[ ,(-]+/g)) {
    if (index > 0 && isLegalForm(name.slice(index + gap.length), 'end')) return withoutLegalForm(name.slice(0, index));
  }
  return name;
}
