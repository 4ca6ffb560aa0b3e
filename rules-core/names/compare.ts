import { withoutFilingMarks } from '../record/filing.ts';
import type { SubfieldData } from '../record/model.ts';
import { levelText, nameLevels, nfc } from '../record/names.ts';
import { listing, quote } from '../wording.ts';
import type { MinorKind } from './align.ts';
import { compareTexts, type Difference, mayBeMinor } from './compare-text.ts';
import { passageOf } from './passage.ts';

export type NameVerdict = 'split' | 'no-split' | 'undecided';

export interface NameDifference extends Difference {
  inSuperior: boolean;
  /** The words of `earlier` and `later` as each name has them, with what stands between them. */
  passages: [earlier: string, later: string];
}

export interface NameComparison {
  verdict: NameVerdict;
  /** In German. */
  reason: string;
  differences: NameDifference[];
}

const MINOR_LABELS: Readonly<Record<MinorKind, string>> = {
  abbreviation: 'Abkürzung, Akronym oder Symbol statt der ausgeschriebenen Form',
  spelling: 'Schreibweise',
  compound: 'Einzelwort oder Kompositum',
  'function-word': 'Präposition, Konjunktion oder Artikel',
  'legal-form': 'juristischer Terminus',
  punctuation: 'Zeichensetzung',
  qualifier: 'identifizierender Zusatz',
};

const TEXTS = {
  ownRecords: 'Jeder Name erhält einen eigenen Datensatz.',
  superior: (words: string) =>
    `Der Name der übergeordneten Körperschaft ändert sich${words} und mit ihm der normierte Sucheinstieg.`,
  superiorQualifier: (words: string) =>
    `Der Zusatz der übergeordneten Körperschaft ändert sich${words}. ` +
    'Ein Split ist nötig, wenn die übergeordnete Körperschaft jetzt ein anderer Datensatz ist.',
  order: 'Dieselben Wörter stehen in anderer Reihenfolge. Ob das geringfügig ist, sagt die Richtlinie nicht.',
  unclear: (words: string) => `Ob diese Änderung geringfügig ist, lässt sich den Wörtern nicht ansehen${words}.`,
  tieBreak:
    'Ist nicht eindeutig, dass sich der Name geändert hat, erfassen Sie die andere Form als abweichenden Namen.',
  same: 'Die beiden Namen sind gleich. Es bleibt bei einem Datensatz.',
  minor: (kinds: string) =>
    `Die Änderung ist geringfügig: ${kinds}. Es bleibt bei einem Datensatz; die andere Form wird abweichender Name.`,
};

type Level = readonly SubfieldData[];

const valuesOf = (level: Level, qualifiers: boolean): string[] =>
  level
    .filter(({ code }) => (code === 'g') === qualifiers)
    .map(({ value }) => nfc(withoutFilingMarks(value)).replace(/\s+/g, ' '));

function compareLevels(earlier: Level, later: Level, inSuperior: boolean): NameDifference[] {
  const [earlierText, laterText] = [valuesOf(earlier, false).join(' '), valuesOf(later, false).join(' ')];
  const differences = compareTexts(earlierText, laterText).map(
    (difference): NameDifference => ({
      ...difference,
      inSuperior,
      passages: [passageOf(difference.earlier, earlierText), passageOf(difference.later, laterText)],
    }),
  );
  const [before, after] = [valuesOf(earlier, true), valuesOf(later, true)];
  if (before.join() === after.join()) return differences;
  const kind = inSuperior ? 'superior-qualifier' : 'qualifier';
  return [
    ...differences,
    { kind, earlier: before, later: after, inSuperior, passages: [before.join(', '), after.join(', ')] },
  ];
}

/** How two names differ, level by level. Names of different depth are compared as running text. */
export function nameDifferences(earlier: Level, later: Level): NameDifference[] {
  const [before, after] = [nameLevels(earlier), nameLevels(later)];
  if (before.length === after.length) {
    return before.flatMap((level, index) => compareLevels(level, after[index] ?? [], index < before.length - 1));
  }
  const differences = compareLevels(earlier, later, false);
  // The same words in another hierarchy are no minor change that the guideline names.
  return verdictOf(differences) === 'no-split'
    ? [...differences, { kind: 'unclear', earlier: [], later: [], inSuperior: false, passages: ['', ''] }]
    : differences;
}

/** The differences of two names if all are minor, else none. Much quicker than asking for all differences. */
export function minorDifferences(earlier: Level, later: Level): NameDifference[] {
  const before = nameLevels(earlier);
  const after = nameLevels(later);
  if (
    before.length !== after.length ||
    !before.every((level, at) => mayBeMinor(levelText(level), levelText(after[at] ?? [])))
  )
    return [];
  const differences = nameDifferences(earlier, later);
  return verdictOf(differences) === 'no-split' ? differences : [];
}

const isMajor = ({ kind }: Difference): boolean => kind === 'words' || kind === 'language';
const isMinor = ({ kind }: Difference): boolean => kind in MINOR_LABELS;

export function verdictOf(differences: readonly Difference[]): NameVerdict {
  if (differences.some(isMajor)) return 'split';
  return differences.every(isMinor) ? 'no-split' : 'undecided';
}

function describeWords({ passages: [earlier, later] }: NameDifference): string {
  if (earlier === later) return '';
  if (earlier && later) return `${quote(earlier)} wird zu ${quote(later)}`;
  return earlier ? `${quote(earlier)} entfällt` : `${quote(later)} kommt hinzu`;
}

function describeAll(differences: readonly NameDifference[]): string {
  const words = differences.map(describeWords).filter(Boolean).join(', ');
  return words && ` (${words})`;
}

/** `Schreibweise („Graphische“ wird zu „Grafische“)`, for each kind of minor change that occurs. */
export function describeMinor(differences: readonly NameDifference[]): string {
  const kinds = Object.entries(MINOR_LABELS).flatMap(([kind, label]) => {
    const found = differences.filter((difference) => difference.kind === kind);
    return found.length > 0 ? label + describeAll(found) : [];
  });
  return listing(kinds, 'und');
}

function reasonFor(differences: readonly NameDifference[]): string {
  const major = differences.find(isMajor);
  if (major) {
    const words = describeAll([major]);
    if (major.inSuperior) return `${TEXTS.superior(words)} ${TEXTS.ownRecords}`;
    const what = major.kind === 'language' ? 'wechselt die Sprache' : 'ändert sich mehr als geringfügig';
    return `Der Name ${what}${words}. ${TEXTS.ownRecords}`;
  }
  const superior = differences.find(({ kind }) => kind === 'superior-qualifier');
  if (superior) return TEXTS.superiorQualifier(describeAll([superior]));
  const unclear = differences.filter(({ kind }) => kind === 'unclear');
  if (unclear.length > 0) return `${TEXTS.unclear(describeAll(unclear))} ${TEXTS.tieBreak}`;
  if (differences.some(({ kind }) => kind === 'order')) return `${TEXTS.order} ${TEXTS.tieBreak}`;
  return differences.length === 0 ? TEXTS.same : TEXTS.minor(describeMinor(differences));
}

export function compareNameParts(earlier: Level, later: Level): NameComparison {
  if (earlier.length === 0 || later.length === 0) {
    const missing = earlier.length === 0 ? 'frühere' : 'spätere';
    return { verdict: 'undecided', reason: `Der ${missing} Name fehlt oder ist nicht lesbar.`, differences: [] };
  }
  const differences = nameDifferences(earlier, later);
  return { verdict: verdictOf(differences), reason: reasonFor(differences), differences };
}
