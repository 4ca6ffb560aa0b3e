import { LONGEST_NAME } from '../record/names.ts';
import { OPPOSING_WORDS } from '../vocabulary/name-words.ts';
import { acronymLengths, align, alignsByMinorChanges, isAcronym, type MinorKind, type Step } from './align.ts';
import { type ComparedWord, comparedWords, languagesOf } from './compared-words.ts';
import { changesScript, isAbbreviation, mayBeLegalForm, resembles, stem } from './likeness.ts';
import { mayBeRomanisations } from './romanisation.ts';

/** `words` and `language` call for a new record; `order` and `unclear` lie between them and a minor change. */
export type DifferenceKind = MinorKind | 'words' | 'language' | 'order' | 'unclear' | 'superior-qualifier';

export interface Difference {
  kind: DifferenceKind;
  /** The words concerned, as written. Either side may be empty. */
  earlier: string[];
  later: string[];
}

/** No real name comes near this, and the alignment's time grows with the square. */
const MOST_WORDS = 60;
const LONGEST_ACRONYM = 8;
const MOST_HIDDEN_WORDS = 2;

const texts = (words: readonly ComparedWord[]): string[] => words.map(({ text }) => text);

/** Whether a compound is made of the other words in another order: „Stadtbibliothek“, „Bibliothek der Stadt“. */
function partsOf(compound: ComparedWord, words: readonly ComparedWord[]): ComparedWord[] {
  const parts = words.filter((word) => word.sound.length > 2 && compound.sound.includes(stem(word)));
  const length = parts.reduce((sum, part) => sum + stem(part).length, 0);
  return parts.length > 1 && compound.sound.length - length <= 2 * parts.length ? parts : [];
}

/** Whether a word may be short for words of the other name: „Interpol“, „Gestapo“. */
function mayShorten(word: ComparedWord, isAlone: boolean, otherName: readonly ComparedWord[]): boolean {
  const fewest = isAlone || isAcronym(word) ? 2 : 3;
  return (
    word.plain.length <= LONGEST_ACRONYM &&
    otherName.some((_, start) => acronymLengths(word, otherName, start).some((length) => length >= fewest))
  );
}

interface Side {
  name: readonly ComparedWord[];
  changed: readonly ComparedWord[];
}

/** The changed words that nothing in the other name accounts for. */
function unexplained({ name, changed }: Side, other: Side): ComparedWord[] {
  const inCompounds = other.changed.flatMap((word) => partsOf(word, changed));
  // „Univ.-Bibliothek“ and „Universitätsbibliothek“
  const endsAbbreviated = (word: ComparedWord): boolean =>
    name[name.indexOf(word) - 1]?.text.endsWith('.') === true &&
    other.name.some(({ sound }) => sound.endsWith(word.sound));
  return changed.filter(
    (word) =>
      !other.changed.some((otherWord) => resembles(word, otherWord)) &&
      !inCompounds.includes(word) &&
      partsOf(word, other.changed).length === 0 &&
      !mayBeLegalForm(word) &&
      !endsAbbreviated(word),
  );
}

/** Whether a significant word is added, dropped or replaced, whatever the abbreviations stand for. */
function changesWords(earlier: Side, later: Side): boolean {
  if (changesScript(earlier.changed, later.changed)) return false;
  const [dropped, added] = [unexplained(earlier, later), unexplained(later, earlier)];
  // Words that are all short forms may stand for whatever the other name has.
  const allShort = (words: ComparedWord[], own: Side, other: Side): boolean =>
    words.length > 0 &&
    words.every((word) => isAbbreviation(word) || mayShorten(word, own.name.length === 1, other.name));
  return dropped.length + added.length > 0 && !allShort(dropped, earlier, later) && !allShort(added, later, earlier);
}

/**
 * Whether all that one name has beyond the other may lie in the other's short form at that place: an acronym
 * that skips words („SNCF“), or a legal form in place of one that the table lacks („národní podnik“ and „a.s.“).
 */
function mayLieInShortForm(steps: readonly Step[], long: 'earlier' | 'later'): boolean {
  const short = long === 'earlier' ? 'later' : 'earlier';
  const runs = joinNeighbours(steps.filter(({ kind }) => kind !== 'function-word'));
  const [run, another] = runs.filter(({ kind }) => kind === 'other');
  if (!run || another || run[short].length > 0 || run[long].length > MOST_HIDDEN_WORDS) return false;
  const at = runs.indexOf(run);
  return [runs[at - 1], runs[at + 1]].some((step) =>
    step?.kind === 'legal-form'
      ? step[long].length === 0
      : step?.kind === 'abbreviation' && step[short].some(isAcronym),
  );
}

function withoutWords(words: readonly ComparedWord[], others: readonly ComparedWord[]): ComparedWord[] {
  return words.filter((word) => word.plain.length === 1 || !others.some(({ plain }) => plain === word.plain));
}

function changesLanguage(earlier: readonly ComparedWord[], later: readonly ComparedWord[]): boolean {
  const [before, after] = [languagesOf(earlier), languagesOf(later)];
  return before.length > 0 && after.length > 0 && !before.some((language) => after.includes(language));
}

/** Steps of one kind in a row are one change: „AG“ becomes „SE & Co. KGaA“. */
function joinNeighbours(steps: readonly Step[]): Step[] {
  const joined: Step[] = [];
  for (const step of steps) {
    const last = joined.at(-1);
    if (last?.kind !== step.kind) joined.push({ ...step });
    else [last.earlier, last.later] = [last.earlier.concat(step.earlier), last.later.concat(step.later)];
  }
  return joined;
}

function minorDifference({ kind, earlier, later }: Step): Difference[] {
  if (kind === 'same' || kind === 'other') return [];
  if (kind === 'punctuation') return [{ kind, earlier: [], later: [] }];
  const opposes = kind === 'function-word' && [...earlier, ...later].some(({ plain }) => OPPOSING_WORDS.has(plain));
  return [{ kind: opposes ? 'unclear' : kind, earlier: texts(earlier), later: texts(later) }];
}

/** No words for a text that is too long to compare. */
function wordsIn(text: string): ComparedWord[] | undefined {
  const words = text.length > LONGEST_NAME ? undefined : comparedWords(text);
  return words && words.length <= MOST_WORDS ? words : undefined;
}

/** False for most pairs of texts, never for a minor change. It saves a quarter of a check's time. */
export function mayBeMinor(earlierText: string, laterText: string): boolean {
  if (earlierText === laterText) return true;
  const earlier = wordsIn(earlierText);
  const later = wordsIn(laterText);
  return !!earlier && !!later && alignsByMinorChanges(earlier, later);
}

/** How two texts differ. Minor changes are discounted first; what is left is one further difference. */
export function compareTexts(earlierText: string, laterText: string): Difference[] {
  if (earlierText === laterText) return [];
  const [earlier, later] = [earlierText, laterText].map(wordsIn);
  if (!earlier || !later) return [{ kind: 'unclear', earlier: [], later: [] }];

  const steps = align(earlier, later);
  const minor = joinNeighbours(steps).flatMap(minorDifference);
  const changed = steps.filter(({ kind }) => kind === 'other');
  const [dropped, added] = [changed.flatMap((step) => step.earlier), changed.flatMap((step) => step.later)];
  const otherLanguage = changesLanguage(earlier, later);
  if (changed.length === 0) {
    // „Zentrum für Chemie“ and „Centrum voor Chemie“ differ in nothing that is not minor by itself.
    if (otherLanguage) return minor.map((difference) => ({ ...difference, kind: 'unclear' }));
    return minor.length > 0 ? minor : [{ kind: 'punctuation', earlier: [], later: [] }];
  }

  // A word on both sides has only moved. A single letter stays, as part of its abbreviation.
  const [gone, come] = [withoutWords(dropped, added), withoutWords(added, dropped)];
  if (gone.length + come.length === 0)
    return [...minor, { kind: 'order', earlier: texts(earlier), later: texts(later) }];
  const rest = (kind: DifferenceKind): Difference[] => [...minor, { kind, earlier: texts(gone), later: texts(come) }];
  const isReplaced = gone.length > 0 && come.length > 0;
  // What looked like a particle or a spelling may be a syllable, so nothing is discounted.
  if (isReplaced && mayBeRomanisations(earlier, later))
    return [{ kind: 'unclear', earlier: texts(earlier), later: texts(later) }];
  if (isReplaced && otherLanguage && ![...gone, ...come].every(isAbbreviation)) return rest('language');
  if (mayLieInShortForm(steps, 'earlier') || mayLieInShortForm(steps, 'later')) return rest('unclear');
  return rest(changesWords({ name: earlier, changed: dropped }, { name: later, changed: added }) ? 'words' : 'unclear');
}
