import { checkText, type Finding, type Fix } from './check.ts';
import type { CheckOptions } from './engine/checker.ts';
import { apart } from './engine/safety.ts';
import type { Notation } from './notations/notation.ts';
import { applyEdits, type TextEdit } from './record/change.ts';

export interface SafeFixOptions extends CheckOptions {
  sparing?: ((text: string, notation: Notation) => (finding: Finding) => boolean) | undefined;
}

export interface SafeFixes {
  text: string;
  /** The rule of each fix, in the order in which they were applied. */
  applied: string[];
}

/** Real records settle in two or three rounds. The limit ends two fixes that would undo each other. */
const MAX_IDLE_ROUNDS = 30;

export function safeFixOf({ fixes }: Finding): Fix | undefined {
  return fixes.find(({ safe }) => safe);
}

/** Applies every safe fix, and those that come to light by it, until none is left. */
export function applySafeFixes(start: string, notation: Notation, options: SafeFixOptions = {}): SafeFixes {
  const applied: string[] = [];
  let text = start;
  let fewest = Number.POSITIVE_INFINITY;
  for (let idle = 0; idle < MAX_IDLE_ROUNDS; ) {
    const findings = checkText(text, notation, options).records.flatMap((record) => record.findings);
    const isSpared = options.sparing?.(text, notation);
    const editsOf = (finding: Finding): TextEdit[] => safeFixOf(finding)?.edits ?? [];
    const fixable = findings.filter((finding) => !isSpared?.(finding) && safeFixOf(finding));
    // Of fixes that meet, the first goes ahead; the others are worked out anew on its result.
    const chosen = apart(fixable, (finding) => [finding, ...editsOf(finding)]);
    if (chosen.length === 0) break;
    if (findings.length < fewest) fewest = findings.length;
    else idle += 1;
    for (const { rule } of chosen) applied.push(rule);
    text = applyEdits(text, chosen.flatMap(editsOf));
  }
  return { text, applied };
}
