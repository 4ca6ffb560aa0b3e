import { type KnownField, MOST_SUBFIELDS } from '../../engine/body.ts';
import { always, messages, type Rule, type RuleContext } from '../../engine/rule.ts';
import { holdsBodyName, subfieldIn } from '../../format/fields.ts';
import { SUB, type SubfieldInfo } from '../../format/subfields.ts';
import { FOREIGN, type Subfield, subfieldOf } from '../../record/model.ts';

const say = messages({
  tooMany: 'Feld {tag} hat mehr als {most} Unterfelder und wird nicht geprüft. Teilen Sie es auf.',
  twoCodes: 'Feld {tag} darf nur einen Code haben. Wiederholen Sie für den zweiten Code das ganze Feld.',
  twoLinks: 'Feld {tag} verknüpft mit zwei Datensätzen. Wiederholen Sie für den zweiten das ganze Feld.',
  twoNames: 'Feld {tag} hat zwei Hauptnamen. Ein weiterer Name gehört in ein eigenes Feld.',
  nameOrUnit: `Feld {tag} hat zwei Hauptnamen. Eine untergeordnete Einheit gehört in {mark}, ein weiterer Name gehört in
    ein eigenes Feld.`,
  once: '{mark} ({label}) darf in Feld {tag} nur einmal stehen. {advice}',
  keepOne: 'Behalten Sie eine Angabe.',
  join: 'Fassen Sie die Angaben zusammen oder wiederholen Sie das ganze Feld.',
  copy: '„{value}“ steht in Feld {tag} zweimal. Entfernen Sie die Wiederholung.',
});

function describe({ spell }: RuleContext, { info }: KnownField, row: SubfieldInfo, subfield: Subfield): string {
  const tag = spell.tag(info.tag);
  if (row.kind === 'relation') return say.twoCodes({ tag });
  if (row === SUB.gnd) return say.twoLinks({ tag });
  if (row.kind === 'name' && row.code === 'a')
    return holdsBodyName(info.tag) ? say.nameOrUnit({ tag, mark: spell.mark(info.tag, 'b') }) : say.twoNames({ tag });
  const advice = info.once ? say.keepOne : say.join;
  return say.once({ mark: spell.writtenMark(subfield.writtenCode), label: row.label, tag, advice });
}

function reportCopy({ spell, report }: RuleContext, { field }: KnownField, subfield: Subfield): void {
  report({
    field,
    at: subfield,
    atMost: 'warning',
    message: say.copy({ value: subfield.value, tag: spell.tag(field.tag) }),
    fixes: () => [
      {
        title: 'Wiederholung entfernen',
        // A qualifier may have been meant to be another.
        safe: subfield.code !== SUB.qualifier.code,
        changes: [{ kind: 'replace-subfield', field, subfield, subfields: [] }],
      },
    ],
  });
}

function checkField(context: RuleContext, known: KnownField): void {
  const { field, info } = known;
  let previous: Subfield | undefined;
  let reported = '';
  for (const subfield of field.subfields) {
    const { code, value } = subfield;
    const before = previous;
    previous = subfield;
    const first = before && subfieldOf(field, code);
    const row = first && first !== subfield && value !== '' && subfieldIn(info, code);
    if (!row) continue;
    const isTwin = (other: Subfield): boolean => other.code === code && other.value === value;
    // A qualifier may return at another level; a code has no reason to.
    const isCopy = row.list ? field.subfields.find(isTwin) !== subfield : isTwin(before);
    if (isCopy && (row.list || row === SUB.qualifier || row === SUB.relation)) reportCopy(context, known, subfield);
    else if (row.repeats || reported.includes(code)) continue;
    else {
      if (first.value === '') continue;
      // MARC repeats a link's subfield for the numbers of other systems, but a relation has one target.
      const isSecondTarget = info.relates && row === SUB.gnd && first.value !== value;
      if (!isSecondTarget && context.dialect.repeats(info.tag, code)) continue;
      reported += code;
      // Today's table is known to call some subfields not repeatable that are.
      const atMost = (row.kind === 'text' && row !== SUB.validity) || row === SUB.gnd ? 'warning' : 'error';
      context.report({ field, at: subfield, atMost, message: describe(context, known, row, subfield) });
    }
  }
}

/** A subfield that the format allows once stands twice, or a code or a qualifier repeats the one before it. */
export const repeatedSubfield: Rule = {
  id: 'repeated-subfield',
  topic: 'format',
  title: 'Unterfeld nicht wiederholbar',
  severity: always('error'),
  source: 'format',
  safeFix: 'wenn derselbe Code zweimal im Feld steht',
  check(context) {
    for (const field of context.body.record.fields) {
      if (field.subfields.length > MOST_SUBFIELDS && field.tag !== FOREIGN)
        context.report({
          field,
          atMost: 'warning',
          message: say.tooMany({ tag: field.writtenTag, most: MOST_SUBFIELDS }),
        });
    }
    for (const known of context.body.fields) if (known.field.subfields.length > 1) checkField(context, known);
  },
};
