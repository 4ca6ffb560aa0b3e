import { LONGEST_NAME } from '../record/names.ts';
import { OPPOSING_WORDS } from '../vocabulary/name-words.ts';
import { acronymLengths, align, alignsByMinorChanges, isAcronym, type MinorKind, type Step } from './align.ts';
import { editDistance } from './distance.ts';
import { languagesOf, type Word, wordsOf } from './words.ts';

/** `words` and `language` call for a new record; `unclear` is anything between them and a minor change. */
export type DifferenceKind = MinorKind | 'words' | 'language' | 'unclear' | 'superior-qualifier';

export interface Difference {
  kind: DifferenceKind;
  /** The words concerned, as written. Either side may be empty. */
  earlier: string[];
  later: string[];
}

/** No real name comes near this, and the alignment's time grows with the square. */
const MOST_WORDS = 60;

const texts = (words: readonly Word[]): string[] => words.map(({ text }) => text);
const stem = ({ sound }: Word): string => (sound.length > 4 ? sound.replace(/(?:e[mnrs]?|s|n)$/, '') : sound);

/** The same word, inflected or mistyped. */
function resembles(a: Word, b: Word): boolean {
  if (stem(a) === stem(b) || stem(a) === b.sound || a.sound === stem(b)) return true;
  const [shorter, longer] = [Math.min(a.sound.length, b.sound.length), Math.max(a.sound.length, b.sound.length)];
  return (
    shorter >= 6 &&
    longer - shorter <= 1 &&
    a.sound[0] === b.sound[0] &&
    !/\d/.test(a.sound) &&
    editDistance(a.sound, b.sound) <= 1
  );
}

/** Whether a compound is made of the other words in another order: „Stadtbibliothek“, „Bibliothek der Stadt“. */
function partsOf(compound: Word, words: readonly Word[]): Word[] {
  const parts = words.filter((word) => word.sound.length > 2 && compound.sound.includes(stem(word)));
  const length = parts.reduce((sum, part) => sum + stem(part).length, 0);
  return parts.length > 1 && compound.sound.length - length <= 2 * parts.length ? parts : [];
}

/** The words that neither the other name's changed words nor its initials account for. */
function unexplained(changed: readonly Word[], others: readonly Word[], otherName: readonly Word[]): Word[] {
  const inCompounds = others.flatMap((other) => partsOf(other, changed));
  return changed.filter(
    (word) =>
      !others.some((other) => resembles(word, other)) &&
      !inCompounds.includes(word) &&
      partsOf(word, others).length === 0 &&
      !(
        isAcronym(word) &&
        otherName.some((_, start) => acronymLengths(word, otherName, start).some((length) => length > 1))
      ),
  );
}

function changesLanguage(earlier: readonly Word[], later: readonly Word[]): boolean {
  const [before, after] = [languagesOf(earlier), languagesOf(later)];
  return before.length > 0 && after.length > 0 && !before.some((language) => after.includes(language));
}

function minorDifference({ kind, earlier, later }: Step): Difference[] {
  if (kind === 'same' || kind === 'other') return [];
  const opposes = kind === 'function-word' && [...earlier, ...later].some(({ plain }) => OPPOSING_WORDS.has(plain));
  return [{ kind: opposes ? 'unclear' : kind, earlier: texts(earlier), later: texts(later) }];
}

/** A quick test that is false for most pairs of texts, and never for one that differs only by minor changes. */
export function mayBeMinor(earlierText: string, laterText: string): boolean {
  if (earlierText === laterText) return true;
  if (Math.max(earlierText.length, laterText.length) > LONGEST_NAME) return false;
  const earlier = wordsOf(earlierText);
  const later = wordsOf(laterText);
  return Math.max(earlier.length, later.length) <= MOST_WORDS && alignsByMinorChanges(earlier, later);
}

/** How two texts differ. Minor changes are discounted first; what is left is one further difference. */
export function compareTexts(earlierText: string, laterText: string): Difference[] {
  if (earlierText === laterText) return [];
  const tooLong: Difference[] = [{ kind: 'unclear', earlier: [], later: [] }];
  if (Math.max(earlierText.length, laterText.length) > LONGEST_NAME) return tooLong;
  const [earlier, later] = [wordsOf(earlierText), wordsOf(laterText)];
  if (Math.max(earlier.length, later.length) > MOST_WORDS) return tooLong;

  const steps = align(earlier, later);
  const minor = steps.flatMap(minorDifference);
  const changed = steps.filter(({ kind }) => kind === 'other');
  const [dropped, added] = [changed.flatMap((step) => step.earlier), changed.flatMap((step) => step.later)];
  if (changed.length === 0) return minor.length > 0 ? minor : [{ kind: 'punctuation', earlier: [], later: [] }];

  let kind: DifferenceKind = 'unclear';
  if (dropped.length > 0 && added.length > 0 && changesLanguage(earlier, later)) kind = 'language';
  else if (unexplained(dropped, added, later).length > 0 || unexplained(added, dropped, earlier).length > 0)
    kind = 'words';
  return [...minor, { kind, earlier: texts(dropped), later: texts(added) }];
}
