import { always, messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import { today } from '../lapsed.ts';
import { numberingInQualifier } from './numbers.ts';

const say = messages({
  todayInName: 'Auch heute steht eine Zahl so im Namen, wie sie vorgefunden wird.',
  todayInVariant: 'Das Unterfeld ist in abweichenden Namen auch heute vorgesehen.',
  intoName: 'Nach den Übergangsregeln gehört sie in den Namen selbst; die Form mit {mark} steht in Feld {tag}.{today}',
  write: 'Schreiben Sie {mark}.{today}',
  legacy: 'Der Zusatz „{value}“ ist nur eine Zählung, wie es in Altdaten vorkommt. {advice}',
});

/** The migration left most numberings in the qualifier. */
export const numberingLegacy: Rule = {
  id: 'numbering-legacy',
  topic: 'numbering',
  title: 'Zählung im Zusatz',
  severity: always('warning'),
  source: { guideline: 'zaehlungen', anchor: 'zaehlung-im-zusatz' },
  visits: (row) => row === SUB.qualifier,
  checkValue({ profile, spell, report }, { field, subfield }) {
    const number =
      field.tag === TAG.preferredName || field.tag === TAG.variant ? numberingInQualifier(subfield) : undefined;
    if (number === undefined) return;
    const numbering = { code: 'n', value: String(number) };
    const mark = spell.subfield(field.tag, numbering);
    const advice =
      field.tag === TAG.preferredName
        ? say.intoName({ mark, tag: spell.tag(TAG.variant), today: today(profile, say.todayInName) })
        : say.write({ mark, today: today(profile, say.todayInVariant) });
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
