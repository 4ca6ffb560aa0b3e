import { messages, onlyRda, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { type Field, subfieldOf } from '../../record/model.ts';
import { displayName, looseText, nameParts, QUALIFIER_SEPARATOR } from '../../record/names.ts';
import { endOfName } from '../codes/placement.ts';

const say = messages({
  unflagged: `„{name}“ steht als Zusatz im bevorzugten Namen. Stammt der Zusatz aus dieser Beziehung, kennzeichnen Sie
    sie mit {flag}.`,
});

const FLAG = { code: 'X', value: '1' } as const;

/** A relation's name in the forms that a qualifier gives it: „Burg“, „Burg, Wupper“, „Burg (Wupper)“. */
function formsOf(field: Field): string[] {
  const parts = nameParts(field);
  const main = looseText(parts[0]?.value ?? '');
  if (parts.length < 2) return [main];
  const whole = [looseText(parts.map(({ value }) => value).join(', ')), looseText(displayName(field))];
  return subfieldOf(field, 'b') ? whole : [main, ...whole];
}

/** The relation that the qualifier comes from lacks its display flag. */
export const qualifierRelation: Rule = {
  id: 'qualifier-relation',
  topic: 'name-change',
  title: 'Anzeigerelevanz für den Zusatz fehlt',
  severity: onlyRda('info'),
  source: { guideline: 'namensaenderungen', anchor: 'identifizierender-zusatz' },
  today: { page: 'bevorzugter-name', anchor: 'zusatz-anzeige' },
  check({ body: { name, relations }, spell, report }) {
    if (!name?.parts.some(({ code }) => code === 'g')) return;
    const matches = new Map<string, Field[]>();

    for (const { code, value } of name.levels.at(-1) ?? []) {
      for (const text of code === 'g' ? looseText(value).split(QUALIFIER_SEPARATOR) : []) matches.set(text, []);
    }
    if (matches.size === 0) return;
    for (const field of relations) {
      if (field.tag === TAG.time) continue;
      const form = formsOf(field).find((text) => matches.has(text));
      if (form) matches.get(form)?.push(field);
    }
    for (const fields of matches.values()) {
      const [field] = fields;
      const after = field && endOfName(field);
      if (!after || fields.some((match) => subfieldOf(match, FLAG.code))) continue;
      report({
        field,
        message: say.unflagged({ name: displayName(field), flag: spell.subfield(field.tag, FLAG) }),
        fixes: () => [
          {
            title: 'Anzeigerelevanz ergänzen',
            changes: [{ kind: 'insert-subfields', field, after, subfields: [FLAG] }],
          },
        ],
      });
    }
  },
};
