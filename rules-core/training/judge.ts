import { checkText, type Finding } from '../check.ts';
import { detectLineNotation } from '../notations/lines/detect.ts';
import { lineNotation } from '../notations/lines/notations.ts';
import type { LineNotationId, Notation } from '../notations/notation.ts';
import { spellingOf } from '../notations/spelling.ts';
import { ruleById } from '../rules/index.ts';
import { type Assignment, acceptedSolutions } from './assignment.ts';
import { differences } from './compare.ts';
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
}

/** An exercise is a few records. Pairing their fields takes time that grows with the square. */
export const LONGEST_ANSWER = 10_000;

/** These findings are about typing, so their messages give nothing away, and without them nothing can be compared. */
const TYPING_RULES: readonly string[] = ['syntax', 'unknown-subfield', 'empty-subfield', 'repeated-subfield'];

/** The errors and warnings of a text. A record type alone does not make an answer owe all fields of a full record. */
export function faultsIn(text: string, notation: Notation, { profile, topics }: Assignment): Finding[] {
  return checkText(text, notation, { profile, topics })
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

function remarksOn(text: string, notation: Notation, assignment: Assignment): Remark[] {
  const own = lineNotation(assignment.notation);
  // What a trainer's own solution is warned of cannot count against the trainee.
  const excused = faultsIn(assignment.solution, own, assignment).map(({ rule }) => rule);
  const faults = faultsIn(text, notation, assignment).filter(({ rule }) => !excused.includes(rule));
  const typing = faults.filter(({ rule }) => TYPING_RULES.includes(rule));
  if (typing.length > 0) return typing.map(({ rule, message }) => ({ rule, message }));

  const solutions = acceptedSolutions(assignment).map((solution) => readStatements(solution, own));
  const comparison = {
    answer: readStatements(text, notation),
    start: readStatements(assignment.start, own),
    spell: spellingOf(notation),
    accepted: solutions.flat().flatMap(({ statements }) => statements),
    evidence: ` ${looseWords([assignment.task, assignment.start, assignment.solution].join(' ')).join(' ')} `,
  };
  const [fewest = []] = solutions
    .map((solution) => differences(solution, comparison))
    .sort((a, b) => a.length - b.length);
  if (fewest.length > 0) return fewest.map((message) => ({ message }));

  const skipped = (records: string, written: Notation): string[] =>
    checkText(records, written).records.flatMap((record) => record.skipped ?? []);
  const otherTypes = skipped(assignment.solution, own).length > 0 ? [] : skipped(text, notation);
  return [...otherTypes.map((message) => ({ message })), ...faults.map(brokenRule)];
}

/** Judges an answer by what it says. It may be in any of the four notations; `shown` decides where that is unclear. */
export function judge(text: string, assignment: Assignment, shown: LineNotationId = assignment.notation): Judgement {
  if (text.trim() === '') return { verdict: 'untried', remarks: [{ message: 'Ihre Antwort ist noch leer.' }] };
  if (text.length > LONGEST_ANSWER) {
    const message = `Ihre Antwort ist länger als ${LONGEST_ANSWER.toLocaleString('de')} Zeichen. Bitte kürzen Sie sie.`;
    return { verdict: 'failed', remarks: [{ message }] };
  }
  const notation = detectLineNotation(text, shown);
  const remarks = distinct(remarksOn(text, notation, assignment));
  if (remarks.length === 0) return { verdict: 'passed', remarks };
  const start = readStatements(assignment.start, lineNotation(assignment.notation));
  if (meaningOf(readStatements(text, notation)) !== meaningOf(start)) return { verdict: 'failed', remarks };
  return {
    verdict: 'untried',
    remarks: [{ message: 'Das ist noch der Ausgangstext. Ändern Sie ihn und prüfen Sie dann erneut.' }],
  };
}
