// Finding, for each part of a solution, the part of an answer that is meant to be it.

import { holdsName, TAG } from '../format/fields.ts';
import { editDistance } from '../names/distance.ts';
import { holdsCodes, isNote, type StatedRecord, type Statement } from './statements.ts';

const LONGEST_WORD = 40;

/** Pairs the best-scoring items first. A score of 0 or less means that two items do not belong together. */
export function pairUp<T>(
  wanted: readonly T[],
  given: readonly T[],
  score: (wanted: T, given: T) => number,
): Map<T, T> {
  const candidates = wanted.flatMap((a) => given.map((b) => ({ a, b, points: score(a, b) })));
  const pairs = new Map<T, T>();
  const taken = new Set<T>();
  for (const { a, b } of candidates.filter(({ points }) => points > 0).sort((x, y) => y.points - x.points)) {
    if (pairs.has(a) || taken.has(b)) continue;
    pairs.set(a, b);
    taken.add(b);
  }
  return pairs;
}

function isAlike(a: string, b: string): boolean {
  if (a === b) return true;
  const comparable = Math.abs(a.length - b.length) <= 2 && a.length > 4 && a.length < LONGEST_WORD;
  return comparable && editDistance(a, b) <= 2;
}

/** The share of words that two subjects have in common, from 0 to 1. Typing errors are forgiven. */
function likeness(a: Statement, b: Statement): number {
  const common = a.words.filter((word) => b.words.some((other) => isAlike(word, other)));
  return common.length / Math.max(a.words.length, b.words.length, 1);
}

/** A note may have further words and other punctuation. */
function holdsWordsOf(wanted: Statement, given: Statement): boolean {
  let next = 0;
  return wanted.words.every((word) => {
    next = given.words.indexOf(word, next) + 1;
    return next > 0;
  });
}

export function hasSameSubject(wanted: Statement, given: Statement): boolean {
  if (isNote(wanted.tag)) return holdsWordsOf(wanted, given);
  if (given.subject.length > 0 || wanted.subject.length === 0) return wanted.key === given.key;
  // A cataloguer may type the number alone and leave the name to the system.
  return given.links.some(({ code, value }) => wanted.links.some((link) => link.code === code && link.value === value));
}

/** How surely `given` is an attempt at `wanted`. */
export function closeness(wanted: Statement, given: Statement): number {
  const sameField = wanted.tag === given.tag;
  const bonus = Number(wanted.codes.some((code) => given.codes.includes(code)));
  if (sameField && hasSameSubject(wanted, given)) return 8 + bonus;
  if (wanted.tag === TAG.preferredName || given.tag === TAG.preferredName)
    return sameField ? 6 + likeness(wanted, given) : 0;
  if (!sameField) return holdsName(wanted.tag) && holdsName(given.tag) && wanted.key === given.key ? 4 + bonus : 0;
  const alike = likeness(wanted, given);
  const isAttempt = bonus > 0 || alike >= (wanted.tag === TAG.variant ? 0.25 : 0.5);
  return isAttempt || wanted.tag === TAG.time || holdsCodes(wanted.tag) ? 1 + bonus + alike : 0;
}

export function preferredName({ statements }: StatedRecord): Statement | undefined {
  return statements.find(({ tag }) => tag === TAG.preferredName);
}

/** Any two records can be paired; the name counts most. */
export function recordCloseness(wanted: StatedRecord, given: StatedRecord): number {
  const [a, b] = [preferredName(wanted), preferredName(given)];
  const name = a && b ? likeness(a, b) + Number(a.key === b.key) : 0;
  const keys = new Set(given.statements.map(({ tag, key }) => tag + key));
  const shared = wanted.statements.filter(({ tag, key }) => keys.has(tag + key));
  return 1 + 4 * name + shared.length / Math.max(wanted.statements.length, 1);
}
