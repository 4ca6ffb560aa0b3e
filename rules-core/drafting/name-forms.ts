// A drafted record's preferred name, and the variants that the guidelines call for.

import { TAG } from '../format/fields.ts';
import { withoutLegalForm } from '../names/legal-form.ts';
import { normalisedName, numberingsOf } from '../names/normalised-name.ts';
import { independentForm } from '../record/build.ts';
import { markNonFiling } from '../record/filing.ts';
import type { FieldData } from '../record/model.ts';
import { exactKey, looseKey, nameLevels } from '../record/names.ts';
import { type Facts, type GivenName, type Name, nameOf } from './facts.ts';

const ARTICLE = /^(?:Der|Die|Das|The) (?=\S)/;

export const upperLevels = (name: Name): Name => nameLevels(name).slice(0, -1).flat();
export const lastLevel = (name: Name): Name => nameLevels(name).at(-1) ?? [];

export function under(superior: Name, unit: Name): Name {
  return [...superior, ...unit.map(({ code, value }) => ({ code: code === 'a' ? 'b' : code, value }))];
}

/** What follows `head` in a name that starts with all its levels. */
export function levelsAfter(head: Name, name: Name): Name | undefined {
  const [levels, depth] = [nameLevels(name), nameLevels(head).length];
  return depth > 0 && looseKey(levels.slice(0, depth).flat()) === looseKey(head)
    ? levels.slice(depth).flat()
    : undefined;
}

/** An opening article stays in the name and does not file. */
export function filedName(given: GivenName | undefined): Name {
  return nameOf(given).map(({ code, value }) => {
    const [article] = (code === 'a' && ARTICLE.exec(value)) || [];
    return { code, value: article ? markNonFiling(article, value.slice(article.length)) : value };
  });
}

function shortened(name: Name): Name {
  const [own] = lastLevel(name);
  return name.map((part) => (part === own ? { code: part.code, value: withoutLegalForm(part.value) } : part));
}

/** Whether `omitsLegalForm` matters. */
export function hasLegalForm(given: GivenName | undefined): boolean {
  const name = nameOf(given);
  return exactKey(shortened(name)) !== exactKey(name);
}

/** A subordinate name in independent form: as found if that holds the superior's name, else with a qualifier. */
function independentName(name: Name, found: Name): Name {
  const standsAlone = nameLevels(found).length === 1 && looseKey(under([], found)) !== looseKey(lastLevel(name));
  return standsAlone ? found : filedName(independentForm(name).subfields);
}

/** Fields 110 and 410. A name stands once, where it comes first. */
export function nameFields(facts: Facts): FieldData[] {
  const [whole, found, superior] = [filedName(facts.name), filedName(facts.foundName), nameOf(facts.superior?.name)];
  const name = facts.omitsLegalForm ? shortened(whole) : whole;
  const isSubordinate = upperLevels(name).length > 0;
  const unit = isSubordinate ? lastLevel(name) : nameOf(facts.unit);
  const numberings = numberingsOf(name).filter(({ certain }) => certain);
  const variants: (readonly [name: Name, code?: string])[] = [
    [filedName(facts.abbreviation), 'abku'],
    [whole, 'nauv'],
    [isSubordinate ? independentName(name, found) : found],
    [superior.length > 0 && unit.length > 0 ? under(superior, unit) : []],
    [normalisedName(name, numberings)],
    ...(facts.otherNames ?? []).map((other) => [filedName(other)] as const),
  ];
  const fields = new Map<string, FieldData>([[looseKey(name), { tag: TAG.preferredName, subfields: name }]]);
  for (const [variant, code] of facts.omitsVariants ? [] : variants) {
    const subfields = code ? [...variant, { code: '4', value: code }] : variant;
    if (variant.length > 0 && !fields.has(looseKey(variant)))
      fields.set(looseKey(variant), { tag: TAG.variant, subfields });
  }
  return [...fields.values()].filter(({ subfields }) => subfields.length > 0);
}
