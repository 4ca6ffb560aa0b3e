import { always, messages, type Rule } from '../../engine/rule.ts';
import { isEntityCode } from '../../format/codes.ts';
import { firstIndicator, NAME_INDICATORS } from '../../notations/dialects/indicators.ts';

const say = messages({
  differs: `Der erste Indikator ist {written}, üblich ist hier {expected}. Die 1 steht beim Organ einer
    Gebietskörperschaft (kio) mit untergeordneter Einheit.`,
});

/** The first indicator of 110 contradicts entity code and $b. Networks differ in this, so it is only a hint. */
export const indicator: Rule = {
  id: 'indicator',
  topic: 'format',
  title: 'Indikator passt nicht',
  severity: always('info'),
  source: 'format',
  check({ body: { name, entityCodes }, report }) {
    const written = name?.field.indicators[0]?.trim();
    // A value that no body's name can have is `malformed-indicator`'s.
    if (!name || !written || !NAME_INDICATORS.includes(written) || !entityCodes.some(isEntityCode)) return;
    const expected = firstIndicator(name.field, entityCodes);
    if (written === expected) return;

    report({
      field: name.field,
      message: say.differs({ written, expected }),
    });
  },
};
