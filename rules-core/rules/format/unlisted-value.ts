import { always, messages, newValue, type Rule, type RuleContext } from '../../engine/rule.ts';
import { FIELDS, type FieldInfo, TAG } from '../../format/fields.ts';
import { isListed, LISTS } from '../../format/lists.ts';
import { editDistance } from '../../names/distance.ts';
import { type Field, FOREIGN, type Subfield, subfieldOf } from '../../record/model.ts';
import { unlistedReport } from './likely-values.ts';

const say = messages({
  noSource: 'Ohne {meant} gilt Feld {tag} nicht als Angabe der GND.',
  wrongSource: 'Mit der Quelle „{source}“ gilt Feld {tag} nicht als Angabe der GND. Meinen Sie {value}?',
});

const SOURCE = '2';
const LONGEST_SOURCE = 20;
const MOST_SLIPS = 2;

/** A field that holds a code of the GND's own scheme without naming the scheme. */
function checkMissingSource({ spell, report }: RuleContext, field: Field): void {
  const after = field.subfields.at(-1);
  const fits = ({ tag, subfields: [main] }: FieldInfo): boolean =>
    spell.tag(tag) === field.writtenTag && main?.list?.codes.has(after?.value ?? '') === true;
  const value = after && FIELDS.find((info) => info.marcSource && fits(info))?.marcSource;
  if (!value) return;
  const meant = `${spell.writtenMark(SOURCE)} ${value}`;
  const subfields = [{ code: SOURCE, value, asWritten: true }];
  report({
    field,
    atMost: 'warning',
    message: say.noSource({ meant, tag: field.writtenTag }),
    fixes: () => [{ title: `${meant} ergänzen`, changes: [{ kind: 'insert-subfields', field, after, subfields }] }],
  });
}

/** MARC says in $2 whose codes a field holds. With a slip there, the field is taken for another scheme's. */
function checkSource({ spell, report }: RuleContext, field: Field, subfield: Subfield): void {
  if (subfield.value.length > LONGEST_SOURCE) return;
  const isMeant = ({ tag, marcSource }: FieldInfo): boolean =>
    marcSource !== undefined &&
    spell.tag(tag) === field.writtenTag &&
    (marcSource.startsWith(`${subfield.value}-`) ||
      editDistance(subfield.value.toLowerCase(), marcSource) <= MOST_SLIPS);
  const value = FIELDS.find(isMeant)?.marcSource;
  if (!value || value === subfield.value) return;
  report({
    field,
    subfield,
    atMost: 'warning',
    message: say.wrongSource({ source: subfield.value, tag: field.writtenTag, value }),
    fixes: () => [newValue(subfield, value)],
  });
}

/** A coded subfield holds a value that its list lacks. */
export const unlistedValue: Rule = {
  id: 'unlisted-value',
  topic: 'format',
  title: 'Wert nicht in der Codeliste',
  severity: always('error'),
  source: 'format',
  safeFix: 'wenn sie nur Großschreibung oder Trennzeichen ändert',
  check(context) {
    const { body, spell } = context;
    for (const field of body.record.fields) {
      if (field.tag !== FOREIGN) continue;
      const source = subfieldOf(field, SOURCE);
      if (source) checkSource(context, field, source);
      else if (field.writtenTag === spell.tag(TAG.entity)) checkMissingSource(context, field);
    }
  },
  // The entity code has a rule of its own.
  visits: (row) => row?.kind === 'code' && row.list !== LISTS.entity,
  checkValue({ report }, value) {
    const { subfield, row } = value;
    const list = row?.list;
    if (!list || isListed(list, subfield.value)) return;
    // What has the form of a code may be newer than the list.
    report({ ...unlistedReport(value, list), atMost: list.form.test(subfield.value) ? 'warning' : 'error' });
  },
};
