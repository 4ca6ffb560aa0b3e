import { always, messages, type Rule, type RuleContext } from '../../engine/rule.ts';
import { fieldInfo } from '../../format/fields.ts';
import type { Field } from '../../record/model.ts';
import { listing } from '../../wording.ts';
import { isUnknown, likelyFields } from './likely-tags.ts';

const say = messages({
  fromPica3: '{written} ist eine Feldnummer aus PICA3. „{label}“ steht in dieser Notation in Feld {tag}.',
  otherType: 'Feld {tag} ({label}) gehört nicht in den Datensatz einer Körperschaft.',
  unknown: 'Ein Feld {tag} kennt das Format der GND nicht.',
  guess: 'Meinen Sie {tags}?',
  check: 'Prüfen Sie die Feldnummer.',
});

/** Guessing reads the whole record, and a record with more unknown fields than this has no slips in it. */
const FIELDS_WITH_GUESSES = 20;

function reportUnknown(context: RuleContext, field: Field, guesses: boolean): void {
  const { body, spell, report } = context;
  const other = fieldInfo(field.tag);
  const inPica3 = other ? undefined : fieldInfo(field.writtenTag);
  if (inPica3?.ofBody && spell.tag(inPica3.tag) !== field.writtenTag) {
    const message = say.fromPica3({ written: field.writtenTag, label: inPica3.label, tag: spell.tag(inPica3.tag) });
    report({ field, misreads: true, atMost: 'warning', message });
    return;
  }
  const likely = guesses ? likelyFields(field, context) : [];
  const fault = other
    ? say.otherType({ tag: field.writtenTag, label: other.label })
    : say.unknown({ tag: field.writtenTag });
  const named = likely.map(({ tag, label }) => `${spell.tag(tag)} (${label})`);
  report({
    field,
    misreads: true,
    // The format may have gained a field, and an excerpt may be of another type.
    atMost: other?.kind === 'name' && body.type !== undefined ? 'error' : 'warning',
    message: `${fault} ${likely.length > 0 ? say.guess({ tags: listing(named, 'oder') }) : say.check}`,
    fixes: () =>
      likely.map(({ tag }) => ({ title: `In ${spell.tag(tag)} ändern`, changes: [{ kind: 'set-tag', field, tag }] })),
  });
}

/** A tag that the format lacks, or that belongs to another record type. */
export const unknownField: Rule = {
  id: 'unknown-field',
  topic: 'format',
  title: 'Feld nicht vorgesehen',
  severity: always('error'),
  source: 'format',
  check(context) {
    let count = 0;
    for (const field of context.body.record.fields)
      if (isUnknown(field, context.dialect)) reportUnknown(context, field, count++ < FIELDS_WITH_GUESSES);
  },
};
