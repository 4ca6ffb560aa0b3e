import { checkText, type Finding } from '../check.ts';
import { convertText } from '../convert.ts';
import { TAG } from '../format/fields.ts';
import { detectLineNotation } from '../notations/lines/detect.ts';
import { lineNotation } from '../notations/lines/notations.ts';
import type { LineNotationId, Notation, WritableNotation } from '../notations/notation.ts';
import { spellingOf } from '../notations/spelling.ts';
import { ruleById } from '../rules/index.ts';
import { germanNumber } from '../wording.ts';
import { type Assignment, acceptedSolutions, requiredPart } from './assignment.ts';
import { differences, type ModelRecord } from './compare.ts';
import { looseWords, meaningOf, readStatements } from './statements.ts';

export interface Remark {
  /** In German. */
  message: string;
  /** The id of the rule that the answer breaks, if the checker found it. */
  rule?: string;
}

export interface Judgement {
  /** `untried`: the answer is empty or still says what the start says. */
  verdict: 'passed' | 'failed' | 'untried';
  remarks: Remark[];
  /** What the answer adds that the case neither bears out nor contradicts, in German. */
  unassessed: string[];
}

/** An exercise is a few records. Pairing their fields takes time that grows with the square. */
export const LONGEST_ANSWER = 10_000;

/** These findings are about typing, so their messages give nothing away, and without them nothing can be compared. */
const TYPING_RULES: readonly string[] = ['syntax', 'unknown-subfield', 'empty-subfield', 'repeated-subfield'];

/** A text's errors and warnings. A record type alone does not make an answer owe all fields of a full record. */
export function faultsIn(text: string, notation: Notation, { profile }: Assignment): Finding[] {
  return checkText(text, notation, { profile })
    .records.flatMap(({ findings }) => findings)
    .filter(({ rule, severity }) => severity !== 'info' && rule !== 'required-field');
}

/** A finding's own message says what to write, so only the rule's title is told. */
function brokenRule({ rule, tag }: Finding): Remark {
  return { rule, message: `${tag ? `Feld ${tag}: ` : ''}${ruleById(rule)?.title}.` };
}

function distinct(remarks: readonly Remark[]): Remark[] {
  return [...new Map(remarks.map((remark) => [remark.message, remark])).values()];
}

/** The faults that count against an answer. */
function faultsOfAnswer(text: string, notation: Notation, assignment: Assignment): Finding[] {
  const { solution, topics } = assignment;
  // What the solution itself is warned of, whole or without its optional lines, cannot count against the trainee.
  const excused = [solution, requiredPart(solution, assignment)]
    .flatMap((model) => faultsIn(model, lineNotation(assignment.notation), assignment))
    .map(({ rule }) => rule);
  // A rule of another topic may object to a field that was added, but not ask for one, which it does at the name.
  const counts = ({ rule, tag }: Finding): boolean =>
    tag !== TAG.preferredName || !topics || topics.some((topic) => topic === ruleById(rule)?.topic);
  return faultsIn(text, notation, assignment).filter((fault) => !excused.includes(fault.rule) && counts(fault));
}

function readSolution(text: string, assignment: Assignment): ModelRecord[] {
  const own = lineNotation(assignment.notation);
  const required = readStatements(requiredPart(text, assignment), own);
  return readStatements(text, own).map((record, index) => ({ ...record, required: required[index]?.statements ?? [] }));
}

function examine(text: string, notation: Notation, assignment: Assignment): Omit<Judgement, 'verdict'> {
  const own = lineNotation(assignment.notation);
  const faults = faultsOfAnswer(text, notation, assignment);
  const typing = faults.filter(({ rule }) => TYPING_RULES.includes(rule));
  if (typing.length > 0) return { remarks: typing.map(({ rule, message }) => ({ rule, message })), unassessed: [] };

  const solutions = acceptedSolutions(assignment).map((solution) => readSolution(solution, assignment));
  const comparison = {
    ...assignment,
    answer: readStatements(text, notation),
    start: readStatements(assignment.start, own),
    solutions,
    taskWords: ` ${looseWords(`${assignment.task} ${assignment.vorlage ?? ''}`).join(' ')} `,
    spell: spellingOf(notation),
    linkCodes: notation.dialect.links,
  };
  const nearest = solutions
    .map((solution) => differences(solution, comparison))
    .reduce((best, next) => (next.faults.length < best.faults.length ? next : best));
  const unassessed = [...new Set(nearest.unassessed)];
  if (nearest.faults.length > 0) return { remarks: nearest.faults.map((message) => ({ message })), unassessed };

  const skipped = (records: string, written: Notation): string[] =>
    checkText(records, written).records.flatMap((record) => record.skipped ?? []);
  const otherTypes = skipped(assignment.solution, own).length > 0 ? [] : skipped(text, notation);
  const remarks = [...otherTypes.map((message) => ({ message })), ...faults.map(brokenRule)];
  // The checker may have judged what the comparison could not.
  return { remarks, unassessed: remarks.length > 0 ? [] : unassessed };
}

function unjudged(verdict: Judgement['verdict'], message: string): Judgement {
  return { verdict, remarks: [{ message }], unassessed: [] };
}

/** The start as a trainee in that notation sees it. */
function startIn(notation: WritableNotation, { start, notation: id }: Assignment): string {
  return notation.id === id ? start : convertText(start, lineNotation(id), notation).text;
}

/** Whether a notation can show what the solution changes. PICA3 has no indicators, and Aleph no IDN. */
export function isSolvableIn(notation: WritableNotation, assignment: Assignment): boolean {
  return assignment.start === '' || examine(startIn(notation, assignment), notation, assignment).remarks.length > 0;
}

/** Judges an answer by what it says. It may be in any of the four notations; `shown` decides where that is unclear. */
export function judge(text: string, assignment: Assignment, shown: LineNotationId = assignment.notation): Judgement {
  if (text.trim() === '') return unjudged('untried', 'Ihre Antwort ist noch leer.');
  if (text.length > LONGEST_ANSWER)
    return unjudged(
      'failed',
      `Ihre Antwort ist länger als ${germanNumber(LONGEST_ANSWER)} Zeichen. Bitte kürzen Sie sie.`,
    );
  const notation = detectLineNotation(text, shown);
  const { remarks, unassessed } = examine(text, notation, assignment);
  const own = lineNotation(assignment.notation);
  if (remarks.length === 0) {
    if (notation.id === own.id || isSolvableIn(notation, assignment)) return { verdict: 'passed', remarks, unassessed };
    return unjudged(
      'untried',
      `Diese Aufgabe lässt sich in ${notation.label} nicht lösen. Antworten Sie in ${own.label}.`,
    );
  }
  const start = readStatements(startIn(notation, assignment), notation);
  if (meaningOf(readStatements(text, notation)) === meaningOf(start))
    return unjudged('untried', 'Das ist noch der Ausgangstext. Ändern Sie ihn und prüfen Sie dann erneut.');
  return { verdict: 'failed', remarks: distinct(remarks), unassessed };
}
