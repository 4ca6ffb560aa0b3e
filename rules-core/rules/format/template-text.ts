import { always, messages, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { LINK } from '../../format/subfields.ts';
import { isPlaceholder } from '../../record/gnd-number.ts';
import { type Field, subfieldOf } from '../../record/model.ts';
import { TEMPLATE_WORDS } from '../../record/template.ts';

const say = messages({
  name: '„{words}“ stammt aus der Vorlage. Überschreiben Sie die Wörter mit dem bevorzugten Namen.',
  other: '„{words}“ stammt aus der Vorlage. Überschreiben Sie den Text oder löschen Sie das Feld.',
});

/** A place may be called „Ort“; it then has a number or a qualifier. */
const namesOne = ({ subfields }: Field): boolean =>
  subfields.some(
    ({ code, value }) => code === 'g' || ((code === LINK.gnd || code === LINK.idn) && !isPlaceholder(value)),
  );

/** Words of the workbench's template were not typed over. */
export const templateText: Rule = {
  id: 'template-text',
  topic: 'format',
  title: 'Text der Vorlage',
  severity: always('warning'),
  source: 'format',
  visits: (row) => row?.code === 'a',
  matching: new RegExp(`^(?:${Object.values(TEMPLATE_WORDS).join('|')})$`),
  checkValue({ report }, { field, subfield }) {
    const words = subfield.value;
    if (words !== TEMPLATE_WORDS[field.tag] || (field.tag === TAG.relatedPlace && namesOne(field))) return;
    const isName = field.tag === TAG.preferredName;
    // A source with its address is worth keeping.
    const isRemovable = !isName && !subfieldOf(field, 'u') && !subfieldOf(field, 'b');
    report({
      field,
      subfield,
      message: (isName ? say.name : say.other)({ words }),
      misreads: true,
      fixes: () => (isRemovable ? [{ title: 'Feld löschen', changes: [{ kind: 'remove-field', field }] }] : []),
    });
  },
};
