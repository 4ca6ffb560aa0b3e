import { messages, onlyRda, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { LINK } from '../../format/subfields.ts';
import { type Subfield, subfieldOf } from '../../record/model.ts';

const say = messages({
  unlinked: `Feld {tag} nennt sein Ziel nur als Text. Im Teilbestand s (Sacherschließung) ist eine Verknüpfung mit
    dessen Datensatz vorgesehen: {link}`,
});

const LINKED: readonly string[] = [TAG.relatedBody, TAG.relatedSubject, TAG.relatedPlace];

/** Any number counts, since an export may link by its network's own. */
const isLink = ({ code, writtenCode }: Subfield): boolean =>
  code === LINK.gnd || code === LINK.idn || writtenCode === LINK.gnd;

/** In subject cataloguing a relation is a link. A later text only calls that preferable, so it is a hint. */
export const linkRequired: Rule = {
  id: 'link-required',
  topic: 'codes',
  title: 'Beziehung nicht verknüpft',
  severity: onlyRda('info'),
  source: { today: 'codes', anchor: 'verknuepfung-pflicht' },
  check({ body, spell, report }) {
    if (!body.subsets.includes('s')) return;
    for (const field of body.relations) {
      if (!LINKED.includes(field.tag) || field.subfields.some(isLink) || !subfieldOf(field, 'a')?.value) continue;
      report({
        field,
        message: say.unlinked({ tag: spell.tag(field.tag), link: spell.link(field.tag) }),
      });
    }
  },
};
