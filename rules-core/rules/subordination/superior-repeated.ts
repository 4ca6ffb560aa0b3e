import { subordinateName } from '../../engine/body.ts';
import { always, messages, newValue, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { findSuperior, namesBody } from '../../names/superior-in-name.ts';
import { quote } from '../../wording.ts';
import { startsWithPlace } from './hierarchy.ts';

const say = messages({
  repeated: 'Die untergeordnete Einheit wiederholt den Namen „{superior}“. {advice}',
  certain: 'Lösen Sie ihn heraus.',
  unlessOrgan: 'Lösen Sie ihn heraus, sofern dies kein Organ einer Gebietskörperschaft ist.',
  doubtful: `Lösen Sie ihn heraus, wenn er hier die Überordnung nennt und nicht das Thema oder eine andere
    Körperschaft.`,
});

/** How far up a unit is compared. No real name is this deep. */
const MOST_LEVELS = 10;

/** A unit still holds its superior's whole name. K12 does not cover the organs of territories. */
export const superiorRepeated: Rule = {
  id: 'superior-repeated',
  topic: 'subordination',
  title: 'Überordnung in der Einheit wiederholt',
  severity: always('warning'),
  source: { guideline: 'untergeordnete-koerperschaften', anchor: 'namen-herausloesen' },
  today: { page: 'unterordnung', anchor: 'typ-6' },
  check({ body, report }) {
    const name = subordinateName(body);
    if (!name || body.entityCodes.includes('kio')) return;
    for (const [depth, [subfield]] of name.levels.entries()) {
      for (const [{ value: superior }] of name.levels.slice(Math.max(0, depth - MOST_LEVELS), depth).reverse()) {
        const found = findSuperior(subfield.value, superior);
        // An intermediate level is often a mere word, such as „Institut“.
        if (!found || (!found.certain && superior !== name.parts[0]?.value)) continue;
        const { rest: value, certain, isTerritory } = found;
        const isLinkedBody = body.superiors.some(({ tag }) => tag === TAG.relatedBody);
        // A territory's organ keeps the place in its name: „Bremen. Staatsarchiv Bremen“.
        const mayBeOrgan =
          isTerritory ||
          startsWithPlace(body, name) ||
          (!isLinkedBody && body.entityCodes.length === 0 && !namesBody(superior));
        const remedy = mayBeOrgan ? say.unlessOrgan : say.certain;
        const advice = certain ? remedy : say.doubtful;
        report({
          field: name.field,
          subfield,
          ...((mayBeOrgan || !certain) && { atMost: 'info' }),
          message: say.repeated({ superior, advice }),
          fixes: () => (value ? [newValue(subfield, value, { title: `Auf ${quote(value)} kürzen` })] : []),
        });
        break;
      }
    }
  },
};
