import { always, messages, newValue, type Rule } from '../../engine/rule.ts';
import { holdsBodyName, TAG } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import { numberOf } from '../../names/number-words.ts';
import { comparedNumberings } from './variant-numbers.ts';

const say = messages({
  notArabic: 'In {mark} steht die Zählung in arabischen Ziffern, ohne Punkt und Endung. {advice}',
  write: 'Schreiben Sie {value} statt „{text}“.',
  word: '„{text}“ ist ein Wort.',
});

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
  today: { page: 'zaehlungen', anchor: 'n-in-410' },
  safeFix: 'bei Ordnungszahlen wie 2. oder 51st und römischen Zahlen von II bis XXXIX, außer V und X',
  visits: (row) => row === SUB.numbering,
  checkValue({ body, spell, report }, { field, subfield }) {
    if (!holdsBodyName(field.tag) || AS_IT_SHOULD_BE.test(subfield.value)) return;
    // Where the number itself is wrong or out of place, another rule has the remedy.
    const isContradicted = comparedNumberings(body).some(({ contradiction }) => contradiction?.subfield === subfield);
    if (isContradicted || field.tag === TAG.preferredName) return;
    const value = numberOf(subfield.value)?.toString();
    if (!value && !/^\p{L}[\p{Ll}\p{M}-]{3,}$/u.test(subfield.value)) return;
    const advice = (value ? say.write : say.word)({ value, text: subfield.value });
    report({
      field,
      subfield,
      ...(MAY_BE_LETTERS.test(subfield.value) && { atMost: 'info' }),
      message: say.notArabic({ mark: spell.mark(field.tag, 'n'), advice }),
      fixes: () => (value ? [newValue(subfield, value, { safe: PLAIN_NUMBER.test(subfield.value) })] : []),
    });
  },
};
