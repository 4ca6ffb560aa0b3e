// The logic of the decision aids.
export { type Proposal, writeRecords } from '../training/aids/draft.ts';
export { adviseByK12, type K12Answers } from '../training/aids/k12.ts';
export { adviseByRda, asksForNamesake, chosenBodyType, type RdaAnswers } from '../training/aids/rda.ts';
export { BODY_TYPES, NAME_TYPES, typesUnder } from '../training/aids/rda-types.ts';
export { adviseOnSplit } from '../training/aids/split.ts';
export { adviseOnTopOrgan } from '../training/aids/top-organ.ts';
export { proposeRest, type UnitAdvice } from '../training/aids/unit.ts';
