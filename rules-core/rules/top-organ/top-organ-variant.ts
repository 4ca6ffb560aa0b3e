import { hasCode } from '../../engine/body.ts';
import { messages, onlyRda, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { displayName } from '../../record/names.ts';
import { germanNumber, listing, quote } from '../../wording.ts';

const say = messages({
  one: '{names} ist mit spio als abweichender Name erfasst. {advice}',
  few: '{count} abweichende Namen tragen den Code spio: {names}. {advice}',
  many: '{count} abweichende Namen tragen den Code spio, darunter {names}. {advice}',
  advice: `Legen Sie bei Bedarf einen eigenen Datensatz an, und löschen Sie {fields} erst, wenn alle Redaktionen auf die
    Mailbox-Nachricht geantwortet haben.`,
});

const MOST_NAMED = 3;

/** Top organs are still variants of their superior, which may be a territory. They are one task, and one finding. */
export const topOrganVariant: Rule = {
  id: 'top-organ-variant',
  topic: 'top-organ',
  title: 'Spitzenorgan als abweichender Name',
  severity: onlyRda('warning'),
  source: { guideline: 'spitzenorgane', anchor: 'eigene-datensaetze' },
  today: { page: 'codes', anchor: 'spio-entfallen' },
  alsoFor: ['g'],
  check({ body, report }) {
    const variants = body.name
      ? body.variants
      : body.record.fields.filter(({ tag }) => tag === TAG.variant || tag === TAG.placeVariant);
    const organs = variants.filter((field) => hasCode(field, 'spio') && field.unread === undefined);
    const [field] = organs;
    if (!field) return;
    const names = organs.slice(0, MOST_NAMED).map((organ) => quote(displayName(organ)));
    const advice = say.advice({ fields: organs.length === 1 ? 'dieses Feld' : 'ein solches Feld' });
    const several = organs.length > MOST_NAMED ? say.many : say.few;
    const values = { count: germanNumber(organs.length), names: listing(names, 'und'), advice };
    report({ field, message: (organs.length === 1 ? say.one : several)(values) });
  },
};
