import { always, messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { today } from '../lapsed.ts';

const say = messages({
  today: 'Auch heute werden Zahlen im Namen so erfasst, wie sie vorgefunden werden.',
  inPreferred: `Nach den Übergangsregeln gehört die Zählung zum bevorzugten Namen, so wie die Quelle sie schreibt. Die
    Form mit {mark} steht in Feld {tag}.{today}`,
});

/** The preferred name keeps its numbering as the source has it; $n is for the variant. */
export const numberingInPreferred: Rule = {
  id: 'numbering-in-preferred',
  topic: 'numbering',
  title: 'Normierte Zählung im bevorzugten Namen',
  severity: always('warning'),
  source: { guideline: 'zaehlungen', anchor: 'nach-quellenlage' },
  check({ body: { name }, profile, spell, report }) {
    const subfield = name?.parts.find(({ code }) => code === 'n');
    if (!name || !subfield) return;
    report({
      field: name.field,
      at: subfield,
      message: say.inPreferred({
        mark: spell.mark(TAG.variant, 'n'),
        tag: spell.tag(TAG.variant),
        today: today(profile, say.today),
      }),
    });
  },
};
