import { subordinateName } from '../../engine/body.ts';
import { always, messages, type Rule } from '../../engine/rule.ts';
import type { SubfieldData } from '../../record/model.ts';
import { displayName, looseText, nameLevels, nameParts } from '../../record/names.ts';
import { linksNextHigher, looseLevels, superiorParts } from './hierarchy.ts';

const say = messages({
  differs: 'Verknüpft ist „{linked}“, der bevorzugte Name beginnt aber mit „{superior}“. {advice}',
  namesake: 'Die Zusätze weichen ab; prüfen Sie, ob eine gleichnamige Körperschaft verknüpft ist.',
  other: 'Prüfen Sie die Verknüpfung; richtig ist sie, wenn der Name diese Zwischenstufe auslässt.',
});

const qualifiersOf = (level: readonly SubfieldData[] = []): string[] =>
  level.filter(({ code }) => code === 'g').flatMap(({ value }) => looseText(value).split(/[,;:] */));

/** Both have a qualifier, and neither merely says more than the other: „Bern“ and „Basel“. */
function areNamesakes(one: readonly SubfieldData[] | undefined, other: readonly SubfieldData[] | undefined): boolean {
  const [fewer = [], more = []] = [qualifiersOf(one), qualifiersOf(other)].sort((a, b) => a.length - b.length);
  return !fewer.every((text) => more.includes(text));
}

type Likeness = 'same' | 'namesake' | 'other';

function likeness(linked: readonly SubfieldData[], superior: readonly SubfieldData[]): Likeness {
  // A link without a name may lead anywhere.
  if (linked.length === 0) return 'same';
  const hierarchy = looseLevels(superior);
  const places = looseLevels(linked).map((level) => hierarchy.indexOf(level));
  if (places.every((place) => place < 0)) return 'other';
  const [own, theirs] = [nameLevels(superior), nameLevels(linked)];
  // A unit that is linked in its independent form has its superior as the qualifier.
  return places.some((place, index) => place === index && areNamesakes(own[place], theirs[index]))
    ? 'namesake'
    : 'same';
}

/** No linked superior occurs in the name. That is right where the name leaves a level out. */
export const superiorName: Rule = {
  id: 'superior-name',
  topic: 'subordination',
  title: 'Überordnung kommt im Namen nicht vor',
  severity: always('info'),
  source: { guideline: 'untergeordnete-koerperschaften', anchor: 'hierarchische-beziehung' },
  today: { page: 'unterordnung', anchor: 'stufen-weglassen' },
  check({ body, report }) {
    const name = subordinateName(body);
    if (!name || body.superiors.length === 0 || linksNextHigher(body, name)) return;
    const superior = superiorParts(name);
    const found = body.superiors.map((relation) => likeness(nameParts(relation), superior));
    const field = body.superiors[Math.max(0, found.indexOf('namesake'))];
    if (!field || found.includes('same')) return;
    const advice = found.includes('namesake') ? say.namesake : say.other;
    report({
      field,
      message: say.differs({ linked: displayName(field), superior: displayName({ subfields: superior }), advice }),
    });
  },
};
