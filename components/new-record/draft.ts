// From the answers to the record.

import {
  adviseByRda,
  draftRecord,
  type Facts,
  KINDS,
  type Kind,
  nameFields,
  readSuperior,
  type Task,
  type UnitAdvice,
} from '../../rules-core/entries/aids.ts';
import { checkText, type RecordResult } from '../../rules-core/entries/checking.ts';
import { valuesOfLongList } from '../../rules-core/entries/meanings.ts';
import {
  displayName,
  type LineNotationId,
  lineNotation,
  TAG,
  type ValueInfo,
  valuesFor,
} from '../../rules-core/entries/records.ts';
import { rdaAnswers } from '../aids/questions/unit-questions.ts';
import type { FormValues } from '../aids/use-form.ts';
import { hitOf, rowOf, targetOf } from './links.ts';

export interface ToDo extends Task {
  /** The id of the question that settles it. */
  question?: string | undefined;
}

export interface NewRecord {
  text: string;
  toDos: ToDo[];
  checked: RecordResult[];
  /** Whether `checked` holds an error or a warning. */
  hasFaults: boolean;
}

/** The question on a task's fact. Advice on a relative is followed in that one's record. */
function questionOn({ kind, fact }: Task): string | undefined {
  if (fact === 'omitsLegalForm') return 'legalForm';
  return kind === 'advice' && (fact === 'predecessors' || fact === 'successors') ? undefined : fact;
}

const UNDECIDED = 'Klären Sie, ob die Körperschaft unter ihrem eigenen Namen oder unter der übergeordneten steht.';

export const COUNTRIES: readonly ValueInfo[] = valuesFor(TAG.country, 'a', valuesOfLongList);
export const CATEGORIES: readonly ValueInfo[] = valuesFor(TAG.category, 'a', valuesOfLongList);

/** A code may be typed by its meaning, „Bayern“, where only one has it. */
function codesIn(typed: string | undefined, list: readonly ValueInfo[]): string {
  const codeOf = (piece: string): string => {
    const [meant, ...others] = list.filter(({ label }) => label.toLowerCase() === piece.trim().toLowerCase());
    return meant && others.length === 0 ? meant.code : piece;
  };
  // A meaning may hold a comma itself.
  const codesOf = (piece: string): string[] => (codeOf(piece) === piece ? piece.split(',') : [piece]).map(codeOf);
  return (typed ?? '').split(';').flatMap(codesOf).join(';');
}

const SPAN = /^(?:seit |ab )?([\d.]{4,10})\s*(?:(?:[-–]|bis)\s*([\d.]{4,10})?)?$/i;

/** „seit 1950“ and „1950–1990“ are typed into the first input too. */
export function periodOf({ begin, end }: FormValues): { begin: string | undefined; end: string | undefined } {
  const [, first, last] = SPAN.exec(begin?.trim() ?? '') ?? [];
  return first && !(last && end?.trim()) ? { begin: first, end: last ?? end } : { begin, end };
}

export function unitAnswers(values: FormValues): ReturnType<typeof rdaAnswers> {
  return { ...rdaAnswers(values), superiorParts: hitOf(values, 'superior')?.nameParts };
}

/** What the subordination aid says, once there is a superior of a known kind. */
export function unitAdvice(values: FormValues): UnitAdvice | undefined {
  const isAsked = values.superior?.trim() && values.superiorKind;
  // The notation only shapes the aid's own drafts, of which the facts are used.
  return isAsked ? adviseByRda(unitAnswers(values), lineNotation('pica3')) : undefined;
}

export function factsOf(values: FormValues): Facts {
  const { name, kind = '', legalForm, abbreviation, level, subset } = values;
  const formed = unitAdvice(values)?.drafts[0]?.facts;
  const above = targetOf(values, 'superior');
  const superior = {
    ...above,
    name: typeof above.name === 'string' ? readSuperior(above.name, values.superiorKind) : above.name,
    isTerritory: values.superiorKind === 'territory',
  };
  const targets = (stem: string): Facts['predecessors'] => rowOf(values, stem).map((key) => targetOf(values, key));
  return {
    name,
    ...formed,
    isWhole: true,
    superior: values.superior?.trim() ? { ...superior, ...formed?.superior } : undefined,
    kind: Object.hasOwn(KINDS, kind) ? (kind as Kind) : undefined,
    omitsLegalForm: legalForm ? legalForm === 'omit' : undefined,
    seat: targetOf(values, 'seat'),
    country: codesIn(values.country, COUNTRIES),
    ...periodOf(values),
    abbreviation,
    otherNames: rowOf(values, 'otherName').map((key) => values[key] ?? ''),
    predecessors: targets('predecessor'),
    successors: targets('successor'),
    source: { title: values.sourceTitle, address: values.sourceAddress, date: values.sourceDate },
    level,
    subset,
    category: codesIn(values.category, CATEGORIES),
  };
}

function unitToDos(values: FormValues): ToDo[] {
  if (!values.superior?.trim() || !values.name?.trim()) return [];
  const advice = unitAdvice(values);
  if (advice?.verdict === 'unsettled') return [{ kind: 'advice', text: advice.reason }];
  if (advice && advice.verdict !== 'open') return [];
  const text = advice?.asks === 'superior' ? advice.reason : UNDECIDED;
  return [{ kind: 'missing', text, question: advice?.asks ?? 'superiorKind' }];
}

/** The findings, without those that only repeat what is still to do. */
function beyondToDos(text: string, toDos: readonly ToDo[], notation: LineNotationId): RecordResult[] {
  const repeated = [
    ...(toDos.some(({ kind }) => kind === 'missing') ? ['required-field'] : []),
    ...(toDos.some(({ fact }) => fact === 'name') ? ['preferred-name'] : []),
    'link-placeholder',
  ];
  return checkText(text, lineNotation(notation), { profile: 'rda' }).records.map((record) => ({
    ...record,
    findings: record.findings.filter(({ rule }) => !repeated.includes(rule)),
  }));
}

export function draftFrom(values: FormValues, notation: LineNotationId): NewRecord {
  const { text, tasks } = draftRecord(factsOf(values), lineNotation(notation));
  const toDos = [...unitToDos(values), ...tasks.map((task) => ({ ...task, question: questionOn(task) }))];
  const checked = beyondToDos(text, toDos, notation);
  const hasFaults = checked.some(({ findings }) => findings.some(({ severity }) => severity !== 'info'));
  return { text, toDos, checked, hasFaults };
}

/** As a catalogue shows it; empty while there is none. */
export function preferredName(values: FormValues): string {
  const field = nameFields(factsOf(values)).find(({ tag }) => tag === TAG.preferredName);
  return field ? displayName(field) : '';
}
