import { hasCode, linksToItself } from '../../engine/body.ts';
import { always, messages, type Rule } from '../../engine/rule.ts';

const say = messages({
  self: `Feld {tag} nennt diesen Datensatz selbst. Eine Beziehung führt zu einem anderen; prüfen Sie Namen und
    Verknüpfung.`,
});

/** A relation leads to the record that it stands in. */
export const selfLink: Rule = {
  id: 'self-link',
  topic: 'format',
  title: 'Beziehung zu sich selbst',
  severity: always('warning'),
  source: 'format',
  check({ body, spell, report }) {
    for (const field of body.relations) {
      // A record that succeeds itself is `chain-order`'s.
      if (!linksToItself(field, body) || hasCode(field, 'vorg') || hasCode(field, 'nach')) continue;
      const message = say.self({ tag: spell.tag(field.tag) });
      report({ field, misreads: true, message });
    }
  },
};
