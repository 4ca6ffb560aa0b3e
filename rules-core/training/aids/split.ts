// „Split oder kein Split?“

import { type Conversion, convertText } from '../../convert.ts';
import { changeNameIn, type NameChange } from '../../drafting/change-name.ts';
import { draftRecord } from '../../drafting/draft-record.ts';
import type { Name } from '../../drafting/facts.ts';
import { upperLevels } from '../../drafting/name-forms.ts';
import type { Task } from '../../drafting/tasks.ts';
import { compareNameParts, type NameComparison } from '../../names/compare.ts';
import { readPlaceName } from '../../names/place-name.ts';
import { readTypedName } from '../../names/typed-name.ts';
import { detectLineNotation } from '../../notations/lines/detect.ts';
import type { LineNotation } from '../../notations/lines/notations.ts';
import type { Proposal } from './proposal.ts';

export interface SplitQuestion {
  /** A name, or a pasted record. */
  earlier: string;
  later: string;
  year?: string | undefined;
  /** Whether a name with units starts with a territory. No word tells that. */
  underTerritory: boolean;
  /** Whether a new spelling comes from a spelling reform. */
  followsReform: boolean;
}

export interface SplitAdvice extends NameComparison {
  /** The sentence of the guideline that decides. */
  anchor: string;
  /** Whether the earlier name came as a record. */
  isRecord: boolean;
  /** Why there is no draft. */
  problem?: string | undefined;
  tasks: Task[];
  /** Whether `underTerritory` matters. */
  hasSuperior: boolean;
  /** Whether `followsReform` matters. */
  isRespelled: boolean;
  /** Both outcomes where the words do not decide; none while a name is missing. */
  drafts: Proposal[];
  /** Which name stays in 110 of a single record, and why. */
  note?: string | undefined;
  /** The sentence on /heute/namen/ that the note rests on. */
  noteAnchor?: string | undefined;
}

/** A record has a field on a further line. */
const RECORD = /\S[^\S\n]*\n\s*\d{3}/;
const TITLES = { split: 'Zwei Datensätze', 'no-split': 'Ein Datensatz' };
const UNDECIDED_TITLES = { split: 'Mit Split: zwei Datensätze', 'no-split': 'Ohne Split: ein Datensatz' };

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

export function adviseOnSplit(question: SplitQuestion, notation: LineNotation): SplitAdvice {
  const { year = '', followsReform, underTerritory } = question;
  const isRecord = RECORD.test(question.earlier);
  const read = (typed: string, beside: string): Name => {
    const name = readTypedName(typed, beside);
    return underTerritory && upperLevels(name).length > 0 ? readPlaceName(typed, beside) : name;
  };
  const earlier = isRecord ? [] : read(question.earlier, question.later);
  const later = read(question.later, isRecord ? '' : question.earlier);
  const hasSuperior = !isRecord && [earlier, later].some((name) => upperLevels(name).length > 0);
  const isTerritory = hasSuperior && underTerritory;
  const excerpt = { name: earlier, omitsVariants: true, superior: { name: upperLevels(earlier), isTerritory } };
  const text = isRecord ? question.earlier.trim() : draftRecord(excerpt, notation).text;
  const source = isRecord ? detectLineNotation(text, notation.id) : notation;
  const change = (decide: keyof typeof TITLES): NameChange =>
    changeNameIn(text, source, { name: isRecord ? question.later : later, year, decide, followsReform });

  const first = change('no-split');
  const isAsked = later.length > 0 && (isRecord || earlier.length > 0);
  const { verdict, reason, differences } = isAsked ? first : compareNameParts(earlier, later);
  const cases: [string, NameChange][] =
    verdict === 'undecided'
      ? [
          [UNDECIDED_TITLES['no-split'], first],
          [UNDECIDED_TITLES.split, change('split')],
        ]
      : [[TITLES[verdict], first]];
  const problem = isAsked ? cases.find(([, changed]) => changed.problem)?.[1].problem : undefined;
  const inNotation = ({ text }: NameChange): Conversion =>
    source.id === notation.id ? { text, losses: [] } : convertText(text, source, notation);
  const losses = inNotation(first).losses.map((loss): Task => ({ kind: 'advice', text: loss }));
  return {
    verdict,
    reason: problem ?? reason,
    differences,
    problem,
    isRecord,
    anchor: anchorOf(first),
    hasSuperior,
    isRespelled: verdict !== 'split' && differences.some(({ kind }) => kind === 'spelling'),
    drafts: isAsked && !problem ? cases.map(([title, changed]) => ({ title, text: inNotation(changed).text })) : [],
    note: first.choice?.note,
    noteAnchor: first.choice?.anchor,
    tasks: [...first.tasks, ...losses],
  };
}
