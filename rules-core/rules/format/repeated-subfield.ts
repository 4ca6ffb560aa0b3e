import type { Entry } from '../../engine/body.ts';
import { always, type Rule, type RuleContext } from '../../engine/rule.ts';
import { holdsBodyName, subfieldIn } from '../../format/fields.ts';
import { SUB, type SubfieldInfo } from '../../format/subfields.ts';
import { type Subfield, subfieldOf } from '../../record/model.ts';
import { quote } from '../../wording.ts';

function describe({ spell }: RuleContext, { info }: Entry, row: SubfieldInfo, subfield: Subfield): string {
  const tag = spell.tag(info.tag);
  if (row.kind === 'relation')
    return `Feld ${tag} darf nur einen Code haben. Wiederholen Sie für den zweiten Code das ganze Feld.`;
  if (row === SUB.gnd)
    return `Feld ${tag} verknüpft mit zwei Datensätzen. Wiederholen Sie für den zweiten das ganze Feld.`;
  if (row.kind === 'name' && row.code === 'a') {
    const unit = holdsBodyName(info.tag)
      ? `Eine untergeordnete Einheit gehört in ${spell.mark(info.tag, 'b')}, ein`
      : 'Ein';
    return `Feld ${tag} hat zwei Hauptnamen. ${unit} weiterer Name gehört in ein eigenes Feld.`;
  }
  const advice = info.once
    ? 'Behalten Sie eine Angabe.'
    : 'Fassen Sie die Angaben zusammen oder wiederholen Sie das ganze Feld.';
  return `${spell.writtenMark(subfield.writtenCode)} (${row.label}) darf in Feld ${tag} nur einmal stehen. ${advice}`;
}

function reportCopy({ spell, report }: RuleContext, { field }: Entry, subfield: Subfield): void {
  report({
    field,
    at: subfield,
    atMost: 'warning',
    message: `${quote(subfield.value)} steht in Feld ${spell.tag(field.tag)} zweimal hintereinander. Entfernen Sie die Wiederholung.`,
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

function checkField(context: RuleContext, entry: Entry): void {
  const { field, info } = entry;
  let previous: Subfield | undefined;
  let reported = '';
  for (const subfield of field.subfields) {
    const { code, value } = subfield;
    const row = previous && value !== '' ? subfieldIn(info, code) : undefined;
    const isCopy = previous?.code === code && previous.value === value;
    previous = subfield;
    if (!row) continue;
    if (isCopy && (row.list || row === SUB.qualifier || row === SUB.relation)) reportCopy(context, entry, subfield);
    else if (row.repeats || reported.includes(code)) continue;
    else {
      const first = subfieldOf(field, code);
      if (first === subfield || first?.value === '') continue;
      // MARC repeats a link's subfield for the numbers of other systems, but a relation has one target.
      const isSecondTarget = info.relates && row === SUB.gnd && first?.value !== value;
      if (!isSecondTarget && context.dialect.repeats(info.tag, code)) continue;
      reported += code;
      // Today's table is known to call some subfields not repeatable that are.
      const atMost = (row.kind === 'text' && row !== SUB.validity) || row === SUB.gnd ? 'warning' : 'error';
      context.report({ field, at: subfield, atMost, message: describe(context, entry, row, subfield) });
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
  safeFix: 'wenn derselbe Code zweimal hintereinander steht',
  check(context) {
    for (const entry of context.body.repeating) checkField(context, entry);
  },
};
