import { always, type Rule } from '../../engine/rule.ts';
import { holdsBodyName } from '../../format/fields.ts';
import { numberOf } from '../../names/number-words.ts';
import { valueSpan } from '../../record/model.ts';
import { quote } from '../../wording.ts';
import { today } from '../lapsed.ts';

/** Digits, alone or with one capital as in `3D`, `1-A` and `N3`. */
const AS_IT_SHOULD_BE = /^(?:\d*|\d+-?[A-Z]|[A-Z]\d+)$/;
const MAY_BE_LETTERS = /^(?:[ivx]|C+|CL|CV|XL)$/;
/** What can be nothing but a number. `2d` and `4e` may be a number with a letter, and `V` a letter. */
const PLAIN_NUMBER = /^(?:(?:Nr\. ?)?\d+(?:\.|st|nd|rd|th)?|[IVX]{2,}\.?)$/;

/** $n is Roman, a word or an ordinal. Compounds and letters (`1 16`, `4a`, `B`) pass. */
export const numberingArabic: Rule = {
  id: 'numbering-arabic',
  topic: 'numbering',
  title: 'Zählung nicht in arabischen Ziffern',
  severity: always('error'),
  source: { guideline: 'zaehlungen', anchor: 'arabische-ziffern' },
  safeFix: 'bei Ordnungszahlen wie 2. oder 51st und römischen Zahlen von II bis XXXIX, außer V und X',
  check({ body, profile, spell, report }) {
    for (const { field, subfield } of body.numberings) {
      if (!holdsBodyName(field.tag) || AS_IT_SHOULD_BE.test(subfield.value)) continue;
      const value = numberOf(subfield.value)?.toString();
      if (!value && !/^\p{L}[\p{Ll}\p{M}-]{3,}$/u.test(subfield.value)) continue;
      const advice = value
        ? ` Schreiben Sie ${value} statt ${quote(subfield.value)}.`
        : ` ${quote(subfield.value)} ist ein Wort.`;
      report({
        field,
        at: valueSpan(subfield),
        ...(MAY_BE_LETTERS.test(subfield.value) && { atMost: 'info' }),
        message: `In ${spell.mark(field.tag, 'n')} steht die Zählung in arabischen Ziffern, ohne Punkt und Endung.${advice}${today(profile, 'Die Vorgabe stammt aus den Übergangsregeln; das Unterfeld gibt es in abweichenden Namen auch heute.')}`,
        fixes: () =>
          value
            ? [
                {
                  title: `In ${value} ändern`,
                  safe: PLAIN_NUMBER.test(subfield.value),
                  changes: [{ kind: 'set-value', subfield, value }],
                },
              ]
            : [],
      });
    }
  },
};
