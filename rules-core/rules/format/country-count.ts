import { always, messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { valuesIn } from '../../record/type.ts';

const say = messages({
  tooMany: 'Der Datensatz hat {count} Ländercodes; erlaubt sind höchstens vier.',
});

const MOST_COUNTRIES = 4;

/** A record has more countries than the DNB's system takes. */
export const countryCount: Rule = {
  id: 'country-count',
  topic: 'format',
  title: 'Zu viele Ländercodes',
  severity: always('warning'),
  source: { today: 'datensatz', anchor: 'hoechstens-vier-laender' },
  check({ body: { record, fields }, report }) {
    const codes = valuesIn(record, TAG.country, 'a');
    // A code that stands twice has its own finding.
    const count = codes.length > MOST_COUNTRIES ? new Set(codes).size : 0;
    if (count <= MOST_COUNTRIES) return;
    report({ field: fields.findLast(({ info }) => info.tag === TAG.country)?.field, message: say.tooMany({ count }) });
  },
};
