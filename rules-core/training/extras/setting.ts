import type { Profile } from '../../engine/rule.ts';
import type { CaseFacts } from '../facts.ts';
import { hasSameSubject } from '../pairing.ts';
import type { Statement } from '../statements.ts';

/** What one record of an answer is measured against. */
export interface Setting {
  profile: Profile;
  facts: CaseFacts;
  /** The statements of this record in the solution at hand, the optional ones included. */
  solution: readonly Statement[];
  /** Its preferred name. */
  preferred?: Statement | undefined;
  /** Those of this record in all accepted solutions. */
  accepted: readonly Statement[];
  /** Those of this record in the start. */
  start: readonly Statement[];
  /** Those of the solution's other records. */
  others: readonly Statement[];
  /** The loose words of task and Vorlage, each between blanks. */
  taskWords: string;
  vorlage?: string | undefined;
}

/** A `reason` says in German why something contradicts the case. */
export type Assessment = 'agrees' | 'unassessed' | { reason: string };

export function twinsOf(statement: Statement, others: readonly Statement[]): Statement[] {
  return others.filter((other) => other.tag === statement.tag && hasSameSubject(other, statement));
}

export function hasCode(statements: readonly Statement[], code: string): boolean {
  return statements.some(({ codes }) => codes.includes(code));
}

export function gravest(assessments: readonly Assessment[]): Assessment {
  const contradiction = assessments.find((assessment) => typeof assessment === 'object');
  return contradiction ?? (assessments.includes('unassessed') ? 'unassessed' : 'agrees');
}
