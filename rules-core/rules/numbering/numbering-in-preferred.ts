import { always, messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';

const say = messages({
  inPreferred: `Die Zählung gehört in den bevorzugten Namen selbst, so wie die Quelle sie schreibt. Die Form mit {mark}
    steht in Feld {tag}.`,
});

/** The preferred name keeps its numbering as the source has it; $n is for the variant. */
export const numberingInPreferred: Rule = {
  id: 'numbering-in-preferred',
  topic: 'numbering',
  title: 'Normierte Zählung im bevorzugten Namen',
  severity: always('warning'),
  source: { guideline: 'zaehlungen', anchor: 'nach-quellenlage' },
  today: { page: 'zaehlungen', anchor: 'kein-n-in-110' },
  check({ body: { name }, spell, report }) {
    const subfield = name?.parts.find(({ code }) => code === 'n');
    if (!name || !subfield) return;
    report({
      field: name.field,
      at: subfield,
      message: say.inPreferred({
        mark: spell.mark(TAG.variant, 'n'),
        tag: spell.tag(TAG.variant),
      }),
    });
  },
};
