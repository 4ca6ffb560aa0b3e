// What the rules on damaged text share: each is a list of kinds, and a value gets a finding for the first that it has.
import { newValue, type Rule, type Severity, type Value } from '../../engine/rule.ts';
import type { SubfieldInfo } from '../../format/subfields.ts';
import { spanInValue } from '../../record/model.ts';
import { matchesIn } from './matches.ts';

export interface Damage {
  /** With the flag `g`. */
  pattern: RegExp;
  /** Tells the damage from what only looks like it. */
  holds?(match: RegExpExecArray, value: Value): boolean;
  message(values: { text: string }): string;
  atMost?: Severity;
  /** What to write in the place of a match, if that is known. */
  mend?: { title: string; to(text: string): string | undefined };
}

/** Names and notes. Codes, dates and numbers have rules that know their forms, and a digit marks no prose. */
export const isWording = (row: SubfieldInfo | undefined): boolean =>
  row?.kind === 'name' || (row?.kind === 'text' && !row.shape && !/\d/.test(row.code));

export const isWordingOrAddress = (row: SubfieldInfo | undefined): boolean => isWording(row) || row?.kind === 'address';

export const inName: Required<Damage>['holds'] = (_, { row }) => row?.kind === 'name';

/** The value with all matches mended; nothing if one cannot be, or if nothing would be left. */
function mended(value: string, matches: readonly RegExpExecArray[], to: Required<Damage>['mend']['to']): string {
  let [result, done] = ['', 0];
  for (const { 0: text, index } of matches) {
    const insert = to(text);
    if (insert === undefined) return '';
    result += value.slice(done, index) + insert;
    done = index + text.length;
  }
  return (result + value.slice(done)).replace(/ {2,}/g, ' ').trim();
}

/**
 * A `checkValue` for these kinds. `isSuspect` rules most values out at once, by a test that would slow the joint search
 * for `matching` down. With `misreads`, later stages leave the damaged field alone.
 */
export function reportingFirst(
  kinds: readonly Damage[],
  { isSuspect, misreads = false }: { isSuspect?: (text: string) => boolean; misreads?: boolean } = {},
): Required<Rule>['checkValue'] {
  return ({ report }, value) => {
    const { field, subfield } = value;
    if (isSuspect?.(subfield.value) === false) return;
    for (const { pattern, holds, message, atMost, mend } of kinds) {
      const matches = matchesIn(subfield.value, pattern).filter((match) => holds?.(match, value) ?? true);
      const [first] = matches;
      if (!first) continue;
      report({
        field,
        at: spanInValue(subfield, first.index, first.index + first[0].length),
        message: message({ text: first[0].trim() }),
        ...(atMost && { atMost }),
        misreads: misreads && !atMost,
        fixes() {
          const text = mend && mended(subfield.value, matches, mend.to);
          return text ? [newValue(subfield, text, { title: mend.title })] : [];
        },
      });
      return;
    }
  };
}
