import { directionOf } from '../../engine/chain.ts';
import { messages, onlyRda, type Rule } from '../../engine/rule.ts';
import { VARIANT_CODE_OF } from '../../format/codes.ts';
import { TAG } from '../../format/fields.ts';
import { describeMinor, minorDifferences } from '../../names/compare.ts';
import type { Change } from '../../record/change.ts';
import { displayName, exactKey, nameParts } from '../../record/names.ts';

const say = messages({
  minor: `„{name}“ weicht nur geringfügig vom bevorzugten Namen ab: {differences}. Ist es dieselbe Körperschaft, genügt
    ein Datensatz mit einem abweichenden Namen.`,
});

/** No real record comes near this many predecessors and successors, and each comparison takes time. */
const MOST_LINKS = 200;

/** A predecessor or successor whose name differs only by a minor change. */
export const minorChangeSplit: Rule = {
  id: 'minor-change-split',
  topic: 'name-change',
  title: 'Split bei geringfügiger Änderung',
  severity: onlyRda('info'),
  source: { guideline: 'namensaenderungen', anchor: 'geringfuegig-kein-split' },
  today: { page: 'namen', anchor: 'neuer-datensatz' },
  check({ body: { name, relations, variants }, report }) {
    let compared = 0;
    for (const field of relations) {
      const direction = directionOf(field);
      if (!name || !direction || direction === 'other' || compared === MOST_LINKS) continue;
      compared += 1;
      const parts = nameParts(field);
      if (parts[0]?.code !== 'a') continue;
      const differences =
        direction === 'vorg' ? minorDifferences(parts, name.parts) : minorDifferences(name.parts, parts);
      if (differences.length === 0) continue;
      report({
        field,
        message: say.minor({ name: displayName(field), differences: describeMinor(differences) }),
        fixes: () => {
          const changes: Change[] = [{ kind: 'remove-field', field }];
          if (!variants.some(({ subfields }) => exactKey(subfields) === exactKey(parts))) {
            changes.push({
              kind: 'add-field',
              field: { tag: TAG.variant, subfields: [...parts, { code: '4', value: VARIANT_CODE_OF[direction] }] },
            });
          }
          return [{ title: 'Als abweichenden Namen erfassen', changes }];
        },
      });
    }
  },
};
