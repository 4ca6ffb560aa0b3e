import { always, messages, type Rule, type RuleContext } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { isMistyped } from './likely-tags.ts';

const say = messages({
  second: `Der Datensatz hat schon einen bevorzugten Namen. Erfassen Sie weitere Namen in Feld 410, oder trennen Sie
    zwei Datensätze durch eine Leerzeile.`,
  missing: 'Dem Datensatz fehlt der bevorzugte Name. Ergänzen Sie Feld 110.',
  cutOff: `Dem Datensatz fehlt der bevorzugte Name. Ergänzen Sie Feld 110, oder löschen Sie die Leerzeile, wenn die
    Felder zum Datensatz davor gehören.`,
});

/** Another type's heading is no slip, so the record still lacks its own. */
function isMistypedName(context: RuleContext): boolean {
  return context.body.fields.every(({ info }) => info.ofBody) && isMistyped(TAG.preferredName, context);
}

/** A record has exactly one 110. */
export const preferredName: Rule = {
  id: 'preferred-name',
  topic: 'format',
  title: 'Kein oder mehr als ein bevorzugter Name',
  severity: always('error'),
  source: 'format',
  check(context) {
    const { body, report } = context;
    let count = 0;
    for (const field of body.record.fields)
      if (field.tag === TAG.preferredName && ++count > 1) report({ field, message: say.second });
    if (count > 0 || isMistypedName(context)) return;
    const { written } = body.record;
    const first = written.find(({ unread }) => unread === undefined);
    // The syntax error is the one fault where nothing was readable, or the 110 is what could not be read.
    if (!first || written.some(({ writtenTag, unread }) => !writtenTag && /^1[01]/.test(unread ?? ''))) return;
    // A blank line in the middle of a record is the usual cause, and easy to overlook.
    const mayBeRest = body.record.from > 0 && body.type === undefined;

    report({
      field: undefined,
      at: first,
      about: TAG.preferredName,
      message: mayBeRest ? say.cutOff : say.missing,
    });
  },
};
