import { always, type Rule, type RuleContext } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { type Field, valueSpan } from '../../record/model.ts';
import { quote } from '../../wording.ts';

const TYPE = /^[Tt]([a-z]\w?e?)$/;

/** PICA counts the positions in its record type. `tb1` and `Tb 1` are read as they were meant. */
function checkType({ report }: RuleContext, field: Field): void {
  const [subfield] = field.subfields;
  const rest = subfield && TYPE.exec(subfield.writtenValue.replace(/\s/g, ''))?.[1];
  const value = `T${rest}`;
  if (!subfield || !rest || subfield.writtenValue === value) return;
  report({
    field,
    at: valueSpan(subfield),
    message: `Die Satzart beginnt mit einem großen T und enthält kein Leerzeichen: ${value}.`,
    fixes: () => [{ title: `In ${value} ändern`, safe: true, changes: [{ kind: 'set-value', subfield, value }] }],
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
    const { body, report } = context;
    for (const field of body.record.written) if (field.tag === TAG.type) checkType(context, field);
    for (const { field, subfield, row } of body.shaped) {
      if (!row.shape || row.shape.pattern.test(subfield.value)) continue;
      const message = `${quote(subfield.value)} passt nicht zur Angabe „${row.label}“. Vorgesehen ist ${row.shape.wanted}.`;
      report({ field, at: valueSpan(subfield), message });
    }
  },
};
