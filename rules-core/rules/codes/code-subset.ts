import { messages, ofKind, type Rule } from '../../engine/rule.ts';
import { relationCode, SUBSET_CODES } from '../../format/codes.ts';
import { isListed, LISTS } from '../../format/lists.ts';
import { explainCode } from '../../wording.ts';

const say = messages({
  otherSubset: `Nach den Übergangsregeln gehört {code} zum Teilbestand {subset} ({label}), den dieser Datensatz nicht
    angibt. Prüfen Sie Code und Teilbestand.`,
});

/** A code that the old guideline ties to a subset which the record does not state. No present rule does. */
export const codeSubset: Rule = {
  id: 'code-subset',
  topic: 'codes',
  title: 'Code passt nicht zum Teilbestand',
  severity: { 'gnd-2012': 'info', rda: 'off' },
  source: { guideline: 'codes', anchor: 'codes-der-sacherschliessung' },
  visits: ofKind('relation'),
  checkValue({ body, report }, { field, subfield }) {
    const info = relationCode(subfield.value);
    if (!info?.subset || !info.fields.includes(field.tag) || body.subsets.includes(info.subset)) return;
    // A faulty subset has its own finding, and may be the one that is missed here.
    if (body.subsets.length === 0 || !body.subsets.every((code) => isListed(LISTS.subset, code))) return;

    const label = SUBSET_CODES.find(({ code }) => code === info.subset)?.label;

    report({
      field,
      subfield,
      ...(info.subset === 'f' && { anchor: 'spio' }),
      message: say.otherSubset({ code: explainCode(info.code), subset: info.subset, label }),
    });
  },
};
