import { rewriteField } from '../../engine/drafts.ts';
import { always, type Rule, type RuleContext } from '../../engine/rule.ts';
import { type FieldInfo, holdsName, TAG } from '../../format/fields.ts';
import { LINK } from '../../format/subfields.ts';
import { EXTRA_CODE, type Field, type Subfield, UNDEFINED_CODE } from '../../record/model.ts';

function isEmpty({ code, value, writtenValue }: Subfield): boolean {
  // `(DE-588)` with nothing after it is a number cut short.
  return value === '' && code !== EXTRA_CODE && !(code === LINK.gnd && writtenValue !== '');
}

/** A name needs its main name, a relation a name or a link, and a time a date. */
function lacksSubject({ tag, subfields }: Field, { kind, relates, forms }: FieldInfo): boolean {
  // Another file's entry may be given by its number alone.
  if (subfields[0]?.code === 'a' || !(relates || kind === 'name') || forms.includes('reference')) return false;
  const subjects = tag === TAG.time ? `abcd${UNDEFINED_CODE}` : `a${UNDEFINED_CODE}${LINK.gnd}${LINK.idn}tP`;
  return !subfields.some(({ code }) => subjects.includes(code));
}

function reportSubject({ spell, report }: RuleContext, field: Field, { tag, alephMain }: FieldInfo): void {
  const opening = `In Feld ${spell.tag(tag)} fehlt`;
  // Aleph's code for a place is the qualifier's elsewhere, so it is not reported as unknown.
  const subfield = field.subfields.find(({ writtenCode }) => writtenCode === alephMain);
  if (!subfield) {
    const missing = tag === TAG.time ? 'die Zeitangabe. Tragen Sie sie ein' : 'der Name. Tragen Sie ihn ein';
    report({ field, message: `${opening} ${missing}.` });
    return;
  }
  const [written, mark] = [spell.writtenMark(subfield.writtenCode), spell.mark(tag, 'a')];
  const main = [{ code: 'a', value: subfield.value }];
  report({
    field,
    message: `${opening} der Name. In ${written} steht er nur in Aleph; hier ist das der Zusatz.`,
    fixes: () => [{ title: `In ${mark} ändern`, changes: [rewriteField(field, subfield, main)] }],
  });
}

/** Where the lines start that hold several fields. */
function sharedLines(fields: readonly Field[]): Set<number> {
  return new Set(fields.filter(({ from }, index) => fields[index - 1]?.from === from).map(({ from }) => from));
}

function reportSubfields({ spell, report }: RuleContext, field: Field): void {
  for (const subfield of field.subfields) {
    if (!isEmpty(subfield)) continue;
    const isMainName = subfield.code === 'a' && holdsName(field.tag);
    const { writtenCode } = subfield;
    const mark =
      { '': 'Eine Angabe', '!': 'Die Verknüpfung' }[writtenCode] ?? `Das Unterfeld ${spell.writtenMark(writtenCode)}`;
    const advice = isMainName
      ? 'Tragen Sie den Namen ein.'
      : 'Tragen Sie einen Wert ein oder entfernen Sie die leere Stelle.';
    report({
      field,
      ...(subfield.from < subfield.to && { at: subfield }),
      message: `${mark} in Feld ${spell.tag(field.tag)} ist leer. ${advice}`,
      fixes: () =>
        isMainName
          ? []
          : [
              {
                title: 'Leeres Unterfeld entfernen',
                // Without its code, a relation is no better off. An unknown code may be the value, as in `$1` for `$X1`.
                safe: subfield.code === '4' ? field.tag === TAG.variant : subfield.code !== UNDEFINED_CODE,
                changes: [{ kind: 'replace-subfield', field, subfield, subfields: [] }],
              },
            ],
    });
  }
}

/** A field or a subfield has no value. */
export const emptySubfield: Rule = {
  id: 'empty-subfield',
  topic: 'format',
  title: 'Leeres Feld oder Unterfeld',
  severity: always('error'),
  source: 'format',
  safeFix: 'außer bei Feld 110, beim Code einer Beziehung und bei einem unbekannten Unterfeld',
  watches: { pattern: /^$/, in: 'values' },
  check(context) {
    const { body, sightings, spell, report } = context;
    let shared: ReadonlySet<number> | undefined;
    for (const { field, info } of body.entries) {
      if (field.subfields.length > 0 && (sightings.length === 0 || !field.subfields.some(isEmpty))) {
        if (!lacksSubject(field, info)) continue;
        reportSubject(context, field, info);
        continue;
      }
      // Where one line holds several fields, it must not be removed for the sake of one.
      shared ??= sharedLines(body.entries.map((entry) => entry.field));
      if (
        shared.has(field.from) ||
        field.subfields.some((subfield) => subfield.code !== EXTRA_CODE && !isEmpty(subfield))
      ) {
        reportSubfields(context, field);
        continue;
      }
      report({
        field,
        message: `Feld ${spell.tag(field.tag)} ist leer. Tragen Sie einen Inhalt ein oder entfernen Sie das Feld.`,
        fixes: () => [
          {
            title: 'Leeres Feld entfernen',
            safe: field.tag !== TAG.preferredName,
            changes: [{ kind: 'remove-field', field }],
          },
        ],
      });
    }
  },
};
