import { convertText } from '../convert.ts';
import { TAG } from '../format/fields.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../notations/lines/notations.ts';
import { germanNumber, quote } from '../wording.ts';
import { type Assignment, acceptedSolutions } from './assignment.ts';
import { assessExtra } from './extras/assess.ts';
import { faultsIn, isSolvableIn, judge, LONGEST_ANSWER } from './judge.ts';
import { mention } from './remarks.ts';
import { detailValues, readStatements } from './statements.ts';

/** It leaves an answer room for a wordier notation and for additions. */
export const LONGEST_SOLUTION = LONGEST_ANSWER / 2;

/** The relations that facts speak of. */
const FACT_CODES: readonly string[] = ['adue', 'orta', 'datb'];

export interface ProofOptions {
  /** A trainer may have reasons for a solution that the checker warns of. */
  allowWarnings?: boolean;
  /** A trainer's exercise need not serve the users of other notations. */
  allowOwnNotation?: boolean;
}

/** Where the solution says something else than the facts. */
function flawsOfFacts({ solution, notation, profile, facts = [] }: Assignment): string[] {
  const records = readStatements(solution, lineNotation(notation));
  if (facts.length > 0 && facts.length !== records.length)
    return [`Die Lösung hat ${records.length} Datensätze, „facts“ aber ${facts.length} Einträge.`];
  return facts.flatMap((own, index) => {
    const statements = records[index]?.statements ?? [];
    // Without the solution as a witness, only the facts speak.
    const setting = { profile, facts: own, solution: [], accepted: [], start: [], others: [], taskWords: '' };
    return statements.flatMap((statement) => {
      const isFactual =
        statement.tag === TAG.entity || detailValues(statement, '4').some((code) => FACT_CODES.includes(code));
      const assessment = isFactual && assessExtra(statement, setting);
      return typeof assessment === 'object'
        ? `${mention(statement)} widerspricht den „facts“. ${assessment.reason}`
        : [];
    });
  });
}

/** Whether an exercise is about something that not every notation can show. It is then held to its own. */
export function needsOwnNotation(assignment: Assignment): boolean {
  return LINE_NOTATION_IDS.some((id) => !isSolvableIn(lineNotation(id), assignment));
}

/** Why an exercise is unsound, in German. In each notation, solutions must pass and be clean; the start must not. */
export function flawsOf(assignment: Assignment, options: ProofOptions = {}): string[] {
  const { allowWarnings, allowOwnNotation } = options;
  const { start, solution, alternatives = [], optional = [] } = assignment;
  if (solution.trim() === '') return ['Die Lösung fehlt.'];
  if (Math.max(start.length, solution.length) > LONGEST_SOLUTION) {
    return [`Ausgangstext und Lösung dürfen je höchstens ${germanNumber(LONGEST_SOLUTION)} Zeichen lang sein.`];
  }
  const own = lineNotation(assignment.notation);
  const lines = solution.split('\n');
  const unmatched = optional.filter((opening) => !lines.some((line) => line.startsWith(opening)));
  if (unmatched.length > 0) return unmatched.map((opening) => `Keine Zeile der Lösung beginnt mit ${quote(opening)}.`);
  const atOdds = flawsOfFacts(assignment);
  if (atOdds.length > 0) return atOdds;
  const idle = alternatives
    .filter((alternative) => 'replace' in alternative)
    .filter(({ replace }) => !lines.some((line) => line.includes(replace)));
  if (idle.length > 0) return idle.map(({ replace }) => `${quote(replace)} kommt in keiner Zeile der Lösung vor.`);

  const others =
    allowOwnNotation && needsOwnNotation(assignment) ? [] : LINE_NOTATION_IDS.filter((id) => id !== own.id);
  // A flaw mostly shows in every notation and every alternative, so the first place tells enough.
  for (const notation of [own, ...others.map((id) => lineNotation(id))]) {
    const written = (text: string): string => (notation === own ? text : convertText(text, own, notation).text);
    for (const accepted of acceptedSolutions(assignment)) {
      const text = written(accepted);
      const what = accepted === solution ? 'Die Lösung' : `Die Alternative ${quote(accepted.trim())}`;
      const faults = faultsIn(text, notation, assignment).filter(
        ({ severity }) => !allowWarnings || severity === 'error',
      );
      if (faults.length > 0)
        return faults.map(({ message }) => `${what} hat in ${notation.label} einen Befund: ${message}`);
      const { remarks } = judge(text, assignment, notation.id);
      if (remarks.length > 0)
        return remarks.map(({ message }) => `${what} besteht in ${notation.label} nicht: ${message}`);
    }
    if (judge(written(start), assignment, notation.id).verdict === 'passed') {
      return [`Schon der Ausgangstext besteht in ${notation.label}. Die Lösung muss etwas anderes aussagen als er.`];
    }
  }
  return [];
}
