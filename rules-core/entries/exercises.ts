// Judging the answer to an exercise.
export type { Assignment } from '../training/assignment.ts';
export { BODY_KINDS, type BodyKind, SUPERIOR_KINDS } from '../training/facts.ts';
export { faultsIn, type Judgement, judge } from '../training/judge.ts';
export { flawsOf, LONGEST_SOLUTION, needsOwnNotation } from '../training/proof.ts';
