import { always, messages, ofKind, type Rule } from '../../engine/rule.ts';
import { relationCode } from '../../format/codes.ts';
import { TAG } from '../../format/fields.ts';
import { explainCode } from '../../wording.ts';

const say = messages({
  migrated: `Der Code {code} wurde maschinell vergeben. Überprüfen Sie Namen und Code, wenn Sie den Datensatz
    bearbeiten.`,
});

/** A code that only the migration assigned. */
export const codeMigration: Rule = {
  id: 'code-migration',
  topic: 'codes',
  title: 'Code aus der Migration',
  severity: always('info'),
  source: { guideline: 'codes', anchor: 'codes-ueberpruefen' },
  today: { page: 'codes', anchor: 'nswd-migration' },
  visits: ofKind('relation'),
  checkValue({ report }, { field, subfield }) {
    if (field.tag !== TAG.variant || relationCode(subfield.value)?.standing !== 'migration') return;
    const message = say.migrated({ code: explainCode(subfield.value) });
    report({ field, subfield, message });
  },
};
