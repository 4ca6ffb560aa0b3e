import { hasCode, isBeingTyped } from '../../engine/body.ts';
import { messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';

const say = messages({
  missing: `Nach den Übergangsregeln erfasst die Sacherschließung bei Organen von Gebietskörperschaften auch den
    wirklichen Namen. Weicht er vom bevorzugten ab, ergänzen Sie ihn in Feld 410 mit {code}.`,
});

/** Subject cataloguing keeps the real name of a territory's organ as a variant (RSWK 614). */
export const unchangedName: Rule = {
  id: 'unchanged-name',
  topic: 'codes',
  title: 'Wirklicher Name eines Organs fehlt',
  severity: { 'gnd-2012': 'info', rda: 'off' },
  source: { guideline: 'codes', anchor: 'wirklicher-name' },
  check({ body: { name, entityCodes, subsets, variants }, spell, report }) {
    if (!name || !entityCodes.includes('kio') || !subsets.includes('s')) return;
    if (variants.some((field) => hasCode(field, 'nauv') || isBeingTyped(field))) return;
    report({
      field: name.field,
      message: say.missing({ code: spell.subfield(TAG.variant, { code: '4', value: 'nauv' }) }),
    });
  },
};
