import { type Body, subordinateName } from '../../engine/body.ts';
import { messages, onlyRda, type Rule } from '../../engine/rule.ts';
import { isEntityCode } from '../../format/codes.ts';
import { TAG } from '../../format/fields.ts';
import { valuesIn } from '../../record/type.ts';
import { startsWithPlace } from '../subordination/hierarchy.ts';
import { organTerm } from './terms.ts';

const say = messages({
  notKio: `„{unit}“ lässt auf {organ} einer Gebietskörperschaft schließen. Prüfen Sie, ob der Entitätencode kio lauten
    muss.`,
});

const ORGANS = { parliament: 'das Parlament', executive: 'ein Exekutivorgan' } as const;
const SWITZERLAND: readonly string[] = [
  'Schweiz',
  'Suisse',
  'Svizzera',
  'Switzerland',
  'Schweizerische Eidgenossenschaft',
];

function isSwiss({ name, record }: Body): boolean {
  return (
    SWITZERLAND.includes(name?.parts[0]?.value ?? '') ||
    valuesIn(record, TAG.country, 'a').some((code) => code.startsWith('XA-CH'))
  );
}

/** A territory's unit bears the name of an executive or a parliament, and the record is not coded as an organ. */
export const executiveOrgan: Rule = {
  id: 'executive-organ',
  topic: 'top-organ',
  title: 'Regierung oder Parlament ohne Code kio',
  severity: onlyRda('info'),
  source: { guideline: 'spitzenorgane', anchor: 'exekutivorgane' },
  today: { page: 'codes', anchor: 'kio' },
  check({ body, report }) {
    const name = subordinateName(body);
    const unit = name?.levels.at(-1)?.[0];
    if (!name || !unit || !body.entityCodes.some(isEntityCode) || body.entityCodes.includes('kio')) return;
    const term = organTerm(unit.value);
    if (!term || term.kind === 'other') return;
    const ofTerritory = body.superiors.some(({ tag }) => tag === TAG.relatedPlace) || startsWithPlace(body, name);
    if (!ofTerritory || (term.limit === 'swiss-only' && !isSwiss(body))) return;

    report({
      field: name.field,
      subfield: unit,
      message: say.notKio({
        unit: unit.value,
        organ: term.limit === 'swiss-caveat' ? 'ein Organ' : ORGANS[term.kind],
      }),
    });
  },
};
