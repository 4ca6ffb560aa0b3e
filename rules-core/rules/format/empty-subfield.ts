import type { Body } from '../../engine/body.ts';
import { always, messages, type Rule, type RuleContext } from '../../engine/rule.ts';
import { type FieldInfo, holdsName, TAG } from '../../format/fields.ts';
import { LINK } from '../../format/subfields.ts';
import { rewriteField } from '../../record/build.ts';
import { EXTRA_CODE, type Field, type Subfield, UNDEFINED_CODE } from '../../record/model.ts';

const say = messages({
  noTime: 'In Feld {tag} fehlt die Zeitangabe. Tragen Sie sie ein.',
  noName: 'In Feld {tag} fehlt der Name. Tragen Sie ihn ein.',
  alephName: 'In Feld {tag} fehlt der Name. In {written} steht er nur in Aleph; hier ist das der Zusatz.',
  emptyName: '{what} in Feld {tag} ist leer. Tragen Sie den Namen ein.',
  emptyValue: '{what} in Feld {tag} ist leer. Tragen Sie einen Wert ein oder entfernen Sie die leere Stelle.',
  emptyRequired: 'Feld {tag} ist leer. Hier ist {what} Pflicht; tragen Sie die Angabe ein.',
  emptyField: 'Feld {tag} ist leer. Tragen Sie einen Inhalt ein oder entfernen Sie das Feld.',
});

function isEmpty({ code, value, writtenValue }: Subfield): boolean {
  // `(DE-588)` with nothing after it is a number cut short.
  return value === '' && code !== EXTRA_CODE && !(code === LINK.gnd && writtenValue !== '');
}

/** A name needs its main name, a relation a name or a link, and a time a date. */
function lacksSubject({ tag, subfields }: Field, { kind, relates, forms }: FieldInfo): boolean {
  // Another file's known may be given by its number alone.
  if (subfields[0]?.code === 'a' || !(relates || kind === 'name') || forms.includes('reference')) return false;
  const subjects = tag === TAG.time ? `abcd${UNDEFINED_CODE}` : `a${UNDEFINED_CODE}${LINK.gnd}${LINK.idn}tP`;
  return !subfields.some(({ code }) => subjects.includes(code));
}

function reportSubject({ spell, report }: RuleContext, field: Field, { tag, alephMain }: FieldInfo): void {
  // Aleph's code for a place is the qualifier's elsewhere, so it is not reported as unknown.
  const subfield = field.subfields.find(({ writtenCode }) => writtenCode === alephMain);
  if (!subfield) {
    report({ field, message: (tag === TAG.time ? say.noTime : say.noName)({ tag: spell.tag(tag) }) });
    return;
  }
  const [written, mark] = [spell.writtenMark(subfield.writtenCode), spell.mark(tag, 'a')];
  const main = [{ code: 'a', value: subfield.value }];
  report({
    field,
    message: say.alephName({ tag: spell.tag(tag), written }),
    fixes: () => [{ title: `In ${mark} ändern`, changes: [rewriteField(field, subfield, main)] }],
  });
}

/** What belongs in a field that a whole record must have, and has only once. Removing it would mend nothing. */
function requiredIn({ type, subsets, fields }: Body, { tag, required }: FieldInfo): string | undefined {
  if (type === undefined || !required || (required.subset && !subsets.includes(required.subset))) return undefined;
  return fields.filter(({ info }) => info.tag === tag).length === 1 ? required.what : undefined;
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
    const what =
      { '': 'Eine Angabe', '!': 'Die Verknüpfung' }[writtenCode] ?? `Das Unterfeld ${spell.writtenMark(writtenCode)}`;

    report({
      field,
      ...(subfield.from < subfield.to && { at: subfield }),
      message: (isMainName ? say.emptyName : say.emptyValue)({ what, tag: spell.tag(field.tag) }),
      fixes: () =>
        isMainName
          ? []
          : [
              {
                title: 'Leeres Unterfeld entfernen',
                // A relation needs its code. An unknown code may be the value, as in `$1` for `$X1`.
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

  check(context) {
    const { body, spell, report } = context;
    let shared: ReadonlySet<number> | undefined;
    for (const { field, info } of body.fields) {
      if (field.subfields.length > 0 && !field.subfields.some(isEmpty)) {
        if (lacksSubject(field, info)) reportSubject(context, field, info);
        continue;
      }
      // Where one line holds several fields, it must not be removed for the sake of one.
      shared ??= sharedLines(body.record.fields);
      if (
        shared.has(field.from) ||
        field.subfields.some((subfield) => subfield.code !== EXTRA_CODE && !isEmpty(subfield))
      ) {
        reportSubfields(context, field);
        continue;
      }
      const what = requiredIn(body, info);
      if (what) {
        report({ field, message: say.emptyRequired({ tag: spell.tag(field.tag), what }) });
        continue;
      }
      report({
        field,
        message: say.emptyField({ tag: spell.tag(field.tag) }),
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
