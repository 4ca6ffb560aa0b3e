// Drafting a record, changing a name, and the logic of the decision aids.
export { draftRecord } from '../drafting/draft-record.ts';
export { type Facts, KINDS, type Kind, type Target } from '../drafting/facts.ts';
export { hasLegalForm, nameFields } from '../drafting/name-forms.ts';
export type { Task } from '../drafting/tasks.ts';
export { writeFields } from '../drafting/write-fields.ts';
export { adviseByK12, type K12Answers } from '../training/aids/k12.ts';
export type { Proposal } from '../training/aids/proposal.ts';
export { adviseByRda, asksForHost, asksForNamesake, chosenBodyType, type RdaAnswers } from '../training/aids/rda.ts';
export { BODY_TYPES, NAME_TYPES, typesUnder } from '../training/aids/rda-types.ts';
export { adviseOnSplit } from '../training/aids/split.ts';
export { adviseOnTopOrgan } from '../training/aids/top-organ.ts';
export { proposeRest, readSuperior, type UnitAdvice } from '../training/aids/unit.ts';
