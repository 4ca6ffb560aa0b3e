import { messages, onlyRda, type Rule } from '../../engine/rule.ts';
import { holdsBodyName } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';

const say = messages({
  apart: 'Zusätze, die aufeinander folgen, teilen sich ein {mark}. Fassen Sie „{first}“ und „{second}“ zusammen.',
});

/** Two qualifiers in a row have a subfield each. */
export const qualifiersApart: Rule = {
  id: 'qualifiers-apart',
  topic: 'format',
  title: 'Zusätze in getrennten Unterfeldern',
  severity: onlyRda('info'),
  source: { today: 'bevorzugter-name', anchor: 'ein-unterfeld-g' },
  visits: (row) => row === SUB.qualifier,
  checkValue({ spell, report }, { field, subfield }) {
    const before = field.subfields[field.subfields.indexOf(subfield) - 1];
    // A copy has its own finding.
    if (before?.code !== subfield.code || !before.value || before.value === subfield.value || !holdsBodyName(field.tag))
      return;
    const mark = spell.mark(field.tag, subfield.code);
    report({ field, at: subfield, message: say.apart({ mark, first: before.value, second: subfield.value }) });
  },
};
