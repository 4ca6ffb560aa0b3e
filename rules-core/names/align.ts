// Lines up the words of two names so that as much as possible is explained as a minor change.
import { TITLES } from '../vocabulary/abbreviations.ts';
import { CONJUNCTIONS } from '../vocabulary/name-words.ts';
import type { ComparedWord } from './compared-words.ts';
import { numberOf } from './number-words.ts';

export type MinorKind =
  'abbreviation' | 'spelling' | 'compound' | 'function-word' | 'legal-form' | 'punctuation' | 'qualifier';

export interface Step {
  /** `same` and `other` are no change and a change that is not minor. */
  kind: MinorKind | 'same' | 'other';
  earlier: readonly ComparedWord[];
  later: readonly ComparedWord[];
}

const COST: Readonly<Partial<Record<Step['kind'], number>>> = { same: 0, other: 100 };
const UNDOTTED_ABBREVIATIONS: readonly string[] = ['st', 'dr', 'uni', 'univ', 'inst', 'intl', 'dept'];
const SYMBOL = /^[&+%§€@]$/;
/** Any but the umlaut. */
const ACCENT = /(?!\u0308)\p{M}/u;
const JOINTS: readonly string[] = ['', 's', 'es', 'n', 'en'];

function isSubsequence(letters: string, word: string): boolean {
  let at = -1;
  for (const letter of letters) {
    at = word.indexOf(letter, at + 1);
    if (at < 0) return false;
  }
  return true;
}

function abbreviates(short: ComparedWord, long: ComparedWord): boolean {
  if (
    short.plain[0] !== long.plain[0] ||
    short.plain.length >= long.plain.length ||
    /^\d|^[IVX]{2,}\.?$/.test(short.text) ||
    /^[IVX]+\.?$/.test(long.text)
  )
    return false;
  if (TITLES.get(short.plain)?.test(long.plain) === false) return false;
  return (
    (short.text.includes('.') || UNDOTTED_ABBREVIATIONS.includes(short.plain)) && isSubsequence(short.plain, long.plain)
  );
}

function isSameNumber(a: ComparedWord, b: ComparedWord): boolean {
  // „zwei“ and „two“ are a change of language, so one of the two must be in digits or Roman.
  if (!/^(?:\d|[IVX]+\.?$)/.test(a.text)) return false;
  const number = numberOf(a.text);
  return number !== undefined && number === numberOf(b.text);
}

/** Other letters and other accents together point to another language: „Akademie“, „Académie“. */
function differsInAccents(a: ComparedWord, b: ComparedWord): boolean {
  return ACCENT.test(a.text.normalize('NFD')) !== ACCENT.test(b.text.normalize('NFD'));
}

const hasSymbol = (a: ComparedWord, b: ComparedWord): boolean => SYMBOL.test(a.text) || SYMBOL.test(b.text);

function pairKind(a: ComparedWord, b: ComparedWord): Step['kind'] | undefined {
  if (a.text === b.text) return 'same';
  if (a.kind === 'legal' && b.kind === 'legal') return 'legal-form';

  if (a.plain === b.plain || (a.sound === b.sound && !differsInAccents(a, b))) {
    if (a.text.replace('.', '') === b.text.replace('.', '')) return 'punctuation';
    return hasSymbol(a, b) ? 'abbreviation' : 'spelling';
  }
  if (a.kind === 'function' && b.kind === 'function') {
    const joins = CONJUNCTIONS.has(a.plain) && CONJUNCTIONS.has(b.plain);
    return hasSymbol(a, b) && joins ? 'abbreviation' : 'function-word';
  }
  return abbreviates(a, b) || abbreviates(b, a) || isSameNumber(a, b) || isSameNumber(b, a)
    ? 'abbreviation'
    : undefined;
}

/** How many words from `start` on make up the compound; 0 if they do not. */
function compoundLength({ sound }: ComparedWord, words: readonly ComparedWord[], start: number): number {
  const first = words[start]?.sound ?? sound;
  if (first.length >= sound.length || !sound.startsWith(first)) return 0;
  let rest = sound.slice(first.length);
  for (let index = start + 1; index < words.length; index += 1) {
    const part = words[index]?.sound ?? '';
    // At a joint, a letter may be added, or a doubled one written once.
    const joint = JOINTS.find((letters) => rest.startsWith(letters + part));
    const isDoubled = words[index]?.kind === 'significant' && words[index - 1]?.sound.endsWith(part[0] ?? '');
    const head = joint === undefined && isDoubled ? part.slice(1) : (joint ?? '') + part;
    if (!rest.startsWith(head)) return 0;
    rest = rest.slice(head.length);
    if (rest === '') return index - start + 1;
  }
  return 0;
}

export function isAcronym({ text }: { text: string }): boolean {
  return text.length <= 12 && /\p{Lu}.*\p{Lu}/u.test(text) && !/^[IVX]+\.?$/.test(text);
}

/** The lengths of the runs from `start` on that an acronym can stand for. It skips only small words. */
export function acronymLengths({ plain }: ComparedWord, words: readonly ComparedWord[], start: number): number[] {
  const lengths: number[] = [];
  let reached = new Set([0]);
  for (let index = start; index < words.length && reached.size > 0; index += 1) {
    const word = words[index];
    const next = new Set(index > start && word?.kind !== 'significant' ? reached : []);
    for (const from of reached) {
      if (!word || word.plain[0] !== plain[from]) continue;
      for (let to = from + 1; to <= plain.length && isSubsequence(plain.slice(from, to), word.plain); to += 1)
        next.add(to);
    }
    // The start of a single word is another word in capitals: BAYER is not „Bayerische“.
    const isOneWord = index === start && word && (isAcronym(word) || word.plain.startsWith(plain));
    if (next.has(plain.length) && !isOneWord) lengths.push(index - start + 1);
    reached = next;
  }
  return lengths;
}

/** How many words from `start` on give, with one letter each, an acronym that is written as a word: „Unesco“. */
function initialsLength({ plain }: ComparedWord, words: readonly ComparedWord[], start: number): number {
  if (plain.length < 4) return 0;
  let letters = 0;
  for (let index = start; index < words.length; index += 1) {
    const word = words[index];
    if (word?.plain[0] === plain[letters]) letters += 1;
    else if (word?.kind === 'significant') return 0;
    if (letters === plain.length) return index - start + 1;
  }
  return 0;
}

function shortenedLengths(word: ComparedWord, words: readonly ComparedWord[], start: number): number[] {
  // A word is not short for itself and more: „GmbH“ and „GmbH & Co. KG“.
  const first = words[start];
  if (word.plain === first?.plain || (word.kind === 'legal' && first?.kind === 'legal')) return [];
  if (isAcronym(word)) return acronymLengths(word, words, start);
  const length = initialsLength(word, words, start);
  return length ? [length] : [];
}

type Move = [kind: Step['kind'], earlier: number, later: number];

const LEFT_OUT = { significant: 'other', legal: 'legal-form', function: 'function-word' } as const;

function movesAt(earlier: readonly ComparedWord[], later: readonly ComparedWord[], i: number, j: number): Move[] {
  const a = earlier[i];
  const b = later[j];
  const moves: Move[] = [];
  const kind = a && b && pairKind(a, b);
  if (kind) moves.push([kind, 1, 1]);
  if (a && b && (a.plain[0] === b.plain[0] || a.sound[0] === b.sound[0])) {
    const joined = compoundLength(b, earlier, i);
    const parted = compoundLength(a, later, j);
    if (joined) moves.push(['compound', joined, 1]);
    if (parted) moves.push(['compound', 1, parted]);
    for (const length of shortenedLengths(a, later, j)) moves.push(['abbreviation', 1, length]);
    for (const length of shortenedLengths(b, earlier, i)) moves.push(['abbreviation', length, 1]);
  }

  if (a) moves.push([LEFT_OUT[a.kind], 1, 0]);
  if (b) moves.push([LEFT_OUT[b.kind], 0, 1]);
  return moves;
}

/** Whether minor changes alone lead from one name to the other. It stops at the first word that none explains. */
export function alignsByMinorChanges(earlier: readonly ComparedWord[], later: readonly ComparedWord[]): boolean {
  const tried = new Set<number>();
  function reachesEnd(i: number, j: number): boolean {
    if (i === earlier.length && j === later.length) return true;
    const cell = i * (later.length + 1) + j;
    if (tried.has(cell)) return false;
    tried.add(cell);
    return movesAt(earlier, later, i, j).some((move) => move[0] !== 'other' && reachesEnd(i + move[1], j + move[2]));
  }
  return reachesEnd(0, 0);
}

/** The cheapest way from one name to the other. Time grows with the product of the lengths. */
export function align(earlier: readonly ComparedWord[], later: readonly ComparedWord[]): Step[] {
  const width = later.length + 1;
  const costs = new Array<number>((earlier.length + 1) * width).fill(0);
  const best: (Move | undefined)[] = new Array(costs.length);
  for (let cell = costs.length - 2; cell >= 0; cell -= 1) {
    let lowest = Number.POSITIVE_INFINITY;
    for (const move of movesAt(earlier, later, Math.floor(cell / width), cell % width)) {
      const cost = (COST[move[0]] ?? 1) + (costs[cell + move[1] * width + move[2]] ?? 0);
      if (cost < lowest) [lowest, best[cell]] = [cost, move];
    }
    costs[cell] = lowest;
  }
  const steps: Step[] = [];
  for (let i = 0, j = 0, move = best[0]; move; move = best[i * width + j]) {
    steps.push({ kind: move[0], earlier: earlier.slice(i, i + move[1]), later: later.slice(j, j + move[2]) });
    i += move[1];
    j += move[2];
  }
  return steps;
}
