import { always, messages, newValue, ofKind, type Rule } from '../../engine/rule.ts';
import { relationCode, VARIANT_CODE_OF } from '../../format/codes.ts';
import { TAG } from '../../format/fields.ts';
import { explainCode, listing } from '../../wording.ts';
import { isMisplaced } from './placement.ts';

const say = messages({
  misplaced: 'Der Code {code} gehört in Feld {home}, nicht in Feld {tag}. {advice}',
  asVariant: 'Ein Name ohne eigenen Datensatz erhält {value}.',
  asLink: 'Die Verknüpfung nach einem Split erhält {value}.',
  change: 'Ändern Sie das Feld oder den Code.',
});

/** The code that says the same in the other kind of field. */
function counterpart(tag: string, code: string): string | undefined {
  const pair = Object.entries(VARIANT_CODE_OF).find((codes) => codes.includes(code));
  return pair?.find((other) => relationCode(other)?.fields.includes(tag));
}

/** A code stands in a field where it cannot be right. */
export const codeField: Rule = {
  id: 'code-field',
  topic: 'codes',
  title: 'Code im falschen Feld',
  severity: always('error'),
  source: { guideline: 'codes', anchor: 'nafr-nasp-ohne-split' },
  today: { page: 'codes', anchor: 'codes-je-feld' },
  visits: ofKind('relation'),
  checkValue({ report }, { field, info, subfield }) {
    if (!info.ofBody || !isMisplaced(field.tag, subfield.value)) return;
    const value = counterpart(field.tag, subfield.value);
    const home = listing(relationCode(subfield.value)?.fields ?? [], 'oder');
    const advice = value ? (field.tag === TAG.variant ? say.asVariant : say.asLink)({ value }) : say.change;
    report({
      field,
      subfield,
      ...(!value && { anchor: field.tag === TAG.variant ? 'codes-fuer-namen' : 'codes-fuer-beziehungen' }),
      message: say.misplaced({ code: explainCode(subfield.value), home, tag: field.tag, advice }),
      fixes: () => (value ? [newValue(subfield, value)] : []),
    });
  },
};
