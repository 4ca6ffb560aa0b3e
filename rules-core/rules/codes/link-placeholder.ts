import { always, messages, ofKind, type Rule } from '../../engine/rule.ts';
import { isOpenLink } from '../../record/gnd-number.ts';

const say = messages({
  open: `In Feld {tag} steht noch der Platzhalter. Suchen Sie den Datensatz in der GND und setzen Sie seine Nummer
    ein.`,
});

/** A whole record has `...` for a number. In an excerpt that is the usual way to write a link. */
export const linkPlaceholder: Rule = {
  id: 'link-placeholder',
  topic: 'codes',
  title: 'Verknüpfung ohne Nummer',
  severity: always('info'),
  source: 'format',
  today: { page: 'codes', anchor: 'rat-verknuepfung' },
  visits: ofKind('link'),
  matching: /^[.…]/,
  checkValue({ body, spell, report }, { field, subfield }) {
    // MARC can hold two numbers in one link.
    if (body.type === undefined || field.subfields.find(isOpenLink) !== subfield) return;
    report({ field, subfield, message: say.open({ tag: spell.tag(field.tag) }) });
  },
};
