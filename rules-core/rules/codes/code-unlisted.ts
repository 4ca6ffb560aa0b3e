import { always, type Rule } from '../../engine/rule.ts';
import { codesOfField } from '../../format/codes.ts';
import { editDistance } from '../../names/distance.ts';
import { valueSpan } from '../../record/model.ts';
import { looseText } from '../../record/names.ts';
import { explainCode, listing, quote } from '../../wording.ts';
import { isMisplaced } from './placement.ts';

const FARTHEST_SLIP = 2;
const MOST_GUESSES = 3;

const isNamedBy = (label: string, word: string): boolean => label === word || label.split(/,? /).includes(word);

/** The field's codes whose meaning this text names, or that a slip of the hand may have turned into it. */
function nearestCodes(tag: string, text: string): string[] {
  const word = looseText(text);
  const labelled = codesOfField(tag).filter(({ label }) => isNamedBy(looseText(label), word));
  if (labelled.length > 0) return labelled.map(({ code }) => code).slice(0, MOST_GUESSES);
  if (text.length > 4 + FARTHEST_SLIP) return [];
  const near = codesOfField(tag)
    .filter(({ standing }) => standing !== 'migration')
    .map(({ code }) => ({ code, distance: editDistance(text.toLowerCase(), code) }));
  const least = Math.min(FARTHEST_SLIP, ...near.map(({ distance }) => distance));
  return near
    .filter(({ distance }) => distance === least)
    .map(({ code }) => code)
    .slice(0, MOST_GUESSES);
}

/** A code that the field's list lacks. The lists may be incomplete, so it is no error. */
export const codeUnlisted: Rule = {
  id: 'code-unlisted',
  topic: 'codes',
  title: 'Code für dieses Feld nicht bekannt',
  severity: always('warning'),
  source: { guideline: 'codes', anchor: 'weitere-codes' },
  safeFix: 'wenn sie den Code nur kleinschreibt',
  check({ body, report }) {
    for (const { field, subfield, known, fits } of body.codes) {
      if (fits || isMisplaced(field.tag, subfield.value)) continue;
      const nearest = nearestCodes(field.tag, subfield.value);
      let advice =
        nearest.length > 0
          ? `Meinen Sie ${listing(nearest.map(explainCode), 'oder')}?`
          : 'Prüfen Sie ihn in der Codeliste der GND.';
      if (known) advice = `Er ist für Feld ${listing(known.fields, 'und')} vorgesehen.`;
      report({
        field,
        at: valueSpan(subfield),
        message: `Der Code ${quote(subfield.value)} steht nicht in der Liste für Feld ${field.tag}. ${advice}`,
        fixes: () =>
          nearest.map((value) => ({
            title: `In ${value} ändern`,
            safe: value === subfield.value.toLowerCase(),
            changes: [{ kind: 'set-value', subfield, value }],
          })),
      });
    }
  },
};
