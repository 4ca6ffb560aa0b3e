import { always, messages, newValue, type Rule, type RuleContext } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import type { Field } from '../../record/model.ts';

const say = messages({
  type: 'Die Satzart beginnt mit einem großen T und enthält kein Leerzeichen: {value}.',
  shape: '„{value}“ passt nicht zur Angabe „{label}“. Vorgesehen ist {wanted}.',
});

const TYPE = /^[Tt]([a-z]\w?e?)$/;

/** PICA counts the positions in its record type. `tb1` and `Tb 1` are read as they were meant. */
function checkType({ report }: RuleContext, field: Field): void {
  const [subfield] = field.subfields;
  const rest = subfield && TYPE.exec(subfield.writtenValue.replace(/\s/g, ''))?.[1];
  const value = `T${rest}`;
  if (!subfield || !rest || subfield.writtenValue === value) return;
  report({
    field,
    subfield,
    message: say.type({ value }),
    fixes: () => [newValue(subfield, value, { safe: true })],
  });
}

/** A value does not follow the pattern that the table gives its subfield. */
export const malformedValue: Rule = {
  id: 'malformed-value',
  topic: 'format',
  title: 'Wert falsch aufgebaut',
  severity: always('warning'),
  source: 'format',
  safeFix: 'bei Großschreibung und Leerzeichen in der Satzart',
  check(context) {
    for (const field of context.body.record.written) if (field.tag === TAG.type) checkType(context, field);
  },
  visits: (row) => row?.shape !== undefined,
  checkValue({ report }, { field, subfield, row }) {
    if (!row?.shape || row.shape.pattern.test(subfield.value)) return;
    const message = say.shape({ value: subfield.value, label: row.label, wanted: row.shape.wanted });
    report({ field, subfield, message });
  },
};
