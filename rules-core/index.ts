// The package's entry point. The site and the command use entries/.
import { type CheckResult, checkText } from './check.ts';
import { type Conversion, convertText } from './convert.ts';
import { changeNameIn, type NameChange, type NameChangeRequest } from './drafting/change-name.ts';
import type { CheckOptions } from './engine/checker.ts';
import { compareNameParts, type NameComparison } from './names/compare.ts';
import { readName } from './names/typed-name.ts';
import { detectNotation, writableNotation } from './notations/index.ts';
import type { WritableNotationId } from './notations/notation.ts';

export type { CheckResult, Finding, Fix, RecordResult } from './check.ts';
export type { Conversion } from './convert.ts';
export type { NameChange, NameChangeRequest } from './drafting/change-name.ts';
export type { CheckOptions } from './engine/checker.ts';
export type { Profile, Severity, Topic } from './engine/rule.ts';
export type { NameComparison, NameVerdict } from './names/compare.ts';
export type { NotationId, WritableNotationId } from './notations/notation.ts';
export { applyEdits, type TextEdit } from './record/change.ts';

/** Checks the records in a text, whose notation is detected. No text makes it throw. */
export function check(text: string, options: CheckOptions = {}): CheckResult {
  return checkText(text, detectNotation(text), options);
}

/** Writes the records of a text in another notation, and says what was lost on the way. */
export function convert(text: string, notation: WritableNotationId): Conversion {
  return convertText(text, detectNotation(text), writableNotation(notation));
}

/** Says whether a change from one name to another calls for a new record. Each is a 110 line in any notation. */
export function compareNames(earlier: string, later: string): NameComparison {
  return compareNameParts(readName(earlier, detectNotation), readName(later, detectNotation));
}

/** Carries out a change of name on the first record of a text: a split, a new preferred name or a variant. */
export function changeName(text: string, request: NameChangeRequest): NameChange {
  return changeNameIn(text, detectNotation(text), request);
}
