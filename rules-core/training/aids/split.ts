// „Split oder kein Split?“

import { relationTo } from '../../engine/drafts.ts';
import { TAG } from '../../format/fields.ts';
import { compareNameParts, type NameComparison } from '../../names/compare.ts';
import type { WritableNotation } from '../../notations/notation.ts';
import type { FieldData } from '../../record/model.ts';
import { exactKey, nameLevels } from '../../record/names.ts';
import { type Name, type Proposal, superiorRelation, writeRecords } from './draft.ts';
import { readTypedName } from './typed-name.ts';

export interface SplitQuestion {
  earlier: string;
  later: string;
  /** Whether a name with units starts with a territory. No word tells that. */
  underTerritory: boolean;
  /** Whether a new spelling comes from a spelling reform. */
  followsReform: boolean;
}

export interface SplitAdvice extends NameComparison {
  /** The sentence of the guideline that decides. */
  anchor: string;
  /** Whether `underTerritory` matters. */
  hasSuperior: boolean;
  /** Whether `followsReform` matters. */
  isRespelled: boolean;
  /** Both outcomes where the words do not decide; none while a name is missing. */
  drafts: Proposal[];
  /** Which name stays in 110 of a single record, and why. */
  note?: string;
  /** The sentence on /heute/namen/ that the note rests on. */
  noteAnchor?: string;
}

/** Which name a single record prefers. */
const CHOICES = {
  update: {
    anchor: 'aenderungen',
    prefersLater: true,
    note: 'Der Sucheinstieg wird aktualisiert: In Feld 110 steht die spätere Form.',
  },
  reform: {
    anchor: 'rechtschreibreform',
    prefersLater: true,
    note: 'Nach einer Rechtschreibreform wechselt Feld 110 zur neuen Schreibweise, sobald die Körperschaft sie verwendet (DACH-Regel, Stand 2023).',
  },
  spelling: {
    anchor: 'erste-schreibweise',
    prefersLater: false,
    note: 'Von verschiedenen Schreibweisen bleibt die zuerst vorgefundene in Feld 110, außer nach einer Rechtschreibreform (DACH-Regel, Stand 2023).',
  },
  open: {
    anchor: 'welcher-name-offen',
    prefersLater: false,
    note: 'Welche Form in Feld 110 steht, lassen unsere Quellen für diesen Fall offen. Der Entwurf behält die bisherige.',
  },
} as const;

function choiceFor({ differences }: NameComparison, followsReform: boolean): keyof typeof CHOICES {
  const kinds: string[] = differences.map(({ kind }) => kind);
  if (kinds.some((kind) => ['qualifier', 'superior-qualifier', 'legal-form'].includes(kind))) return 'update';
  if (kinds.includes('spelling') && followsReform) return 'reform';
  return kinds.length > 0 && kinds.every((kind) => kind === 'spelling') ? 'spelling' : 'open';
}

function anchorOf({ verdict, differences }: NameComparison): string {
  const has = (kind: string): boolean => differences.some((difference) => difference.kind === kind);
  if (verdict === 'undecided') return has('superior-qualifier') ? 'ueberordnung-umbenannt' : 'im-zweifel-abweichend';
  if (verdict === 'no-split') {
    if (has('qualifier')) return 'zusatz-kein-split';
    return has('legal-form') ? 'terminus-kein-split' : 'geringfuegig-kein-split';
  }
  if (differences.find(({ kind }) => kind === 'words' || kind === 'language')?.inSuperior)
    return 'ueberordnung-umbenannt';
  return has('language') ? 'sprachwechsel' : 'fruehere-und-spaetere-namen';
}

export function adviseOnSplit(question: SplitQuestion, notation: WritableNotation): SplitAdvice {
  const [earlier, later] = [
    readTypedName(question.earlier, question.later),
    readTypedName(question.later, question.earlier),
  ];
  const comparison = compareNameParts(earlier, later);
  const superiorOf = (name: Name): Name => nameLevels(name).slice(0, -1).flat();
  const advice = {
    ...comparison,
    anchor: anchorOf(comparison),
    hasSuperior: [earlier, later].some((name) => superiorOf(name).length > 0),
    isRespelled: comparison.verdict !== 'split' && comparison.differences.some(({ kind }) => kind === 'spelling'),
  };
  if (earlier.length === 0 || later.length === 0) return { ...advice, drafts: [] };

  function record(name: Name, ...fields: FieldData[]): FieldData[] {
    const superior = superiorOf(name);
    const hierarchy = superior.length > 0 ? [superiorRelation(superior, question.underTerritory)] : [];
    return [{ tag: TAG.preferredName, subfields: name }, ...fields, ...hierarchy];
  }

  const choice = CHOICES[choiceFor(comparison, question.followsReform)];
  const [preferred, other] = choice.prefersLater ? [later, earlier] : [earlier, later];
  const variants = exactKey(earlier) === exactKey(later) ? [] : [{ tag: TAG.variant, subfields: other }];
  const entityCodes = question.underTerritory ? ['kio'] : [];
  const one = writeRecords([record(preferred, ...variants)], notation, entityCodes);
  const two = writeRecords(
    [
      record(earlier, relationTo(TAG.relatedBody, later, 'nach')),
      record(later, relationTo(TAG.relatedBody, earlier, 'vorg')),
    ],
    notation,
    entityCodes,
  );
  const note = variants.length === 0 ? {} : { note: choice.note, noteAnchor: choice.anchor };
  if (comparison.verdict === 'split') return { ...advice, drafts: [{ title: 'Zwei Datensätze', text: two }] };
  if (comparison.verdict === 'no-split') return { ...advice, ...note, drafts: [{ title: 'Ein Datensatz', text: one }] };
  const drafts = [
    { title: 'Ohne Split: ein Datensatz', text: one },
    { title: 'Mit Split: zwei Datensätze', text: two },
  ];
  return { ...advice, ...note, drafts };
}
