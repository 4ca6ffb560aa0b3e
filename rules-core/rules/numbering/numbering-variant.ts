import { isBeingTyped } from '../../engine/body.ts';
import { messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { normalisedName } from '../../names/normalised-name.ts';
import { spanInValue } from '../../record/model.ts';
import { numberingInQualifier } from './numbers.ts';
import { comparedNumberings } from './variant-numbers.ts';

const say = messages({
  optional: 'Der Name enthält die Zählung „{text}“. Sie können die normierte Form in Feld {tag} ergänzen: „{form}“.',
  certain: `Der Name enthält die Zählung „{text}“. Dazu gehört nach den Übergangsregeln die normierte Form in Feld
    {tag}: „{form}“.`,
  doubtful: `Falls „{text}“ eine Zählung ist, gehört dazu nach den Übergangsregeln die normierte Form in Feld {tag}:
    „{form}“.`,
});

/** The preferred name holds a numbering, and the normalised form with $n is missing. */
export const numberingVariant: Rule = {
  id: 'numbering-variant',
  topic: 'numbering',
  title: 'Normierte Form der Zählung fehlt',
  severity: { 'gnd-2012': 'warning', rda: 'info' },
  source: { guideline: 'zaehlungen', anchor: 'normierte-form' },
  today: { page: 'zaehlungen', anchor: 'n-in-410' },
  check({ body, profile, spell, report }) {
    const { name, variants } = body;
    const numberings = comparedNumberings(body);
    const missing = numberings.findLast(({ isGiven }) => !isGiven);
    if (!name || !missing || numberings.some(({ contradiction }) => contradiction) || variants.some(isBeingTyped))
      return;
    const { part, start, end, number, certain } = missing;
    // A doubtful number and a lapsed duty together are not worth a hint.
    if (!certain && profile === 'rda') return;
    // The variant is there, with its number in the wrong subfield: `numbering-legacy` says so.
    if (variants.some(({ subfields }) => subfields.some((subfield) => numberingInQualifier(subfield) === number)))
      return;
    const field = { tag: TAG.variant, subfields: normalisedName(name.parts, numberings) };
    const text = part.value.slice(start, end);
    const required = certain ? say.certain : say.doubtful;
    report({
      field: name.field,
      at: spanInValue(part, start, end),
      // With the unit's own number given, a superior's may stay as it is in the superior's name.
      ...((!certain || missing !== numberings.at(-1)) && { atMost: 'info' }),
      message: (profile === 'rda' ? say.optional : required)({
        text,
        tag: spell.tag(field.tag),
        form: spell.name(field),
      }),
      fixes: () => [{ title: 'Normierte Form ergänzen', changes: [{ kind: 'add-field', field }] }],
    });
  },
};
