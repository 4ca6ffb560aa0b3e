import { describe, expect, it } from 'vitest';
import { checkText } from '../../check.ts';
import { convertText } from '../../convert.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../../notations/lines/notations.ts';
import { applyEdits } from '../../record/change.ts';

const PICA3 = lineNotation('pica3');

/** A case is PICA3 text, which is converted, or an object with the text in each notation that it concerns. */
function textsOf(text) {
  if (typeof text !== 'string') return Object.entries(withOnly(LINE_NOTATION_IDS, text));
  return LINE_NOTATION_IDS.map((id) => [id, id === 'pica3' ? text : convertText(text, PICA3, lineNotation(id)).text]);
}

const PASSING_KEYS = ['text', 'profile'];
const FAILING_KEYS = [...PASSING_KEYS, 'count', 'severity', 'marks', 'says', 'alone', 'fixed', 'safe'];

/** A misspelt key would assert nothing. */
function withOnly(keys, item) {
  const unknown = Object.keys(item).find((key) => !keys.includes(key));
  if (unknown) throw new TypeError(`Unknown key "${unknown}". Known are: ${keys.join(', ')}.`);
  return item;
}

function expand(items, keys) {
  return items
    .map((item) => (typeof item === 'string' || !('text' in item) ? { text: item } : withOnly(keys, item)))
    .flatMap((item) => textsOf(item.text).map(([id, text]) => ({ ...item, id, text })));
}

/**
 * Runs a rule's cases in all four notations. A failing case gives `count` findings (default 1) and may state
 * `severity`, `marks`, `says`, `alone` (no other rule reports), and `fixed`: the PICA3 text after the first fix, or
 * false for no fix.
 * A case that offers a fix must state `safe`: a boolean for all its fixes, or a list with one for each.
 * Every fix must remove its finding and add no syntax error.
 */
export function testRule(rule, cases) {
  const { passes, fails, failsIn = LINE_NOTATION_IDS } = withOnly(['passes', 'fails', 'failsIn'], cases);
  const [passing, failing] = [expand(passes, PASSING_KEYS), expand(fails, FAILING_KEYS)];
  const ownProfile = rule.severity['gnd-2012'] === 'off' ? 'rda' : 'gnd-2012';
  const run = (text, id, profile = ownProfile) =>
    checkText(text, lineNotation(id), { profile }).records.flatMap(({ findings }) => findings);
  const only = (findings, id) => findings.filter((finding) => finding.rule === id);

  describe(rule.id, () => {
    it('has a passing and a failing case in each notation', () => {
      expect(new Set(passing.map(({ id }) => id))).toEqual(new Set(LINE_NOTATION_IDS));
      expect(new Set(failing.map(({ id }) => id))).toEqual(new Set(failsIn));
    });

    it.for(passing)('passes $text in $id', ({ text, id, profile }) => {
      const findings = run(text, id, profile);
      expect(only(findings, rule.id)).toEqual([]);
      // A case that passes only because it cannot be read proves nothing.
      expect(only(findings, 'syntax')).toEqual([]);
    });

    it.for(failing)('fails $text in $id', ({ text, id, profile = ownProfile, count = 1, ...expected }) => {
      const findings = run(text, id, profile);
      const own = only(findings, rule.id);
      expect(own).toHaveLength(count);
      const [first] = own;
      expect(first.severity).toBe(expected.severity ?? rule.severity[profile]);
      expect(first.message).not.toMatch(/undefined|NaN|\u0098/);
      const sentences = first.message.replace(/„[^“]*“/g, '„“').split(/(?<=[^.\d][.?]) (?=[A-ZÄÖÜ„])/);
      expect(sentences.slice(2), 'a message has one or two sentences').toEqual([]);
      if (expected.says) expect(first.message).toContain(expected.says);
      if (expected.marks) expect(text.slice(first.from, first.to)).toBe(expected.marks);
      if (expected.alone) expect(findings).toEqual(own);

      const safety = own.flatMap(({ fixes }) => fixes.map(({ safe }) => safe));
      const stated = Array.isArray(expected.safe) ? expected.safe : safety.map(() => expected.safe);
      expect(safety, 'the case must state whether its fix is `safe`').toEqual(stated);
      if (expected.safe !== undefined) expect(safety, 'the case states `safe`, but has no fix').not.toEqual([]);

      for (const { edits } of own.flatMap(({ fixes }) => fixes)) {
        const after = run(applyEdits(text, edits), id, profile);
        expect(only(after, rule.id).length).toBeLessThan(count);
        expect(only(after, 'syntax')).toEqual([]);
      }
      if (expected.fixed === false) expect(first.fixes).toEqual([]);
      else if (expected.fixed) {
        const fixed = applyEdits(text, first.fixes[0].edits);
        // A superior that the fix adds tells a conversion the first indicator, which the fix leaves alone.
        const masked = (text: string): string => text.replace(/(?<=^[145]10 )[12](?=[#_].*adue)/gms, '?');
        expect(masked(fixed)).toBe(masked(convertText(expected.fixed, PICA3, lineNotation(id)).text));
      }
    });
  });
}
