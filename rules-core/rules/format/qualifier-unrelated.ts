import { isBeingTyped } from '../../engine/body.ts';
import { messages, onlyRda, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import { wordsOf } from '../../names/tokeniser.ts';
import { type Field, subfieldOf } from '../../record/model.ts';
import { displayName, LONGEST_NAME, QUALIFIER_SEPARATOR } from '../../record/names.ts';
import { GENERIC_QUALIFIERS } from '../../vocabulary/name-words.ts';

const say = messages({
  unrelated:
    'Der Zusatz „{text}“ kommt in keiner Beziehung vor. Erfassen Sie ihn auch dort, einen Ort etwa in Feld {place}.',
  noTime: 'Der Zusatz „{text}“ nennt eine Zeit. Erfassen Sie sie auch in Feld {tag}.',
});

const TIME = /^[\d\s.?-]*\d{3}[\d\s.?-]*$/;

/** Only a single qualifier in words counts: a time must be in its own field. */
const isNameOf = (relation: Field, text: string): boolean =>
  subfieldOf(relation, SUB.main.code)?.value === text && /^[A-Za-z][^;:]*$/.test(text);

/** A whole record has a qualifier that none of its relations names. */
export const qualifierUnrelated: Rule = {
  id: 'qualifier-unrelated',
  topic: 'format',
  title: 'Zusatz ohne Beziehung',
  severity: onlyRda('info'),
  source: { today: 'bevorzugter-name', anchor: 'zusatz-mit-beziehung' },
  visits: (row) => row === SUB.qualifier,
  checkValue({ body: { type, name, relations }, spell, report }, { field, subfield }) {
    // A superior's qualifier is explained in the superior's record.
    if (type === undefined || field !== name?.field || !name.levels.at(-1)?.includes(subfield)) return;
    if (subfield.value.length > LONGEST_NAME || relations.some(isBeingTyped)) return;
    // Most qualifiers are the very name of a relation, which needs no look at its words.
    if (relations.some((relation) => isNameOf(relation, subfield.value))) return;
    const named = new Set(relations.flatMap((relation) => wordsOf(displayName(relation)).map(({ plain }) => plain)));
    // „Frankfurt, Main“ is linked as „Frankfurt am Main“, so one word is enough.
    const isNamed = (text: string): boolean =>
      TIME.test(text)
        ? relations.some(({ tag }) => tag === TAG.time)
        : GENERIC_QUALIFIERS.has(text.normalize()) || wordsOf(text).some(({ plain }) => named.has(plain));
    const text = subfield.value.split(QUALIFIER_SEPARATOR).find((part) => !isNamed(part));
    if (!text) return;
    const values = { text, place: spell.tag(TAG.relatedPlace), tag: spell.tag(TAG.time) };
    report({ field, subfield, message: TIME.test(text) ? say.noTime(values) : say.unrelated(values) });
  },
};
