// Checking, mending and converting a text whose notation is known.
export { checkText, createChecker, FINDINGS_WITH_FIXES, type Finding, type Fix, type RecordResult } from '../check.ts';
export { type Conversion, convertText } from '../convert.ts';
export { type Body, describeBody, hasCode } from '../engine/body.ts';
export { ChainIndex } from '../engine/chain.ts';
export type { BareFinding } from '../engine/checker.ts';
export { applySafeFixes, type SafeFixes, safeFixOf } from '../fix.ts';
export { type NameDifference, verdictOf } from '../names/compare.ts';
export { template } from '../record/template.ts';
export { RULES, ruleById } from '../rules/index.ts';
