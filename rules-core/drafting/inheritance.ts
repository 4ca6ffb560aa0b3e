// What the record of a new name takes over from the old one: the fields that describe the body.

import { relationCode } from '../format/codes.ts';
import { fieldInfo, subfieldInfo, TAG } from '../format/fields.ts';
import { isListed } from '../format/lists.ts';
import { LINK } from '../format/subfields.ts';
import { PLACEHOLDER } from '../record/gnd-number.ts';
import { type FieldData, type GndRecord, subfieldOf } from '../record/model.ts';
import { displayName, looseKey, nameParts } from '../record/names.ts';
import { valuesIn } from '../record/type.ts';
import type { Name } from './facts.ts';
import { levelsAfter, upperLevels } from './name-forms.ts';

export interface InheritedField {
  /** The same in every notation. */
  key: string;
  /** In German: „Ländercode“, „Ort, Sitz“. */
  label: string;
  value: string;
  field: FieldData;
}

const LISTS_KEPT: readonly string[] = [TAG.entity, TAG.subset, TAG.country, TAG.category];
const RELATIONS_KEPT: readonly string[] = ['adue', 'orta', 'geow', 'obin', 'them'];

export const codeOf = (field: FieldData): string => subfieldOf(field, '4')?.value ?? '';

function listsOf(record: GndRecord): InheritedField[] {
  return LISTS_KEPT.flatMap((tag) => {
    const list = subfieldInfo(tag, 'a')?.list;
    const values = [...new Set(valuesIn(record, tag, 'a'))].filter((value) => list && isListed(list, value));
    const field = { tag, subfields: values.map((value) => ({ code: 'a', value })) };
    return values.length > 0 ? { key: tag, label: fieldInfo(tag)?.label ?? tag, value: values.join('; '), field } : [];
  });
}

/** The name that a link to the superior must have, if the superior's name changes with the body's. */
export function renamedSuperior(link: FieldData, earlier: Name, later: Name): Name | undefined {
  const [before, after] = [upperLevels(earlier), upperLevels(later)];
  if (codeOf(link) !== 'adue' || after.length === 0 || looseKey(before) === looseKey(after)) return undefined;
  const rest = levelsAfter(before, nameParts(link));
  return rest && [...after, ...rest];
}

/** A seat of „1936-1961“ is past; one of „1961-“ or „seit 1961“ is not. */
function hasEnded(relation: FieldData): boolean {
  const validity = subfieldOf(relation, 'Z')?.value ?? '';
  return validity !== '' && !/^(?:seit|ab) |-$/i.test(validity);
}

function relationsOf(record: GndRecord, earlier: Name, later: Name): InheritedField[] {
  return record.fields.flatMap((old) => {
    const { tag } = old;
    const code = codeOf(old);
    const isKept = RELATIONS_KEPT.includes(code) && relationCode(code)?.fields.includes(tag);
    if (!isKept || hasEnded(old) || old.unread !== undefined) return [];
    const renamed = renamedSuperior(old, earlier, later);
    const isLink = (own: string): boolean => own === LINK.gnd || own === LINK.idn || own === '4';
    const subfields = renamed
      ? [...renamed, { code: '4', value: code }, { code: LINK.gnd, value: PLACEHOLDER }]
      : old.subfields.filter((part) => isLink(part.code) || subfieldInfo(tag, part.code)?.kind === 'name');
    const field = {
      tag: renamed && upperLevels(renamed).length > 0 ? TAG.relatedBody : tag,
      subfields: subfields.map(({ code, value }) => ({ code, value })),
    };
    const value = displayName(field);
    return { key: `${field.tag} ${code} ${value}`, label: relationCode(code)?.label ?? code, value, field };
  });
}

export function inheritance(record: GndRecord, earlier: Name, later: Name): InheritedField[] {
  const all = [...listsOf(record), ...relationsOf(record, earlier, later)];
  return [...new Map(all.map((item) => [item.key, item])).values()];
}
