import { hasCode } from '../../engine/body.ts';
import { expandSubfield } from '../../engine/drafts.ts';
import { always, type Rule, type RuleContext } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { SUB, type SubfieldInfo } from '../../format/subfields.ts';
import { type Field, type Subfield, valueSpan } from '../../record/model.ts';
import { LONGEST_NAME } from '../../record/names.ts';
import { type Evidence, evidenceIn, readDisplayed } from './displayed-names.ts';

/** A text in brackets, of which one may have been removed. */
const BRACKETED = /^(?=\(.*\)$|\([^()]*$|[^()]*\)$)\(?((?:[^()]|\([^()]*\))+)\)?$/;

function checkBrackets({ spell, report }: RuleContext, field: Field, subfield: Subfield): void {
  const value = BRACKETED.exec(subfield.value)?.[1]?.trim();
  if (!value) return;
  report({
    field,
    at: valueSpan(subfield),
    misreads: true,
    message: `Die runden Klammern setzt erst die Anzeige. In ${spell.mark(field.tag, subfield.code)} steht der Zusatz ohne sie.`,
    // A lone bracket may have lost its partner inside the text.
    fixes: () => [
      {
        title: 'Klammern entfernen',
        safe: /^\(.*\)$/.test(subfield.value),
        changes: [{ kind: 'set-value', subfield, value }],
      },
    ],
  });
}

/** A variant's qualifier may quote a superior as displayed, and the unchanged form is the name as the body writes it. */
function isJudged(field: Field, row: SubfieldInfo): boolean {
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
  // A full stop that ends a word, or a bracket at an end.
  watches: { pattern: /\.(?: |$)|\)$|^\(/, in: 'names' },
  check(context) {
    let known: Evidence | undefined;
    const evidence = (): Evidence => {
      known ??= evidenceIn(context.body);
      return known;
    };
    for (const { field, subfield, row } of context.sightings) {
      if (!row || subfield.value.length > LONGEST_NAME) continue;
      if (row === SUB.qualifier) checkBrackets(context, field, subfield);
      if (!isJudged(field, row)) continue;

      const reading = readDisplayed(context, field, subfield, evidence);
      if (!reading) continue;
      const { parts, title, atMost, message } = reading;
      context.report({
        field,
        at: valueSpan(subfield),
        atMost,
        misreads: atMost === 'warning',
        message,
        fixes: () => [{ title, changes: expandSubfield(field, subfield, parts) }],
      });
    }
  },
};
