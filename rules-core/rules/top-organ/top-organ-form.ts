import { type Body, hasCode, type PreferredName, subordinateName } from '../../engine/body.ts';
import { messages, onlyRda, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { expandSubfield } from '../../record/build.ts';
import type { Change } from '../../record/change.ts';
import type { SubfieldData } from '../../record/model.ts';
import { looseText, nameParts, nfc } from '../../record/names.ts';
import { GENERIC_QUALIFIERS } from '../../vocabulary/name-words.ts';
import { quote } from '../../wording.ts';
import { keepAsVariant } from '../former-name.ts';
import { type OrganTerm, organTerm } from './terms.ts';

const say = messages({
  independent: '„{name}“ {is}. Nach RDA wird ein solches als Abteilung der übergeordneten Körperschaft erfasst{form}.',
});

/** A firm, a band, a project or a fictitious body may be called „Senat“ without being one. */
const NO_ORGANS: readonly string[] = ['kif', 'kim', 'kip', 'kxz'];
/** „Senat (Körperschaft)“ may still be an organ. */
const isNoOrgan = (qualifier = ''): boolean => GENERIC_QUALIFIERS.has(qualifier) && qualifier !== 'Körperschaft';

const CHURCH_ORGAN = /(?:bischof|synode|vikariat)$/i;
/** These belong to a state, and are told apart by their seat. */
const DISTRICT_ORGAN = /^(?:Regierungspr|Oberpr|Bezirksregierung)/;
/** These may belong to the town in which they sit. */
const TOWN_ORGAN = /^(?:Stadt|Gemeinde|City |Magistrat|Senat|Bürgerschaft|Abgeordnetenhaus)/;
/** A qualifier that may be a whole name: no dates, no list, no place with a qualifier of its own. */
const WHOLE_NAME = /^[^\d,;:]+$/;

const spelled = (parts: readonly SubfieldData[]): string => looseText(parts.map(({ value }) => value).join(', '));

/** The superior's name, from a fitting relation or else the qualifier, if the record shows it. */
function superiorOf({ superiors, relations }: Body, term: OrganTerm, name: PreferredName): SubfieldData[] {
  const value = name.parts.find(({ code }) => code === 'g')?.value ?? '';
  const qualifier = looseText(value);
  const linked = superiors.map(nameParts).filter((parts) => parts[0]?.code === 'a');
  const fitting = linked.find((parts) => spelled(parts) === qualifier);
  if (fitting || linked.length > 0) return fitting ?? (linked.length === 1 ? linked.flat() : []);
  const organ = nfc(name.parts[0]?.value ?? '');
  if (DISTRICT_ORGAN.test(organ)) return [];
  const places = relations.filter((field) => field.tag === TAG.relatedPlace && spelled(nameParts(field)) === qualifier);
  if (places[0]) {
    // „Vorstand (Berlin)“ and „Landtag (München)“ name their seat.
    const isSeat =
      term.kind === 'other' || (!TOWN_ORGAN.test(organ) && places.every((field) => hasCode(field, 'orta')));
    return isSeat ? [] : nameParts(places[0]);
  }
  // „Bischof (Mainz)“ belongs under the diocese, not under the town.
  const namesOnlySee = CHURCH_ORGAN.test(organ) && !value.includes(' ');
  return WHOLE_NAME.test(value) && qualifier !== 'körperschaft' && !namesOnlySee ? [{ code: 'a', value }] : [];
}

/** The preferred name is only the term for an organ. */
export const topOrganForm: Rule = {
  id: 'top-organ-form',
  topic: 'top-organ',
  title: 'Spitzenorgan selbstständig erfasst',
  severity: onlyRda('warning'),
  source: { guideline: 'spitzenorgane', anchor: 'als-abteilung' },
  today: { page: 'unterordnung', anchor: 'keine-kategorie' },
  check({ body, spell, report }) {
    const { name } = body;
    const main = name?.parts[0];
    const term = main && !subordinateName(body) ? organTerm(main.value) : undefined;
    if (!name || !main || !term) return;
    if (term.doubtful && body.superiors.length === 0) return;
    const qualifier = name.parts.find(({ code }) => code === 'g');
    if (body.entityCodes.some((code) => NO_ORGANS.includes(code)) || isNoOrgan(qualifier?.value)) return;
    const superior = superiorOf(body, term, name);
    const subfields = [...superior, { code: 'b', value: main.value }];
    const form =
      superior.length > 0
        ? `: ${quote(spell.name({ tag: name.field.tag, subfields }))}`
        : `, also in ${spell.mark(name.field.tag, 'b')} hinter deren Namen`;
    report({
      field: name.field,
      subfield: main,
      ...(term.doubtful && { atMost: 'info' }),
      message: say.independent({
        name: main.value,
        is: term.doubtful ? 'könnte ein Spitzenorgan bezeichnen' : 'bezeichnet ein Spitzenorgan',
        form,
      }),
      fixes: () => {
        const dropQualifier: Change[] = qualifier
          ? [{ kind: 'replace-subfield', field: name.field, subfield: qualifier, subfields: [] }]
          : [];
        const changes = [
          ...expandSubfield(name.field, main, subfields),
          ...dropQualifier,
          ...keepAsVariant(body, name, subfields),
        ];
        return superior.length > 0 ? [{ title: 'Als Abteilung erfassen', changes }] : [];
      },
    });
  },
};
