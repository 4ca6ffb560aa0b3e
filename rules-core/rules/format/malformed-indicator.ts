import { always, messages, type Rule } from '../../engine/rule.ts';
import type { FieldInfo } from '../../format/fields.ts';
import { namesSource, SOURCE_IS_NAMED, usualIndicators } from '../../notations/dialects/indicators.ts';
import type { Field } from '../../record/model.ts';
import { listing } from '../../wording.ts';

const say = messages({
  noSource: `Der Indikator {indicator} sagt, dass {mark} die Quelle nennt. Ergänzen Sie das Unterfeld oder ändern Sie
    den Indikator.`,
  swapped: 'Die Indikatoren sind vertauscht: In Feld {tag} {allowed}.',
  wrong: 'Die Indikatoren passen nicht: In Feld {tag} {allowed}.',
});

type Allowed = readonly [string, string];

const fits = (indicators: string, allowed: Allowed): boolean =>
  allowed[0].includes(indicators.charAt(0)) && allowed[1].includes(indicators.charAt(1));

function describe(values: string): string {
  const named = [...values].sort().map((value) => (value === ' ' ? 'leer' : value));
  return named.length > 4 ? 'eine Ziffer' : listing(named, 'oder');
}

function describeBoth([first, second]: Allowed): string {
  return first === ' ' && second === ' '
    ? 'sind beide leer'
    : `ist der erste ${describe(first)}, der zweite ${describe(second)}`;
}

function lacksSource(field: Field, { marcSource, subfields }: FieldInfo): boolean {
  const { indicators } = field;
  if (indicators[0] !== SOURCE_IS_NAMED && indicators[1] !== SOURCE_IS_NAMED) return false;
  // In a field without a source, the same digit counts the characters that do not file.
  return (marcSource !== undefined || subfields.some(({ marc }) => marc === '2')) && !namesSource(field);
}

/** An indicator has a value that MARC does not define for the field. */
export const malformedIndicator: Rule = {
  id: 'malformed-indicator',
  topic: 'format',
  title: 'Indikator nicht vorgesehen',
  severity: always('warning'),
  source: 'format',
  check({ body, dialect, spell, report }) {
    let last = -1;
    for (const { field, info } of body.fields) {
      const { indicators, from } = field;
      // One line may hold several fields.
      if (indicators === '' || from === last) continue;
      if (fits(indicators, info.indicators)) {
        if (lacksSource(field, info))
          report({ field, message: say.noSource({ indicator: SOURCE_IS_NAMED, mark: spell.writtenMark('2') }) });
        continue;
      }
      last = from;
      const allowed = dialect.indicatorsOf?.(field);
      if (!allowed || fits(indicators, allowed)) continue;
      const swapped = indicators.charAt(1) + indicators.charAt(0);
      const areSwapped = fits(swapped, allowed);
      report({
        field,
        message: (areSwapped ? say.swapped : say.wrong)({ tag: field.writtenTag, allowed: describeBoth(allowed) }),
        fixes() {
          const mended = areSwapped ? swapped : usualIndicators(field, body.entityCodes);
          if (!fits(mended, allowed)) return [];
          const title = areSwapped ? 'Indikatoren tauschen' : 'Übliche Indikatoren setzen';
          return [{ title, changes: [{ kind: 'set-indicators', field, indicators: mended }] }];
        },
      });
    }
  },
};
