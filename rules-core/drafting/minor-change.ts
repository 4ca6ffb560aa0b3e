// A change of name that leaves one record.

import { TAG } from '../format/fields.ts';
import type { NameDifference } from '../names/compare.ts';
import { rewriteField } from '../record/build.ts';
import type { Change } from '../record/change.ts';
import type { Field, GndRecord } from '../record/model.ts';
import { exactKey, isNamePart, nameParts } from '../record/names.ts';
import type { Name } from './facts.ts';
import { renamedSuperior } from './inheritance.ts';
import { hasLegalForm } from './name-forms.ts';

/** Which name the record prefers, each with the sentence on /heute/namen/ that says so. */
const CHOICES = {
  update: {
    anchor: 'aenderungen',
    prefersLater: true,
    note: 'Der Sucheinstieg wird aktualisiert: In Feld 110 steht die spätere Form.',
  },
  reform: {
    anchor: 'rechtschreibreform',
    prefersLater: true,
    note: 'Nach einer Rechtschreibreform wechselt Feld 110 zur neuen Schreibweise, sobald die Körperschaft sie nutzt.',
  },
  spelling: {
    anchor: 'erste-schreibweise',
    prefersLater: false,
    note: 'Von verschiedenen Schreibweisen bleibt die zuerst vorgefundene in Feld 110.',
  },
  omitted: {
    anchor: 'rat-rechtsform',
    code: 'nauv',
    prefersLater: false,
    note: 'Feld 110 kommt bisher ohne Rechtsform aus. Unser Rat: Erfassen Sie den vollen Namen mit dem Code nauv.',
  },
  open: {
    anchor: 'rat-welcher-name',
    code: 'nasp',
    prefersLater: false,
    note: 'Unser Rat: Lassen Sie die bisherige Form in Feld 110, und erfassen Sie die neue mit dem Code nasp.',
  },
} as const;

export type NameChoice = (typeof CHOICES)[keyof typeof CHOICES];

export function choiceFor(earlier: Name, differences: readonly NameDifference[], followsReform = false): NameChoice {
  // Only a legal form that the access point retains can update it.
  const counting = differences.filter(
    ({ kind, inSuperior }) => kind !== 'legal-form' || inSuperior || hasLegalForm(earlier),
  );
  if (counting.length === 0 && differences.length > 0) return CHOICES.omitted;
  const kinds: string[] = counting.map(({ kind }) => kind);
  if (kinds.some((kind) => ['qualifier', 'superior-qualifier', 'legal-form'].includes(kind))) return CHOICES.update;
  if (kinds.includes('spelling') && followsReform) return CHOICES.reform;
  return kinds.every((kind) => kind === 'spelling') ? CHOICES.spelling : CHOICES.open;
}

/** The field with another name. Its codes, numbers and remarks stay. */
function withName(field: Field, name: Name): Change[] {
  const [first] = nameParts(field);
  if (!first) return [];
  const rest = { ...field, subfields: field.subfields.filter((part) => part === first || !isNamePart(part)) };
  return [rewriteField(rest, first, name)];
}

export function minorChanges(record: GndRecord, heading: Field, later: Name, choice: NameChoice): Change[] {
  const earlier = nameParts(heading);
  const variantOf = (name: Name): Field | undefined =>
    record.fields.find(({ tag, subfields }) => tag === TAG.variant && exactKey(subfields) === exactKey(name));
  const add = (name: Name): Change[] =>
    variantOf(name)
      ? []
      : [{ kind: 'add-field', field: { tag: TAG.variant, indicators: heading.indicators, subfields: name } }];
  if (!choice.prefersLater) return add('code' in choice ? [...later, { code: '4', value: choice.code }] : later);
  const links = record.fields.flatMap((link) => {
    const renamed = renamedSuperior(link, earlier, later);
    return renamed ? withName(link, renamed) : [];
  });
  // A bare variant that becomes the preferred name changes places with it.
  const promoted = variantOf(later);
  if (!promoted?.subfields.every(isNamePart)) return [...withName(heading, later), ...add(earlier), ...links];
  const swapped = variantOf(earlier)
    ? [{ kind: 'remove-field', field: promoted } as const]
    : withName(promoted, earlier);
  return [...withName(heading, later), ...swapped, ...links];
}
