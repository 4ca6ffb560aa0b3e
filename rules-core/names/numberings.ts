// Finds the number that tells a unit from others of its kind. It is certain only where a word says what is counted.
import { nfc } from '../record/names.ts';
import {
  COUNTED_IN_THOUSANDS,
  EVERYDAY_UNIT,
  INSTITUTION,
  isBodyWord,
  MILITARY_UNIT,
  NUMBERED_IN_A_TOWN,
  OTHER_BODY,
  UNIT,
  UNIT_ON_A_SUBJECT,
} from '../vocabulary/body-words.ts';
import { ANY_FUNCTION_WORD, ARTICLES, CONJUNCTIONS, GENITIVE_WORDS } from '../vocabulary/name-words.ts';
import {
  DATE_OR_LAW,
  DEDICATION,
  PHRASE_AFTER,
  PHRASE_BEFORE,
  REGNAL_NAME,
  RULER_TITLE,
  STREET,
} from '../vocabulary/uncounted-words.ts';
import { isLegalForm } from './legal-form.ts';
import { mayHoldNumeral, type Numeral, numeralAt } from './numerals.ts';
import { compoundsOf, type NameToken } from './tokeniser.ts';

export interface Numbering {
  /** Offsets into the value. */
  start: number;
  end: number;
  number: number;
  /** False where the number may as well be a count, a year or part of a name. */
  certain: boolean;
}

type Evidence = 'certain' | 'doubtful' | undefined;

/** A numeral with the words of its clause, which ends at a comma, a bracket or a dash. */
interface Setting {
  numeral: Numeral;
  /** The nearest word comes first in both. */
  before: readonly NameToken[];
  after: readonly NameToken[];
  /** Whether the text is a subordinate unit, which is evidence in itself. */
  inUnit: boolean;
}

/** Above this, a number that no word explains is more often a name or a year: Stuttgart 21, Hannover 96. */
const HIGHEST_USUAL = 20;
const LOWEST_YEAR = 32;
const CLUB_INITIALS = /^\p{Lu}\p{L}{0,2}[CVG]$/u;

const has = (pattern: RegExp, word: NameToken | undefined): boolean => word !== undefined && pattern.test(word.plain);
const isCounted = (word: NameToken | undefined): boolean =>
  has(UNIT, word) || has(MILITARY_UNIT, word) || has(INSTITUTION, word);
const isSmall = (word: NameToken | undefined): boolean =>
  word !== undefined && (ANY_FUNCTION_WORD.has(word.text.toLowerCase()) || CONJUNCTIONS.has(word.text));
const isGenitive = ({ plain }: NameToken): boolean => GENITIVE_WORDS.has(plain);

function phraseOf(words: readonly NameToken[]): readonly NameToken[] {
  const stop = words.findIndex(isSmall);
  return stop < 0 ? words : words.slice(0, stop);
}

function isRegnal({ numeral, before }: Setting): boolean {
  if (numeral.form === 'signed') return false;
  const [name, ...earlier] = before.filter(({ plain }) => !ARTICLES.has(plain) && plain !== 'des');
  if (isCounted(name)) return false;
  if (before.some((word) => has(DEDICATION, word) && word.text !== 'im')) return true;
  return has(REGNAL_NAME, name) || earlier.slice(0, 2).some((word) => has(RULER_TITLE, word));
}

/** A date, a century, a war, a law, a house number or a set phrase. */
function countsOtherThing({ numeral, before, after }: Setting): boolean {
  if (has(DATE_OR_LAW, before[0]) || has(PHRASE_BEFORE, before[0])) return true;
  if (numeral.form === 'signed') return false;
  const street = before.findIndex((word) => has(STREET, word));
  if (numeral.form === 'bare' && street >= 0 && !before.slice(0, street).some(isCounted)) return true;
  const [next, second] = after;
  const noun = next && isGenitive(next) ? second : next;
  const head = noun?.plain.replace(/-.*/, '') ?? '';
  return DATE_OR_LAW.test(head) || (noun === next && PHRASE_AFTER.test(head));
}

/** Part of something longer, for which no single number stands: „Referat II 3“, „1. und 2. Kompanie“. */
function isPartOfCompound({ numeral, before, after }: Setting): boolean {
  const isNumber = (word: NameToken | undefined): boolean => /^(?:\d{1,3}|[IVX]+|\p{Lu})\.?$/u.test(word?.text ?? '');
  const joins = ([near, far]: readonly NameToken[]): boolean =>
    isNumber(near) ||
    (near !== undefined && /^(?:[/+&]|und|u\.|bis|and|et|en|e|y|i|for|to)$/.test(near.text) && isNumber(far));
  if (numeral.form === 'signed') return joins(after);
  // „e. V.“
  if (numeral.isLetter && /^\p{L}\.$/u.test(before[0]?.text ?? '')) return true;
  return joins(before) || joins(after) || /^[a-h]$/.test(after.length === 1 ? (after[0]?.text ?? '') : '');
}

const certainIf = (condition: boolean): Evidence => (condition ? 'certain' : 'doubtful');
const doubtfulIf = (condition: boolean): Evidence => (condition ? 'doubtful' : undefined);
const isOrdinal = ({ form }: Numeral): boolean => form === 'ordinal' || form === 'word';
const opensName = ({ before }: Setting): boolean =>
  before.length <= 1 && before.every(({ plain }) => ARTICLES.has(plain));

/** No word after the number is one that is counted: „1. FC Köln“, „Second Harvest“. */
function evidenceOfOrdinal(setting: Setting): Evidence {
  const { numeral, after, inUnit } = setting;
  if (!opensName(setting) || !after[0] || !isOrdinal(numeral) || numeral.isLetter) return undefined;
  if (numeral.form === 'word') return doubtfulIf(!numeral.language?.ambiguous);
  return certainIf(inUnit || CLUB_INITIALS.test(after[0].text));
}

/** Other words stand between the number and its noun: „II. Medizinische Klinik“. */
function evidenceAcross(between: readonly NameToken[], setting: Setting): Evidence {
  const { numeral, after, inUnit } = setting;
  const { form, language, isLetter, number } = numeral;
  if (!opensName(setting)) return doubtfulIf(isOrdinal(numeral) && !isLetter && !language?.ambiguous);
  if (phraseOf(after).some((word) => has(MILITARY_UNIT, word))) return 'certain';
  if (between.every(({ plain }) => language?.adjective?.test(plain))) return 'certain';
  if (form === 'word') return doubtfulIf(!language?.ambiguous);
  if (form === 'bare') return doubtfulIf(inUnit);
  // „V.“ and „X“ may be initials.
  return certainIf(!isLetter || number === 1 || inUnit);
}

/** What the words after a number say: its noun may be among them. */
function evidenceAfter(setting: Setting): Evidence {
  const { numeral, before, after, inUnit } = setting;
  // „Freunde der 3. Armee“ counts another body.
  if (!opensName(setting) && before.some(isSmall)) return undefined;
  const phrase = phraseOf(after);
  const at = phrase.findIndex((word) => isCounted(word) || (isOrdinal(numeral) && has(OTHER_BODY, word)));
  const noun = phrase[at];
  if (!noun) return evidenceOfOrdinal(setting);
  if (numeral.isLetter && !isCounted(noun)) return undefined;
  // „Erste Group Bank AG“: a firm's first word is a brand as often as a rank.
  const isFirm = !inUnit && isLegalForm(after.at(-1)?.text ?? '', 'end');
  if (numeral.form === 'word' && isFirm && at < phrase.length - 2 && !isCounted(noun)) return 'doubtful';
  if (at > 0) return evidenceAcross(phrase.slice(0, at), setting);
  if (opensName(setting)) return 'certain';
  return certainIf(isCounted(noun) && (isOrdinal(numeral) || inUnit || has(MILITARY_UNIT, noun)));
}

function isYear({ number, form }: Numeral, noun: NameToken | undefined): boolean {
  return form === 'bare' && number >= 1500 && number <= 2100 && !has(COUNTED_IN_THOUSANDS, noun);
}

/** The number follows its noun directly: „Fachbereich 03“. */
function evidenceNextTo(noun: NameToken, { numeral, before, after, inUnit }: Setting): Evidence {
  const phrase = phraseOf(after);
  // Noun and number may describe another body: „Section 508 Office“, „Region 10 Marketing GmbH“.
  const last = phrase.at(-1);
  if (last && (isBodyWord(last.plain) || (!inUnit && isLegalForm(last.text, 'end')))) return 'doubtful';
  const runsHigh = has(COUNTED_IN_THOUSANDS, noun) || has(MILITARY_UNIT, noun);
  // A whole name of one noun and a number may be a brand: „Station 17“, „Klinik 24“.
  const mayBeBrand = has(EVERYDAY_UNIT, noun) || (after.length === 0 && numeral.number > HIGHEST_USUAL && !runsHigh);
  if (!inUnit && before.length === 1 && mayBeBrand) return 'doubtful';
  return certainIf(numeral.number < 1000 || runsHigh);
}

/** Other words stand between the noun and the number: „Klinik für Innere Medizin III“. */
function evidenceApartFrom(noun: NameToken, { numeral, after }: Setting): Evidence {
  const isLast = after.length === 0;
  if (isLast && has(MILITARY_UNIT, noun)) return 'certain';
  if (numeral.number > HIGHEST_USUAL) return 'doubtful';
  if (has(NUMBERED_IN_A_TOWN, noun)) return 'certain';
  // An institution's Roman number may be that of a ruler whom the list lacks.
  const mayBeRegnal = numeral.form !== 'bare' && has(INSTITUTION, noun);
  return certainIf(isLast && !mayBeRegnal && !has(UNIT_ON_A_SUBJECT, noun));
}

/** No word before the number is one that is counted: „Chirurgie 2“, „Agenda 21“. */
function evidenceWithoutNoun({ numeral: { form, number, isLetter }, before, after, inUnit }: Setting): Evidence {
  if (number >= LOWEST_YEAR && number < 100) return undefined;
  if (after.length > 0) return doubtfulIf(form === 'roman' && !isLetter);
  if (isLetter && number === 10) return undefined;
  if (inUnit) return certainIf(number <= HIGHEST_USUAL);
  return doubtfulIf(number < LOWEST_YEAR || before.some(({ plain }) => isBodyWord(plain)));
}

/** What the words before a number say: its noun may be among them. */
function evidenceBefore(setting: Setting): Evidence {
  const { numeral, before, after } = setting;
  if (before.length === 0 || isSmall(before[0]) || isYear(numeral, before[0])) return undefined;
  const at = before.findIndex(isCounted);
  const noun = before[at];
  // „Förderverein der Grundschule 5“ counts another body.
  if (noun && before.slice(at + 1, at + 4).some(isGenitive)) return undefined;
  // „Galerie No. 10“ may be a brand.
  if (numeral.form === 'signed') return certainIf(noun !== undefined || setting.inUnit);
  const endsPhrase = phraseOf(after).length === 0;
  if (numeral.form === 'word') return at === 0 && endsPhrase ? 'certain' : undefined;
  if (numeral.form === 'ordinal' && !endsPhrase) return doubtfulIf(at === 0);
  if (noun && at === 0) return evidenceNextTo(noun, setting);
  if (numeral.isPadded || numeral.number >= 1000) return undefined;
  return noun ? evidenceApartFrom(noun, setting) : evidenceWithoutNoun(setting);
}

function evidenceFor(setting: Setting): Evidence {
  if (isRegnal(setting) || countsOtherThing(setting) || isPartOfCompound(setting)) return undefined;
  const { numeral, before, after, inUnit } = setting;
  if (before.length + after.length === 0) return doubtfulIf(inUnit && numeral.form === 'bare');
  const found = [evidenceBefore(setting), isYear(numeral, undefined) ? undefined : evidenceAfter(setting)];
  return found.includes('certain') ? 'certain' : found.find(Boolean);
}

function settingOf(words: readonly NameToken[], first: number, numeral: Numeral, inUnit: boolean): Setting {
  const clause = words[first]?.clause ?? 0;
  const after = words.slice(first + numeral.length).filter((word) => word.clause === clause);
  const earlier = words.slice(0, first).reverse();
  // A number that is a clause of its own belongs to the one before: „Luchtmobiele Brigade, 11.“.
  const own = after.length === 0 || numeral.form === 'signed' ? earlier[0]?.clause : clause;
  return { numeral, before: earlier.filter((word) => word.clause === own), after, inUnit };
}

/** The first numbering in a main name or a unit, a certain one before a doubtful one. */
export function findNumbering(value: string, inUnit = false): Numbering | undefined {
  if (!mayHoldNumeral(nfc(value))) return undefined;
  const words = compoundsOf(value);
  let doubtful: Numbering | undefined;
  for (let index = 0; index < words.length; index += 1) {
    const numeral = numeralAt(words, index);
    if (!numeral) continue;
    const evidence = evidenceFor(settingOf(words, index, numeral, inUnit));
    const { start, end, number } = numeral;
    if (evidence === 'certain') return { start, end, number, certain: true };
    if (evidence) doubtful ??= { start, end, number, certain: false };
    index += numeral.length - 1;
  }
  return doubtful;
}
