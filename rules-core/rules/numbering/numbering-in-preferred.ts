import type { Body, PreferredName } from '../../engine/body.ts';
import { always, messages, type ProposedFix, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import type { Change } from '../../record/change.ts';
import type { Subfield } from '../../record/model.ts';
import { quote } from '../../wording.ts';
import { keepAsVariant } from '../former-name.ts';

const say = messages({
  inPreferred: `Die Zählung gehört in den bevorzugten Namen selbst, so wie die Quelle sie schreibt. Die Form mit {mark}
    steht in Feld {tag}.`,
});

/** Only the source knows where its number stands, so this is one reading for a person to accept. */
function joined(body: Body, name: PreferredName, numbering: Subfield): ProposedFix[] {
  const words = name.parts[name.parts.indexOf(numbering) - 1];
  if (words?.code !== 'a' && words?.code !== 'b') return [];
  const value = words.value.split(/[ .]/).includes(numbering.value) ? words.value : `${words.value} ${numbering.value}`;
  const next = name.parts.flatMap((part) =>
    part === numbering ? [] : part === words ? { code: part.code, value } : part,
  );
  const changes: Change[] = [
    { kind: 'set-value', subfield: words, value },
    { kind: 'replace-subfield', field: name.field, subfield: numbering, subfields: [] },
    // The form with $n is a right variant only if it has its number once, and in digits.
    ...(value !== words.value && /^\d+$/.test(numbering.value) ? keepAsVariant(body, name, next) : []),
  ];
  return [{ title: `In ${quote(value)} ändern`, changes }];
}

/** The preferred name keeps its numbering as the source has it; $n is for the variant. */
export const numberingInPreferred: Rule = {
  id: 'numbering-in-preferred',
  topic: 'numbering',
  title: 'Normierte Zählung im bevorzugten Namen',
  severity: always('warning'),
  source: { guideline: 'zaehlungen', anchor: 'nach-quellenlage' },
  today: { page: 'zaehlungen', anchor: 'kein-n-in-110' },
  check({ body, spell, report }) {
    const { name } = body;
    const subfield = name?.parts.find(({ code }) => code === 'n');
    if (!name || !subfield) return;
    report({
      field: name.field,
      at: subfield,
      message: say.inPreferred({
        mark: spell.mark(TAG.variant, 'n'),
        tag: spell.tag(TAG.variant),
      }),
      fixes: () => joined(body, name, subfield),
    });
  },
};
