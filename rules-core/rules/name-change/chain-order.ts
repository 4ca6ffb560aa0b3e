import { linksToItself } from '../../engine/body.ts';
import { directionOf } from '../../engine/chain.ts';
import { always, messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';

const say = messages({
  self: 'Der Datensatz nennt sich selbst als {role}. Verknüpfen Sie den Datensatz des anderen Namens.',
  reversed: `Der {role} ({record}) beginnt {when} als diese Körperschaft. Prüfen Sie die Codes vorg und nach
    und die Zeitangaben in Feld {tag}.`,
});

/** A predecessor starts after its successor, or a record succeeds itself. */
export const chainOrder: Rule = {
  id: 'chain-order',
  topic: 'name-change',
  title: 'Reihenfolge der Namen widersprüchlich',
  severity: always('warning'),
  source: { guideline: 'namensaenderungen', anchor: 'fruehere-und-spaetere-namen' },
  check({ body, report }) {
    for (const field of body.relations) {
      const direction = directionOf(field);
      if (!direction || direction === 'other' || !linksToItself(field, body)) continue;
      const role = direction === 'vorg' ? 'Vorgänger' : 'Nachfolger';
      report({
        field,
        message: say.self({ role }),
      });
    }
  },
  *checkChain(chain, nameOf) {
    for (const link of chain.links()) {
      const { record, target, direction } = link;
      const opposite = direction === 'vorg' ? 'nach' : 'vorg';
      // Around a temporary name, one body is both predecessor and successor.
      if (chain.points(record, opposite, target) || chain.points(target, 'other', record)) continue;
      // A pair that links both ways is reported once, at the predecessor.
      if (direction === 'vorg' && chain.points(target, 'nach', record)) continue;
      const [earlier, later] = (direction === 'nach' ? [record, target] : [target, record]).map(chain.start);
      if (!earlier || !later || earlier.earliest <= later.latest) continue;
      const [role, when] = direction === 'nach' ? ['Nachfolger', 'früher'] : ['Vorgänger', 'später'];
      yield {
        link,
        message: say.reversed({ role, record: nameOf(target), when, tag: TAG.time }),
      };
    }
  },
};
