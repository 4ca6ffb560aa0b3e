import type { Body } from '../../engine/body.ts';
import { always, type Rule, type RuleContext } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import { type Field, subfieldOf, UNDEFINED_CODE } from '../../record/model.ts';
import { displayName, exactKey, isNamePart, nfc } from '../../record/names.ts';
import { quote } from '../../wording.ts';

/** Past this, looking for equal outlines would take longer than comparing the names. */
const MANY_NAMES = 100;

const codeOf = (field: Field): string | undefined => subfieldOf(field, '4')?.value;

/** One name may stand once for each language, and for each institution that uses it. */
function audienceOf({ subfields }: Field): string {
  let audience = '';
  for (const { code, value } of subfields)
    if (code === SUB.language.code || code === SUB.institution.code) audience += `\n${value}`;
  return audience;
}

function reportCopy({ report }: RuleContext, copy: Field, kept: Field): void {
  const removable = !codeOf(copy) || codeOf(copy) === codeOf(kept) || kept.tag === TAG.preferredName;
  const where =
    kept.tag === TAG.preferredName ? 'ist schon der bevorzugte Name' : 'steht schon in einem anderen Feld 410';
  report({
    field: copy,
    message: `${quote(displayName(copy))} ${where}. ${removable ? 'Entfernen Sie die Wiederholung.' : 'Behalten Sie das Feld mit dem zutreffenden Code.'}`,
    fixes: () => {
      return removable
        ? [{ title: 'Wiederholung entfernen', safe: true, changes: [{ kind: 'remove-field', field: copy }] }]
        : [];
    },
  });
}

/** A number made of the length and the middle letter of each part of a name. */
function outlineOf({ subfields }: Field): number {
  let outline = 0;
  for (const subfield of subfields) {
    if (!isNamePart(subfield) || subfield.value === '') continue;
    const text = nfc(subfield.value);
    outline = (outline * 31 + text.length * 128 + text.charCodeAt(text.length >> 1)) & 0xffffff;
  }
  return outline;
}

/** Equal names have equal outlines, and those are much quicker to compare. */
function mayHoldCopy({ name, variants }: Body): boolean {
  if (variants.length > MANY_NAMES) return true;
  const outlines = [name ? outlineOf(name.field) : -1];
  for (const variant of variants) {
    const outline = outlineOf(variant);
    if (outlines.includes(outline)) return true;
    outlines.push(outline);
  }
  return false;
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
    if (variants.length === 0 || !mayHoldCopy(context.body)) return;
    const seen = new Map<string, Field>();
    for (const field of name ? [name.field, ...variants] : variants) {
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
