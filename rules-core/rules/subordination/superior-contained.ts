import { subordinateName } from '../../engine/body.ts';
import { always, messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { findSuperior } from '../../names/superior-in-name.ts';
import { expandSubfield } from '../../record/build.ts';
import { subfieldOf } from '../../record/model.ts';
import { levelText, nameLevels, nameParts } from '../../record/names.ts';

const say = messages({
  typeSix: `Der Name enthält den vollständigen Namen der übergeordneten Körperschaft. Ist sie nicht staatlich, schreiben
    Sie „{form}“.`,
  contained: `Der Name enthält den vollständigen Namen der übergeordneten Körperschaft. Drückt „{rest}“ eine
    Unterordnung aus oder reicht es allein nicht zur Identifizierung, schreiben Sie „{form}“.`,
});

/** An independent name holds its superior's whole name. Whether the rest needs that superior is a matter of sense. */
export const superiorContained: Rule = {
  id: 'superior-contained',
  topic: 'subordination',
  title: 'Überordnung im Namen enthalten',
  severity: always('info'),
  source: { guideline: 'untergeordnete-koerperschaften', anchor: 'namen-herausloesen' },
  today: { page: 'unterordnung', anchor: 'typ-6' },
  check({ body, profile, spell, report }) {
    const { name } = body;
    const main = name?.parts[0];
    if (!name || !main || subordinateName(body)) return;
    // The GKD's form of a subordinate unit has its own finding.
    if (main.value.includes(' / ')) return;
    for (const relation of body.superiors) {
      const superior = relation.tag === TAG.relatedBody ? nameParts(relation) : [];
      const rest =
        superior[0]?.code === 'a'
          ? findSuperior(main.value, levelText(nameLevels(superior).at(-1) ?? []))?.rest
          : undefined;
      // The place alone is no unit: „Rheinisches Industriemuseum Euskirchen“.
      if (
        !rest ||
        body.relations.some((field) => field.tag === TAG.relatedPlace && subfieldOf(field, 'a')?.value === rest)
      )
        continue;
      const subfields = [...superior, { code: 'b', value: rest }];
      report({
        field: name.field,
        subfield: main,
        message: (profile === 'rda' ? say.typeSix : say.contained)({
          rest,
          form: spell.name({ tag: name.field.tag, subfields }),
        }),
        fixes: () => [{ title: 'Unselbstständig erfassen', changes: expandSubfield(name.field, main, subfields) }],
      });
      return;
    }
  },
};
