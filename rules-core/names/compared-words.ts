// A name as the words that a comparison works with.
import { ANY_FUNCTION_WORD, FUNCTION_WORDS } from '../vocabulary/name-words.ts';
import { isLegalForm, type LegalFormPosition, startsLegalForm } from './legal-form.ts';
import { plainText } from './plain.ts';
import { wordsOf } from './tokeniser.ts';

export interface ComparedWord {
  /** As written, with an abbreviation's full stop. */
  text: string;
  /** Lower case, without accents and full stop. */
  plain: string;
  /** Equal for two spellings of one word. */
  sound: string;
  /** `function`: an article, preposition or conjunction. `legal`: a legal form. Neither is significant. */
  kind: 'significant' | 'function' | 'legal';
  mayOpenLegalForm: boolean;
}

const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ['&', '&'],
  ['+', '&'],
  ['%', 'prozent'],
  ['§', 'paragraph'],
  ['€', 'euro'],
  ['@', 'at'],
]);
/** Their short words are names and brands elsewhere („Pro Natura“), so they count only in lower case. */
const SLAVIC: readonly string[] = ['pl', 'cs', 'ru'];

/** Spellings of one sound, old and new, German and English. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/([aou])e/g, '$1'],
  [/ph/g, 'f'],
  [/([tr])h/g, '$1'],
  [/[ae][iy]/g, 'ei'],
  [/y/g, 'i'],
  [/c(?=[ei])|tz/g, 'z'],
  [/(?<=...i)s(?=ation|e[dr]?s?$|ing)|(?<=en)s(?=e$)/g, 'z'],
  [/ck|c(?!h)/g, 'k'],
  [/(?<=...)our/g, 'or'],
  [/(?<=zen|tea|me)tre(?=s?$)/g, 'ter'],
  [/(?<=gram)me$/g, ''],
  [/(?<=en)t(?=i[ae]l)/g, 'z'],
  [/([^aeiou\d])\1+/g, '$1'],
];

export function isFunctionWord(text: string): boolean {
  // „u.“ and „f.“ are „und“ and „für“.
  if (/^[ufdv]\.$|^[&+@]$/.test(text)) return true;
  const lower = text.toLowerCase();
  if (lower === text) return ANY_FUNCTION_WORD.has(lower);
  // „A“ and „I“ in capitals may be initials or numbers, and „DAS“ an acronym.
  if (/^\p{Lu}{2,}$|^[AEIOY]$/u.test(text)) return false;
  return Object.entries(FUNCTION_WORDS).some(([language, words]) => !SLAVIC.includes(language) && words.has(lower));
}

function createWord(text: string): ComparedWord {
  const plain = SYMBOLS.get(text) ?? plainText(text).replace(/[.'’]/g, '');
  // In a short acronym every letter counts: SSV is not SV.
  const spellings = /^\p{Lu}{2,5}\.?$/u.test(text) ? [] : SPELLINGS;
  const sound = spellings.reduce((word, [pattern, replacement]) => word.replace(pattern, replacement), plain);
  const kind = isFunctionWord(text) ? 'function' : 'significant';
  return { text, plain, sound, kind, mayOpenLegalForm: startsLegalForm(plain) };
}

// Names share most of their words. Folding each anew makes a check a sixth slower.
const MOST_KNOWN_WORDS = 20_000;
const knownWords = new Map<string, ComparedWord>();

function comparedWord(text: string): ComparedWord {
  let word = knownWords.get(text);
  if (!word) {
    if (knownWords.size >= MOST_KNOWN_WORDS) knownWords.clear();
    // A copy, as a slice would keep the whole input alive.
    word = createWord([...text].join(''));
    knownWords.set(word.text, word);
  }
  return word;
}

/** Initials stand without blanks. */
const textOf = (words: readonly ComparedWord[]): string =>
  words
    .map(({ text }) => text)
    .join(' ')
    .replace(/(?<=\b\w\.) (?=\w\b)/g, '');

interface LegalForm {
  text: string;
  /** In words. */
  length: number;
}

/** The longest legal form that starts at a word. */
function legalFormAt(words: readonly ComparedWord[], start: number): LegalForm | undefined {
  let found: LegalForm | undefined;
  let letters = '';
  for (let end = start + 1; end <= words.length; end += 1) {
    letters += words[end - 1]?.plain;
    if (!startsLegalForm(letters)) break;
    const text = textOf(words.slice(start, end));
    const rest = words.length - end;
    // Before another legal form, one closes the name too: „S.A. de C.V.“.
    const closes = rest === 0 || (rest <= 3 && isLegalForm(textOf(words.slice(-rest)), 'end'));
    let position: LegalFormPosition = closes ? 'end' : 'middle';
    if (start === 0) position = 'start';
    // A name is more than its legal form.
    if ((start > 0 || rest > 0) && isLegalForm(text, position)) found = { text, length: end - start };
  }
  return found;
}

export function comparedWords(name: string): ComparedWord[] {
  const words: ComparedWord[] = [];
  for (const { text } of wordsOf(name)) words.push(comparedWord(text));
  for (let index = 0; index < words.length; index += 1) {
    const form = words[index]?.mayOpenLegalForm && legalFormAt(words, index);
    if (form) words.splice(index, form.length, { ...comparedWord(form.text), kind: 'legal' });
  }
  return words;
}

/** The languages that all function words of a name fit; none if it has no such word. */
export function languagesOf(words: readonly ComparedWord[]): string[] {
  const hints = words.filter(({ kind, text }) => kind === 'function' && /^\p{L}+$/u.test(text));
  if (hints.length === 0) return [];
  return Object.keys(FUNCTION_WORDS).filter((language) =>
    hints.every(({ text }) => FUNCTION_WORDS[language]?.has(text.toLowerCase())),
  );
}
