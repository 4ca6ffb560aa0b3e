import { subordinateName } from '../../engine/body.ts';
import { always, messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { relationTo } from '../../record/build.ts';
import { displayName, nameParts } from '../../record/names.ts';
import { linksNextHigher, looseLevels, superiorLevelNamed, superiorParts } from './hierarchy.ts';

const say = messages({
  skipped: `„{linked}“ ist nicht die nächsthöhere Körperschaft. Nach den Übergangsregeln verknüpfen Sie „{superior}“ in
    Feld {tag}.`,
});

/** The relation skips a level of the name's own hierarchy. */
export const superiorLevel: Rule = {
  id: 'superior-level',
  topic: 'subordination',
  title: 'Hierarchiestufe übersprungen',
  severity: always('warning'),
  source: { guideline: 'untergeordnete-koerperschaften', anchor: 'hierarchische-beziehung' },
  today: { page: 'datensatz', anchor: 'feld-510' },
  check({ body, spell, report }) {
    const name = subordinateName(body);
    if (!name || name.levels.length < 3 || linksNextHigher(body, name)) return;
    const superior = superiorParts(name);
    const nextHigher = looseLevels(superior).at(-1);
    // The next-higher unit may have a name of another form, and a link without a name may lead to it.
    const named = body.superiors.map((field) => looseLevels(nameParts(field)));
    if (named.some((levels) => levels.length === 0 || levels.includes(nextHigher ?? ''))) return;
    const field = body.superiors.find((relation) => superiorLevelNamed(name, relation) > 0);
    if (!field) return;
    report({
      field,
      message: say.skipped({
        linked: displayName(field),
        superior: displayName({ subfields: superior }),
        tag: spell.tag(TAG.relatedBody),
      }),
      fixes: () => [
        {
          title: 'Nächsthöhere Stufe verknüpfen',
          changes: [{ kind: 'replace-field', field, by: relationTo(TAG.relatedBody, superior, 'adue') }],
        },
      ],
    });
  },
};
