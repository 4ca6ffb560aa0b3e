import { hasCode } from '../../engine/body.ts';
import { always, messages, newValue, ofKind, type Rule, type RuleContext } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { SUB, type SubfieldInfo } from '../../format/subfields.ts';
import { expandSubfield } from '../../record/build.ts';
import type { Field, Subfield } from '../../record/model.ts';
import { LONGEST_NAME } from '../../record/names.ts';
import { readDisplayed } from './displayed-names.ts';

const say = messages({
  brackets: 'Die runden Klammern setzt erst die Anzeige. In {mark} steht der Zusatz ohne sie.',
});

/** A text in brackets, of which one may have been removed. */
const BRACKETED = /^(?=\(.*\)$|\([^()]*$|[^()]*\)$)\(?((?:[^()]|\([^()]*\))+)\)?$/;

function checkBrackets({ spell, report }: RuleContext, field: Field, subfield: Subfield): void {
  const value = BRACKETED.exec(subfield.value)?.[1]?.trim();
  if (!value) return;
  report({
    field,
    subfield,
    misreads: true,
    message: say.brackets({ mark: spell.mark(field.tag, subfield.code) }),
    // A lone bracket may have lost its partner inside the text.
    fixes: () => [newValue(subfield, value, { title: 'Klammern entfernen', safe: /^\(.*\)$/.test(subfield.value) })],
  });
}

/** A variant's qualifier may quote a superior as displayed, and the unchanged form is the body's own. */
function isJudged(field: Field, row?: SubfieldInfo): boolean {
  if (field.tag === TAG.preferredName) return row === SUB.main || row === SUB.unit || row === SUB.qualifier;
  return field.tag === TAG.variant && (row === SUB.main || row === SUB.unit) && !hasCode(field, 'nauv');
}

/** A name is typed with the full stops and brackets of a catalogue's display instead of with subfields. */
export const displayForm: Rule = {
  id: 'display-form',
  topic: 'format',
  title: 'Name in der Form der Anzeige',
  severity: always('warning'),
  source: 'format',
  safeFix: 'wenn sie beide Klammern um einen Zusatz entfernt',
  visits: ofKind('name'),
  // A full stop that ends a word, or a bracket at an end.
  matching: /\.(?: |$)|\)$|^\(/,
  checkValue(context, { field, subfield, row }) {
    if (subfield.value.length > LONGEST_NAME) return;
    if (row === SUB.qualifier) checkBrackets(context, field, subfield);
    const reading = isJudged(field, row) && readDisplayed(context, field, subfield);
    if (!reading) return;
    const { parts, title, atMost, message } = reading;
    context.report({
      field,
      subfield,
      atMost,
      misreads: atMost === 'warning',
      message,
      fixes: () => [{ title, changes: expandSubfield(field, subfield, parts) }],
    });
  },
};
