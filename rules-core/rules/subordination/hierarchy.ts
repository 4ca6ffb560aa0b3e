import type { Body, PreferredName } from '../../engine/body.ts';
import { TAG } from '../../format/fields.ts';
import { filingPart } from '../../record/filing.ts';
import type { Field, Subfield, SubfieldData } from '../../record/model.ts';
import { levelText, looseText, nameLevels, nameParts } from '../../record/names.ts';

/** A level as it is compared: a link may give it with or without its article. */
function looseLevel(level: readonly SubfieldData[]): string {
  return looseText(filingPart(levelText(level))).replace(/^(?:the|der|die|das) /, '');
}

/** The levels of a name, qualifiers aside, in the form in which they are compared. */
export function looseLevels(parts: readonly SubfieldData[]): string[] {
  return nameLevels(parts).map(looseLevel);
}

/** How many of a name's levels a relation names from the top; 0 unless that is all it names, and a superior. */
export function superiorLevelNamed(name: PreferredName, relation: Field): number {
  const named = looseLevels(nameParts(relation));
  if (named.length >= name.levels.length) return 0;
  return named.every((text, index) => text === looseLevel(name.levels[index] ?? [])) ? named.length : 0;
}

/** The name of the next-higher unit. */
export function superiorParts({ parts, levels }: PreferredName): Subfield[] {
  return parts.slice(0, parts.length - (levels.at(-1)?.length ?? 0));
}

/** Whether a relation has the next-higher unit's name letter for letter, as nearly all do. */
export function linksNextHigher({ superiors }: Body, name: PreferredName): boolean {
  const superior = superiorParts(name);
  return superiors.some((field) => {
    const linked = nameParts(field);
    return (
      linked.length === superior.length &&
      linked.every(({ code, value }, at) => code === superior[at]?.code && value === superior[at].value)
    );
  });
}

/** Whether a relation to a place, whatever its code, has the start of the name. */
export function startsWithPlace({ relations, superiors }: Body, name: PreferredName): boolean {
  const names = (field: Field, tag: string): boolean => field.tag === tag && superiorLevelNamed(name, field) === 1;
  // An abbey or a museum may be a body and a place of one name.
  return (
    relations.some((field) => names(field, TAG.relatedPlace)) &&
    !superiors.some((field) => names(field, TAG.relatedBody))
  );
}
