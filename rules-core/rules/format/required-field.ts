import { type Body, hasField } from '../../engine/body.ts';
import { always, messages, type Rule } from '../../engine/rule.ts';
import { FIELDS, TAG } from '../../format/fields.ts';
import { valuesIn } from '../../record/type.ts';
import { isMistyped } from './likely-tags.ts';

const say = messages({
  always: 'In einem vollständigen Datensatz ist {what} Pflicht. Ergänzen Sie die Angabe in Feld {tag}.',
  inSubset: 'Im Teilbestand {subset} ist {what} Pflicht. Ergänzen Sie die Angabe in Feld {tag}.',
});

const REQUIRED = FIELDS.flatMap(({ tag, required }) => (required ? { tag, ...required } : []));

/** A reference record (Hinweissatz) only points to others. */
const isReference = (body: Body): boolean =>
  hasField(body, TAG.seeInstead) || valuesIn(body.record, TAG.type, 'r').length > 0;

/** A full record lacks a mandatory field. An excerpt, which has no record type, needs none. */
export const requiredField: Rule = {
  id: 'required-field',
  topic: 'format',
  title: 'Pflichtfeld fehlt',
  severity: always('warning'),
  source: 'format',
  today: { page: 'datensatz', anchor: 'pflichtfelder' },
  check(context) {
    const { body, spell, report } = context;
    if (body.type === undefined) return;
    for (const { tag, what, subset, evenInReference } of REQUIRED) {
      if ((subset && !body.subsets.includes(subset)) || hasField(body, tag)) continue;
      if ((!evenInReference && isReference(body)) || isMistyped(tag, context)) continue;
      report({
        field: body.fields.find(({ field }) => field.tag === TAG.type && field.subfields[0]?.code !== 'l')?.field,
        about: tag,
        message: (subset ? say.inSubset : say.always)({ subset, what, tag: spell.tag(tag) }),
      });
    }
  },
};
