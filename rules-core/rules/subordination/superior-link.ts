import { type Body, isBeingTyped, type PreferredName, subordinateName } from '../../engine/body.ts';
import { always, messages, type Rule } from '../../engine/rule.ts';
import { relationCode } from '../../format/codes.ts';
import { TAG } from '../../format/fields.ts';
import { namesBody } from '../../names/superior-in-name.ts';
import { relationTo } from '../../record/build.ts';
import { type Field, subfieldOf } from '../../record/model.ts';
import { displayName } from '../../record/names.ts';
import { startsWithPlace, superiorLevelNamed, superiorParts } from './hierarchy.ts';

const say = messages({
  missing: `Die Beziehung zur nächsthöheren Körperschaft fehlt. Nach den Übergangsregeln verknüpfen Sie „{superior}“
    {where} mit {code}.`,
});

const hasValidCode = (field: Field): boolean =>
  relationCode(subfieldOf(field, '4')?.value ?? '')?.fields.includes(field.tag) ?? false;

/** The field for the next-higher body; two where the record does not show whether that is a territory. */
function tagsForSuperior(body: Body, name: PreferredName): string[] {
  if (name.levels.length > 2) return [TAG.relatedBody];
  if (startsWithPlace(body, name)) return [TAG.relatedPlace];
  const isBody = namesBody(name.parts[0]?.value ?? '');
  if (body.entityCodes.includes('kio') && !isBody) return [TAG.relatedPlace];
  return isBody && !body.entityCodes.includes('kio') ? [TAG.relatedBody] : [TAG.relatedBody, TAG.relatedPlace];
}

/** A subordinate name needs the relation to its next-higher body. */
export const superiorLink: Rule = {
  id: 'superior-link',
  topic: 'subordination',
  title: 'Beziehung zur Überordnung fehlt',
  severity: always('warning'),
  source: { guideline: 'untergeordnete-koerperschaften', anchor: 'hierarchische-beziehung' },
  today: { page: 'datensatz', anchor: 'feld-510' },
  check({ body, spell, report }) {
    const name = subordinateName(body);
    if (!name || body.superiors.some(hasValidCode)) return;
    // The link is there, and what is wrong with it has its own finding.
    const faulty = (field: Field): boolean =>
      isBeingTyped(field) || (!hasValidCode(field) && superiorLevelNamed(name, field) > 0);
    if (
      body.relations.some((field) => (field.tag === TAG.relatedBody || field.tag === TAG.relatedPlace) && faulty(field))
    )
      return;

    const superior = superiorParts(name);
    const tags = tagsForSuperior(body, name);
    const [likely, other] = tags.map(spell.tag);
    const where = `in Feld ${likely}${other ? ` (eine Gebietskörperschaft in Feld ${other})` : ''}`;
    report({
      field: name.field,
      message: say.missing({
        superior: displayName({ subfields: superior }),
        where,
        code: spell.subfield(TAG.relatedBody, { code: '4', value: 'adue' }),
      }),
      fixes: () =>
        tags.map((tag) => ({
          title: `Feld ${spell.tag(tag)} ergänzen`,
          changes: [{ kind: 'add-field', field: relationTo(tag, superior, 'adue') }],
        })),
    });
  },
};
