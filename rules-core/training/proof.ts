import { convertText } from '../convert.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../notations/lines/notations.ts';
import { quote } from '../wording.ts';
import { type Assignment, acceptedSolutions } from './assignment.ts';
import { faultsIn, judge, LONGEST_ANSWER } from './judge.ts';

/** It leaves an answer room for a wordier notation and for additions. */
export const LONGEST_SOLUTION = LONGEST_ANSWER / 2;

export interface ProofOptions {
  /** A trainer may have reasons for a solution that the checker warns of. */
  allowWarnings?: boolean;
}

/** Why an exercise is unsound, in German: in each notation, every solution must pass and be clean, and the start must not pass. */
export function flawsOf(assignment: Assignment, { allowWarnings = false }: ProofOptions = {}): string[] {
  const { start, solution, alternatives = [] } = assignment;
  if (solution.trim() === '') return ['Die Lösung fehlt.'];
  if (Math.max(start.length, solution.length) > LONGEST_SOLUTION) {
    return [`Ausgangstext und Lösung dürfen je höchstens ${LONGEST_SOLUTION.toLocaleString('de')} Zeichen lang sein.`];
  }
  const own = lineNotation(assignment.notation);
  const others = LINE_NOTATION_IDS.filter((id) => id !== own.id).map((id) => lineNotation(id));
  const idle = alternatives
    .filter((alternative) => 'replace' in alternative)
    .filter(({ replace }) => !solution.split('\n').some((line) => line.includes(replace)));
  if (idle.length > 0) return idle.map(({ replace }) => `${quote(replace)} kommt in keiner Zeile der Lösung vor.`);

  // A flaw mostly shows in every notation and every alternative, so the first place tells enough.
  for (const notation of [own, ...others]) {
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
