import { always, messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import { numberingInQualifier } from './numbers.ts';

const say = messages({
  intoName: 'Schreiben Sie sie in den Namen selbst und die Form mit {mark} in Feld {tag}.',
  write: 'Schreiben Sie {mark}.',
  legacy: 'Der Zusatz „{value}“ ist nur eine Zählung. {advice}',
});

/** The migration left most numberings in the qualifier. */
export const numberingLegacy: Rule = {
  id: 'numbering-legacy',
  topic: 'numbering',
  title: 'Zählung im Zusatz',
  severity: always('warning'),
  source: { guideline: 'zaehlungen', anchor: 'zaehlung-im-zusatz' },
  today: { page: 'zaehlungen', anchor: 'wie-vorgefunden' },
  visits: (row) => row === SUB.qualifier,
  checkValue({ spell, report }, { field, subfield }) {
    const number =
      field.tag === TAG.preferredName || field.tag === TAG.variant ? numberingInQualifier(subfield) : undefined;
    if (number === undefined) return;
    const numbering = { code: 'n', value: String(number) };
    const mark = spell.subfield(field.tag, numbering);
    const advice =
      field.tag === TAG.preferredName ? say.intoName({ mark, tag: spell.tag(TAG.variant) }) : say.write({ mark });
    report({
      field,
      at: subfield,
      message: say.legacy({ value: subfield.value, advice }),
      // Only the source shows where and how the number stands in the preferred name.
      fixes: () =>
        field.tag === TAG.preferredName
          ? []
          : [
              {
                title: `In ${mark} ändern`,
                changes: [{ kind: 'replace-subfield', field, subfield, subfields: [numbering] }],
              },
            ],
    });
  },
};
