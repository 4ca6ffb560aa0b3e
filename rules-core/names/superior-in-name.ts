// Finds a superior's name in a body's name and takes it out („herauslösen“ in K12).

import { filingPart } from '../record/filing.ts';
import { LONGEST_NAME, nfc } from '../record/names.ts';
import { isBodyWord, UNIT_ON_A_SUBJECT } from '../vocabulary/body-words.ts';
import { ANY_FUNCTION_WORD, ARTICLES, GENITIVE_WORDS } from '../vocabulary/name-words.ts';
import {
  AIM,
  BEFORE_GERMAN_CASE,
  FRIENDS,
  LOCATING_WORDS,
  PURPOSE_WORDS,
  STUDIES,
  TERRITORY,
  TERRITORY_WORD,
} from '../vocabulary/superior-words.ts';
import { isGermanCase, isSlavicCase } from './inflection.ts';
import { withoutLegalForm } from './legal-form.ts';
import { capitalised } from './plain.ts';
import { type NameToken, wordsOf } from './tokeniser.ts';

export interface SuperiorInName {
  /** The name without the superior and its particle. Empty if nothing is left, or nothing that reads as a name. */
  rest: string;
  /** False where the superior may as well be the body's subject, or part of another name. */
  certain: boolean;
  /** Whether the name calls the superior a territory: „Rat der Stadt Köln“. */
  isTerritory: boolean;
}

type Remainder = Omit<SuperiorInName, 'isTerritory'>;

const UNREADABLE: Remainder = { rest: '', certain: false };

const phraseOf = (tokens: readonly NameToken[]): string => tokens.map(({ plain }) => plain).join(' ');
const isBodyToken = ({ plain }: NameToken): boolean => isBodyWord(plain);

// A single capital is a unit's letter: „Abteilung A“.
const isSmallWord = ({ text }: NameToken): boolean =>
  text === '&' || (ANY_FUNCTION_WORD.has(text.toLowerCase()) && !/^\p{Lu}$/u.test(text));
const isParticle = ({ text, plain }: NameToken): boolean =>
  !/^\p{Lu}\.?$/u.test(text) && (GENITIVE_WORDS.has(plain) || ARTICLES.has(plain) || LOCATING_WORDS.has(plain));

/** What may end a word and is no part of the name: a possessive or a full stop. */
const WORD_TAIL = /(?:['’]s)?\.?$/;
const endOf = ({ start, text }: NameToken): number => start + text.search(WORD_TAIL);

function withoutArticle(name: string): string {
  return nfc(filingPart(name)).replace(/^(?:the|der|die|das) /i, '');
}

/** The name starts with the superior. */
function restAfter(tail: string): Remainder {
  const [gap = ''] = /^(?:['’]s\b)?[\s.,:;/(–-]*/.exec(tail) ?? [];
  const rest = tail.slice(gap.length, gap.includes('(') && tail.endsWith(')') ? -1 : undefined);
  const [first] = wordsOf(rest);
  if (!first) return { rest: '', certain: true };
  if (isSmallWord(first) || !/\p{L}/u.test(rest) || /^[^(]*\)/.test(rest)) return UNREADABLE;
  const [lead = '', subtitle] = rest.split(/ [–-] /);
  if (wordsOf(lead).some(isBodyToken) || /[.,:/]|\s[–-]/.test(gap)) return { rest: capitalised(rest), certain: true };
  // A hyphen or a bracket may as well carry the name on: „Universität Duisburg-Essen“.
  return gap.trim() || subtitle ? UNREADABLE : { rest: capitalised(rest), certain: false };
}

/** Whether a genitive after these words may be what the unit deals with: „Arbeitsgruppe Zukunft der“. */
function mayTakeObject(words: readonly NameToken[], last: NameToken): boolean {
  return STUDIES.test(last.plain) || (!isBodyToken(last) && words.some(({ plain }) => UNIT_ON_A_SUBJECT.test(plain)));
}

/** The superior follows the words `head`. `inGenitive` says that its own endings tie it to them. */
function restBefore(text: string, head: readonly NameToken[], superiorStart: number, inGenitive: boolean): Remainder {
  const own = head.slice(0, head.findLastIndex((token) => !isParticle(token)) + 1);
  const last = own.at(-1);
  if (!last || isSmallWord(last) || own.some(({ plain }) => FRIENDS.test(plain))) return UNREADABLE;
  const particle = head[own.length];
  const written = text.slice(0, particle?.start ?? superiorStart);
  const rest = withoutLegalForm(written.replace(/[\s,:;/(–-]+$/, '')).replace(/(?<=\p{L}{5})\.$/u, '');
  if (/\([^)]*$/.test(rest)) return UNREADABLE;
  if (particle ? GENITIVE_WORDS.has(particle.plain) : inGenitive)
    return AIM.test(phraseOf(own)) ? UNREADABLE : { rest, certain: !mayTakeObject(own, last) };
  if (particle || /[,:/(]|\s[–-]/.test(written.slice(endOf(last)))) return { rest, certain: true };
  // The words since the particle open another name: „Institut der Technischen“ before „Universität München“.
  if (own.slice(1).some(isParticle)) return UNREADABLE;
  if (isBodyToken(last)) return { rest, certain: true };
  return own[0] && isBodyToken(own[0]) ? { rest, certain: false } : UNREADABLE;
}

function remainder(text: string, head: NameToken[], start: number, tail: string, inGenitive: boolean): Remainder {
  if (head.length === 0) return restAfter(tail);
  const before = restBefore(text, head, start, inGenitive);
  const [next] = wordsOf(tail);
  if (!next || !before.rest) return before;
  // „Kommission der Akademie für Musikforschung“
  const readsOn = tail.startsWith(', ') || (PURPOSE_WORDS.has(next.plain) && !before.rest.includes(' '));
  return readsOn ? { rest: before.rest + tail, certain: false } : UNREADABLE;
}

/** How the words from `at` on spell the superior's, if they do. */
function spelling(
  tokens: readonly NameToken[],
  at: number,
  sought: readonly NameToken[],
): 'same' | 'german' | 'slavic' | undefined {
  const fits = (isCase?: typeof isGermanCase): boolean =>
    sought.every(({ plain }, index) => {
      const { text = '', plain: word = '' } = tokens[at + index] ?? {};
      return word === plain || (word === `${plain}s` && /['’]s$/.test(text)) || isCase?.(plain, word);
    });
  if (fits()) return 'same';
  if (BEFORE_GERMAN_CASE.has(tokens[at - 1]?.plain ?? '') && fits(isGermanCase)) return 'german';
  // One word with another last letter is too often another word.
  return at > 0 && sought.length > 1 && fits(isSlavicCase) ? 'slavic' : undefined;
}

/** Finds the superior's whole name, in any grammatical case and with or without its article and legal form. */
export function findSuperior(name: string, superior: string): SuperiorInName | undefined {
  if (Math.max(name.length, superior.length) > LONGEST_NAME) return undefined;
  // Most names lack even its first letters.
  const stem = /^[A-Za-z]{3}(?=[a-z]{2})/.exec(superior)?.[0] ?? '';
  if (!name.toLowerCase().includes(stem.toLowerCase())) return undefined;
  const text = withoutArticle(name);
  const tokens = wordsOf(text);
  const sought = wordsOf(withoutLegalForm(withoutArticle(superior)));
  if (sought.length === 0) return undefined;
  for (const [at, { start }] of tokens.entries()) {
    const found = spelling(tokens, at, sought);
    const last = tokens[at + sought.length - 1];
    if (!found || !last) continue;
    const after = text.slice(endOf(last));
    // A hyphen makes it part of a longer name.
    if (at > 0 && (/^-\S/.test(after) || /\S-$/.test(text.slice(0, start)))) continue;
    const title = TERRITORY.exec(phraseOf(tokens.slice(0, at)))?.[0].trim();
    const head = tokens.slice(0, at - (title?.split(' ').length ?? 0));
    const isTerritory = title !== undefined;
    if (isTerritory && head.length === 0) return { ...UNREADABLE, isTerritory };
    const tail = afterLegalForm(after);
    return { ...remainder(text, head, tokens[head.length]?.start ?? start, tail, found === 'slavic'), isTerritory };
  }
  return undefined;
}

function afterLegalForm(text: string): string {
  const ends = [...text.matchAll(/(?<=\S)(?=[\s,)]|$)/g)].map(({ index }) => index);
  return text.slice(ends.slice(0, 8).findLast((end) => withoutLegalForm(`x${text.slice(0, end)}`) === 'x') ?? 0);
}

/** What is left of a name without its superior, which may be nothing; undefined if it lacks that name. */
export function withoutSuperior(name: string, superior: string): string | undefined {
  return findSuperior(name, superior)?.rest;
}

/** Whether a name holds a word such as „Verein“ or „Université“, and so is hardly a territory's. */
export function namesBody(name: string): boolean {
  return (
    withoutLegalForm(name) !== name ||
    wordsOf(name).some((token) => isBodyToken(token) && !TERRITORY_WORD.test(token.plain))
  );
}
