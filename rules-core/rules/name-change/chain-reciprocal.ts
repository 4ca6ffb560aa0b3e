import type { Body } from '../../engine/body.ts';
import { always, messages, type ProposedFix, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { relationTo } from '../../record/build.ts';

const say = messages({
  sameCode: `Dieser Datensatz und {record} nennen einander {role}. Einer von beiden braucht den Code
    {answer}.`,
  noAnswer: `Der {role} ({record}) verweist nicht zurück. Ergänzen Sie dort Feld {tag} mit dem Code
    {answer}.`,
});

function linkBack({ name, id, record }: Body, code: string): ProposedFix[] {
  if (!name) return [];
  const field = relationTo(TAG.relatedBody, name.parts, code, { id, idn: record.idn });
  return [
    { title: `Im anderen Datensatz die Verknüpfung mit ${code} ergänzen`, changes: [{ kind: 'add-field', field }] },
  ];
}

/** Both ends of a link are in the input, and only one points to the other. */
export const chainReciprocal: Rule = {
  id: 'chain-reciprocal',
  topic: 'name-change',
  title: 'Gegenverknüpfung fehlt',
  severity: always('warning'),
  source: { guideline: 'namensaenderungen', anchor: 'datensaetze-verknuepfen' },
  *checkChain(chain, nameOf) {
    for (const link of chain.links()) {
      const { record, target, direction } = link;
      const answer = direction === 'vorg' ? 'nach' : 'vorg';
      if (chain.points(target, answer, record) || chain.points(target, 'other', record)) continue;
      const role = direction === 'vorg' ? 'Vorgänger' : 'Nachfolger';
      if (chain.points(target, direction, record)) {
        yield {
          link,
          message: say.sameCode({ record: nameOf(target), role, answer }),
        };
      } else {
        const message = say.noAnswer({ role, record: nameOf(target), tag: TAG.relatedBody, answer });
        yield { link, message, fixes: (source) => linkBack(source, answer) };
      }
    }
  },
};
