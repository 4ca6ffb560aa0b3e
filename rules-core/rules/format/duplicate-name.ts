import { always, messages, type Rule, type RuleContext } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import { type Field, subfieldOf, UNDEFINED_CODE } from '../../record/model.ts';
import { displayName, exactKey } from '../../record/names.ts';

const say = messages({
  preferred: '„{name}“ ist schon der bevorzugte Name. Entfernen Sie die Wiederholung.',
  variant: '„{name}“ steht schon in einem anderen Feld 410. Entfernen Sie die Wiederholung.',
  otherCode: '„{name}“ steht schon in einem anderen Feld 410. Behalten Sie das Feld mit dem zutreffenden Code.',
});

const codeOf = (field: Field): string | undefined => subfieldOf(field, '4')?.value;

/** One name may stand once for each language, and for each institution that uses it. */
function audienceOf({ subfields }: Field): string {
  let audience = '';
  for (const { code, value } of subfields)
    if (code === SUB.language.code || code === SUB.institution.code) audience += `\n${value}`;
  return audience;
}

function reportCopy({ report }: RuleContext, copy: Field, kept: Field): void {
  const name = displayName(copy);
  const isPreferred = kept.tag === TAG.preferredName;
  if (!isPreferred && codeOf(copy) && codeOf(copy) !== codeOf(kept)) {
    report({ field: copy, message: say.otherCode({ name }) });
    return;
  }
  report({
    field: copy,
    message: (isPreferred ? say.preferred : say.variant)({ name }),
    fixes: () => [{ title: 'Wiederholung entfernen', safe: true, changes: [{ kind: 'remove-field', field: copy }] }],
  });
}

/** A 410 repeats the 110 or another 410. Of two copies, the one with a code stays. */
export const duplicateName: Rule = {
  id: 'duplicate-name',
  topic: 'format',
  title: 'Name doppelt erfasst',
  severity: always('warning'),
  source: 'format',
  safeFix: 'wenn das andere Feld alles enthält, was in der Wiederholung steht',
  check(context) {
    const { name, variants } = context.body;
    if (variants.length === 0) return;
    const seen = new Map<string, Field>();
    // With $n, it is the preferred name that is at fault, and the variant that is right.
    const isCompared = name && !subfieldOf(name.field, SUB.numbering.code);
    for (const field of isCompared ? [name.field, ...variants] : variants) {
      // A subfield that is empty or was not understood may be what tells two names apart.
      if (
        field.unread !== undefined ||
        field.subfields.some(({ code, value }) => code === UNDEFINED_CODE || value === '')
      )
        continue;
      const name = exactKey(field.subfields);
      const key = name && name + audienceOf(field);
      const first = seen.get(key);
      if (!first) {
        if (key) seen.set(key, field);
      } else if (first.tag === TAG.variant && !codeOf(first) && codeOf(field)) {
        reportCopy(context, first, field);
        seen.set(key, field);
      } else reportCopy(context, field, first);
    }
  },
};
