import { always, messages, newValue, type Rule } from '../../engine/rule.ts';
import { comparedNumberings, isNumbered } from './variant-numbers.ts';

const say = messages({
  certain: 'Im bevorzugten Namen steht „{text}“, hier „{given}“. Die normierte Form braucht {wanted}.',
  doubtful: `Im bevorzugten Namen steht „{text}“, hier „{given}“. Falls „{text}“ eine Zählung ist, braucht die normierte
    Form {wanted}.`,
});

/** A variant gives a level of the preferred name with another number, and none gives it with the right one. */
export const numberingMismatch: Rule = {
  id: 'numbering-mismatch',
  topic: 'numbering',
  title: 'Zählung stimmt nicht überein',
  severity: always('warning'),
  source: { guideline: 'zaehlungen', anchor: 'normierte-form' },
  today: { page: 'zaehlungen', anchor: 'n-in-410' },
  check({ body, spell, report }) {
    if (!body.variants.some(isNumbered)) return;
    for (const { contradiction, part, start, end, number, certain } of comparedNumberings(body)) {
      if (!contradiction) continue;
      const { field, subfield } = contradiction;
      const value = String(number);
      const text = part.value.slice(start, end);
      const wanted = spell.subfield(field.tag, { code: 'n', value });
      report({
        field,
        subfield,
        ...(!certain && { atMost: 'info' }),
        message: (certain ? say.certain : say.doubtful)({ text, given: subfield.value, wanted }),
        fixes: () => [newValue(subfield, value)],
      });
    }
  },
};
