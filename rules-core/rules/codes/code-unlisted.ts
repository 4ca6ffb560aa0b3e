import { always, messages, newValue, ofKind, type Rule } from '../../engine/rule.ts';
import { codesOfField, relationCode } from '../../format/codes.ts';
import { editDistance } from '../../names/distance.ts';
import { looseText } from '../../record/names.ts';
import { explainCode, listing } from '../../wording.ts';
import { isMisplaced } from './placement.ts';

const say = messages({
  unlisted: 'Der Code „{code}“ steht nicht in der Liste für Feld {tag}. {advice}',
  guess: 'Meinen Sie {codes}?',
  check: 'Prüfen Sie ihn in der Codeliste der GND.',
  otherFields: 'Er ist für Feld {tags} vorgesehen.',
});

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
  today: { page: 'codes', anchor: 'codes-je-feld' },
  safeFix: 'wenn sie den Code nur kleinschreibt',
  visits: ofKind('relation'),
  checkValue({ report }, { field, info, subfield }) {
    const known = relationCode(subfield.value);
    if (known?.fields.includes(field.tag) || !info.ofBody || isMisplaced(field.tag, subfield.value)) return;
    const nearest = nearestCodes(field.tag, subfield.value);
    let advice = nearest.length > 0 ? say.guess({ codes: listing(nearest.map(explainCode), 'oder') }) : say.check;
    if (known) advice = say.otherFields({ tags: listing(known.fields, 'und') });
    report({
      field,
      subfield,
      message: say.unlisted({ code: subfield.value, tag: field.tag, advice }),
      fixes: () => nearest.map((value) => newValue(subfield, value, { safe: value === subfield.value.toLowerCase() })),
    });
  },
};
