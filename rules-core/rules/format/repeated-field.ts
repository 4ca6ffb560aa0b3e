import type { Body } from '../../engine/body.ts';
import { always, messages, type ProposedFix, type Rule } from '../../engine/rule.ts';
import { type FieldInfo, TAG } from '../../format/fields.ts';
import type { Field } from '../../record/model.ts';

const say = messages({
  copy: 'Feld {tag} steht zweimal mit demselben Inhalt da. Entfernen Sie die Wiederholung.',
  second: 'Feld {tag} ({label}) darf nur einmal vorkommen. {advice}',
  join: 'Tragen Sie alle Codes in ein Feld ein.',
  keepOne: 'Behalten Sie eines der beiden Felder.',
});

const MOST_COMPARED = 20;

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

/** A field that the format allows once stands twice, or a field repeats one shortly before it. */
export const repeatedField: Rule = {
  id: 'repeated-field',
  topic: 'format',
  title: 'Feld wiederholt',
  severity: always('error'),
  source: 'format',
  safeFix: 'wenn beide Felder in allem gleich sind',
  check({ body, dialect, spell, report }) {
    const seen: FieldInfo[] = [];
    // The last fields with the present tag.
    let before: Field[] = [];
    for (const { field, info } of body.fields) {
      const { tag, label, kind, once } = info;
      // Names have rules of their own.
      if (tag === TAG.preferredName || tag === TAG.variant) continue;
      const isSecond = once && seen.includes(info) && !dialect.repeats(tag);
      if (before[0]?.tag !== tag) before = [];
      if (before.some((other) => isCopy(field, other))) {
        const message = say.copy({ tag: spell.tag(tag) });
        report({
          field,
          misreads: true,
          atMost: isSecond ? 'error' : 'info',
          message,
          fixes: () => removal(field, body),
        });
      } else if (isSecond) {
        report({
          field,
          message: say.second({ tag: spell.tag(tag), label, advice: kind === 'list' ? say.join : say.keepOne }),
        });
      }
      if (once && !seen.includes(info)) seen.push(info);
      if (before.push(field) > MOST_COMPARED) before.shift();
    }
  },
};
