import { always, messages, newValue, type Rule, type RuleContext } from '../../engine/rule.ts';
import { subfieldIn } from '../../format/fields.ts';
import { lettersOf, NOT_LATIN, USUAL_SCRIPTS } from '../../format/scripts.ts';
import { SUB } from '../../format/subfields.ts';
import { type Field, type Subfield, subfieldOf } from '../../record/model.ts';
import { displayName } from '../../record/names.ts';

const say = messages({
  unfitting: 'Der Schriftcode {code} passt nicht zu den Buchstaben von „{name}“. Prüfen Sie den Code und den Namen.',
  missing: '„{name}“ steht in nichtlateinischer Schrift. Nennen Sie die Schrift in {mark}.',
});

/** Chinese characters alone fit several codes, so a person chooses. */
const codesFitting = (name: string): string[] => USUAL_SCRIPTS.filter((code) => lettersOf(code)?.test(name));

function checkCode({ report }: RuleContext, field: Field, subfield: Subfield): void {
  const name = displayName(field);
  // A code that does not exist has its own finding.
  const letters = lettersOf(subfield.value);
  if (!letters || !/\p{L}/u.test(name) || letters.test(name)) return;
  report({
    field,
    subfield,
    message: say.unfitting({ code: subfield.value, name }),
    fixes: () => codesFitting(name).map((code) => newValue(subfield, code)),
  });
}

/** The script code in $U is missing, or is not that of the name's letters. */
export const scriptCode: Rule = {
  id: 'script-code',
  topic: 'format',
  title: 'Schriftcode fehlt oder passt nicht',
  severity: always('warning'),
  source: { today: 'bevorzugter-name', anchor: 'schriftcode' },
  visits: (row) => row === SUB.script || row === SUB.main,
  matching: /^[A-Z][a-z]{3}$|[\u0370-\uffff]/,
  checkValue(context, { field, info, subfield, row }) {
    if (row === SUB.script) return checkCode(context, field, subfield);
    if (!subfieldIn(info, SUB.script.code) || subfieldOf(field, SUB.script.code)) return;
    if (!NOT_LATIN.test(subfield.value) || /\p{sc=Latin}/u.test(subfield.value)) return;
    const message = say.missing({ name: subfield.value, mark: context.spell.mark(field.tag, SUB.script.code) });
    context.report({ field, subfield, atMost: 'info', message });
  },
};
