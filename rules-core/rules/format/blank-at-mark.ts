import { always, messages, type Rule } from '../../engine/rule.ts';
import { rewriteField } from '../../record/build.ts';
import type { Subfield } from '../../record/model.ts';

const say = messages({
  blank: 'In PICA3 steht vor und nach {mark} kein Leerzeichen.',
});

const MARK_LENGTH = 2;

/** An address may hold a dollar, so it keeps its distance from the next mark; and the reader passes over `%%`. */
function hasBlank({ writtenCode, value, from, valueFrom }: Subfield, before: Subfield | undefined): boolean {
  if (!before?.value || value === '' || !/^\w$/.test(writtenCode) || /[!uTUL]/.test(before.writtenCode)) return false;
  return before.from < from && (before.valueTo < from || valueFrom > from + MARK_LENGTH);
}

/** PICA3 has a blank beside a subfield's mark. The other notations want one. */
export const blankAtMark: Rule = {
  id: 'blank-at-mark',
  topic: 'format',
  title: 'Leerzeichen am Unterfeldzeichen',
  severity: always('info'),
  source: 'format',
  check({ body, dialect, spell, report }) {
    if (dialect.family !== 'pica3') return;
    for (const { field } of body.fields) {
      const subfield = field.subfields.find((one, at) => hasBlank(one, field.subfields[at - 1]));
      if (!subfield) continue;
      report({
        field,
        at: subfield,
        message: say.blank({ mark: spell.writtenMark(subfield.writtenCode) }),
        fixes: () => [{ title: 'Leerzeichen entfernen', changes: [rewriteField(field, subfield, [subfield])] }],
      });
    }
  },
};
