import { messages, onlyRda, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { subfieldOf } from '../../record/model.ts';
import { looseText } from '../../record/names.ts';

const say = messages({
  outdated: `Dieser Benutzungshinweis sperrt den Datensatz für die Formalerschließung, was nach RDA nicht mehr gilt.
    Löschen Sie ihn.`,
});

const DESCRIPTIVE = '(?:formalerschlie(?:ß|ss)ung|fe\\b)';
const BARS_USE = new RegExp(
  [
    `titelverknüpfungen in der ${DESCRIPTIVE} erfolgen stattdessen`,
    `nicht (?:für|zur) (?:die )?titelverknüpfung(?:en)? in der ${DESCRIPTIVE}`,
    `nicht (?:für die|in der) ${DESCRIPTIVE} (?:zu )?(?:verwend|benutz|nutz)`,
  ].join('|'),
);

/** A usage note still bars the record from descriptive cataloguing. */
export const topOrganNote: Rule = {
  id: 'top-organ-note',
  topic: 'top-organ',
  title: 'Veralteter Benutzungshinweis',
  severity: onlyRda('warning'),
  source: { guideline: 'spitzenorgane', anchor: 'hinweis-loeschen' },
  safeFix: 'wenn das Feld Wort für Wort den alten Hinweis enthält und sonst nichts',
  check({ body, report }) {
    for (const { field } of body.fields) {
      if (field.tag !== TAG.usageNote) continue;
      const text = looseText(subfieldOf(field, 'a')?.value ?? '').replace(/\s+/g, ' ');
      if (!BARS_USE.test(text)) continue;
      report({
        field,
        message: say.outdated,
        fixes: () => [
          {
            title: 'Benutzungshinweis entfernen',
            safe: true,
            changes: [{ kind: 'remove-field', field }],
          },
        ],
      });
    }
  },
};
