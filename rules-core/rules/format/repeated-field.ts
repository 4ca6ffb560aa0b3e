import type { Body } from '../../engine/body.ts';
import { always, messages, type ProposedFix, type Rule, type RuleContext, type Severity } from '../../engine/rule.ts';
import { type FieldInfo, TAG } from '../../format/fields.ts';
import type { Field } from '../../record/model.ts';

const say = messages({
  copy: 'Feld {tag} steht zweimal mit demselben Inhalt da. Entfernen Sie die Wiederholung.',
  second: 'Feld {tag} ({label}) darf nur einmal vorkommen. {advice}',
  join: 'Tragen Sie alle Codes in ein Feld ein.',
  keepOne: 'Behalten Sie eines der beiden Felder.',
});

function isCopy(field: Field, other: Field): boolean {
  const { tag, subfields } = field;
  if (tag !== other.tag || subfields.length !== other.subfields.length || subfields.length === 0) return false;
  // Aleph has the record's number under two tags.
  if (field.writtenTag !== other.writtenTag) return false;
  return subfields.every(({ code, writtenCode, value }, at) => {
    const twin = other.subfields[at];
    return value === twin?.value && code === twin.code && writtenCode === twin.writtenCode;
  });
}

/** A line that holds further fields must stay. */
function removal(field: Field, { record }: Body): ProposedFix[] {
  if (record.fields.some((other) => other !== field && other.from === field.from)) return [];
  return [{ title: 'Wiederholung entfernen', safe: true, changes: [{ kind: 'remove-field', field }] }];
}

function reportCopy({ body, spell, report }: RuleContext, field: Field, atMost: Severity): void {
  const message = say.copy({ tag: spell.tag(field.tag) });
  report({ field, misreads: true, atMost, message, fixes: () => removal(field, body) });
}

function reportSecond({ spell, report }: RuleContext, field: Field, { tag, label, kind }: FieldInfo): void {
  const advice = kind === 'list' ? say.join : say.keepOne;
  report({ field, message: say.second({ tag: spell.tag(tag), label, advice }) });
}

/** A field that the format allows once stands twice, or a field repeats the one before it. */
export const repeatedField: Rule = {
  id: 'repeated-field',
  topic: 'format',
  title: 'Feld wiederholt',
  severity: always('error'),
  source: 'format',
  safeFix: 'wenn beide Felder in allem gleich sind',
  check(context) {
    const seen: FieldInfo[] = [];
    let previous: Field | undefined;
    for (const { field, info } of context.body.fields) {
      // Names have rules of their own.
      if (info.tag === TAG.preferredName || info.tag === TAG.variant) continue;
      const isSecond = info.once && seen.includes(info) && !context.dialect.repeats(info.tag);
      if (previous && isCopy(field, previous)) reportCopy(context, field, isSecond ? 'error' : 'info');
      else if (isSecond) reportSecond(context, field, info);
      else if (info.once && !seen.includes(info)) seen.push(info);
      previous = field;
    }
  },
};
