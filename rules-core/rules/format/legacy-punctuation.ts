import { hasCode } from '../../engine/body.ts';
import { always, messages, ofKind, type ProposedFix, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { expandSubfield } from '../../record/build.ts';
import type { Field, Subfield, SubfieldData } from '../../record/model.ts';
import { isNamePart } from '../../record/names.ts';

const say = messages({
  brackets: `Winkelklammern stammen aus der GKD. Nehmen Sie ihren Inhalt in den Namen auf oder als Zusatz in
    {mark}{units}.`,
  slash: `Mit „ / “ trennte die GKD eine untergeordnete Einheit ab; in der GND steht sie in {mark}. Gehört der
    Schrägstrich zum Namen, bleibt er.`,
});

const BRACKETS = /<([^<>]*[^<>\s])>/;
const SLASH = ' / ';

const hasBrackets = ({ value }: Subfield): boolean => BRACKETS.test(value);
const holdsUnits = ({ code }: SubfieldData): boolean => code === 'a' || code === 'b';
const hasSlash = (subfield: Subfield): boolean => holdsUnits(subfield) && subfield.value.includes(SLASH);

/** A subfield with each ` / ` as a unit, and what stood in angle brackets as part of the name or as a qualifier. */
function modernised(subfield: Subfield, bracketsAs: 'name' | 'qualifier'): SubfieldData[] {
  const parts: SubfieldData[] = [];
  // Without a code, the text continues the part before it.
  const add = (code: string, text: string): void => {
    const [last, value] = [parts.at(-1), text.trim()];
    if (!value) return;
    if (last && !code) last.value += ` ${value}`;
    else parts.push({ code: last ? code : subfield.code, value });
  };
  const splits = holdsUnits(subfield);
  for (const [index, text] of subfield.value.split(BRACKETS).entries()) {
    if (index % 2 === 1) add(splits && bracketsAs === 'qualifier' ? 'g' : '', text);
    else
      for (const [position, unit] of (splits ? text.split(SLASH) : [text]).entries())
        add(position > 0 ? 'b' : '', unit);
  }
  return parts;
}

function rewrite(field: Field, title: string, bracketsAs: 'name' | 'qualifier'): ProposedFix {
  const legacy = field.subfields.filter(
    (subfield) => isNamePart(subfield) && (hasBrackets(subfield) || hasSlash(subfield)),
  );
  return {
    title,
    changes: legacy.flatMap((subfield) => expandSubfield(field, subfield, modernised(subfield, bracketsAs))),
  };
}

/** Angle brackets and slashes of the GKD in a name. K12 shows the GND form beside the GKD's. */
export const legacyPunctuation: Rule = {
  id: 'legacy-punctuation',
  topic: 'format',
  title: 'Deskriptionszeichen der GKD',
  severity: always('warning'),
  source: 'format',
  visits: ofKind('name'),
  matching: /<| \/ /,
  checkValue({ spell, report }, { field, subfield }) {
    if (field.tag !== TAG.preferredName && field.tag !== TAG.variant) return;
    // The SWD's former heading is kept as it was.
    if (hasCode(field, 'nswd')) return;
    const bracketed = field.subfields.find((part) => isNamePart(part) && hasBrackets(part));
    const slashed = field.subfields.find(hasSlash);
    if (subfield === bracketed) {
      const units = slashed ? `, eine untergeordnete Einheit in ${spell.mark(field.tag, 'b')}` : '';
      report({
        field,
        subfield: bracketed,
        message: say.brackets({ mark: spell.mark(field.tag, 'g'), units }),
        fixes: () => {
          const join = rewrite(field, 'In den Namen aufnehmen', 'name');
          // A qualifier follows a name.
          if (!holdsUnits(bracketed) || bracketed.value.startsWith('<')) return [join];
          const qualify = rewrite(field, 'Als Zusatz erfassen', 'qualifier');
          return field.tag === TAG.preferredName ? [join, qualify] : [qualify, join];
        },
      });
    } else if (subfield === slashed && !bracketed) {
      report({
        field,
        subfield: slashed,
        atMost: 'info',
        message: say.slash({ mark: spell.mark(field.tag, 'b') }),
        fixes: () => [rewrite(field, 'Als untergeordnete Einheit erfassen', 'name')],
      });
    }
  },
};
