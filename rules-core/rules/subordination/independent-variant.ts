import { isBeingTyped, subordinateName } from '../../engine/body.ts';
import { always, messages, type Rule } from '../../engine/rule.ts';
import { findSuperior } from '../../names/superior-in-name.ts';
import { independentForm } from '../../record/build.ts';
import { type Field, subfieldOf } from '../../record/model.ts';
import { looseText } from '../../record/names.ts';
import { quote } from '../../wording.ts';

const say = messages({
  optional: 'Sie können die selbstständige Form als abweichenden Namen in Feld {tag} ergänzen{example}.',
  missing: 'Nach den Übergangsregeln fehlt die selbstständige Form. Ergänzen Sie sie in Feld {tag}{example}.',
});

function givesUnit(variant: Field, unit: string): boolean {
  const at = looseText(subfieldOf(variant, 'a')?.value ?? '').indexOf(unit);
  return at === 0 || (at > 0 && !subfieldOf(variant, 'b'));
}

/** A subordinate name lacks its independent form. Most of K12's own examples do, so it is only a hint. */
export const independentVariant: Rule = {
  id: 'independent-variant',
  topic: 'subordination',
  title: 'Selbstständige Form fehlt',
  severity: always('info'),
  source: { guideline: 'untergeordnete-koerperschaften', anchor: 'selbststaendige-form-abweichend' },
  today: { page: 'unterordnung', anchor: 'varianten-wann' },
  check({ body, profile, spell, report }) {
    const name = subordinateName(body);
    if (!name) return;
    const unit = looseText(name.levels.at(-1)?.[0].value ?? '');
    if (body.variants.some((variant) => isBeingTyped(variant) || givesUnit(variant, unit))) return;
    const field = independentForm(name.parts);
    // No source shows the form for a unit with a qualifier or its superior's name. A brace marks old data.
    const isFormable =
      !name.levels.at(-1)?.some(({ code }) => code === 'g') &&
      !unit.startsWith('{') &&
      !findSuperior(field.subfields[0]?.value ?? '', name.parts[0]?.value ?? '')?.certain;
    const example = isFormable ? `, etwa ${quote(spell.name(field))}` : '';
    report({
      field: name.field,
      message: (profile === 'rda' ? say.optional : say.missing)({ tag: spell.tag(field.tag), example }),
      fixes: () =>
        isFormable ? [{ title: 'Selbstständige Form ergänzen', changes: [{ kind: 'add-field', field }] }] : [],
    });
  },
};
