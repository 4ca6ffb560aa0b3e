// The one place where facts become a record.

import { TAG } from '../format/fields.ts';
import { isListed, LISTS } from '../format/lists.ts';
import { SUB } from '../format/subfields.ts';
import { readNameLike, readPlaceName } from '../names/place-name.ts';
import type { WritableNotation } from '../notations/notation.ts';
import { relationTo } from '../record/build.ts';
import { padDate } from '../record/dates.ts';
import { type FieldData, type SubfieldData, subfieldOf } from '../record/model.ts';
import { displayName, looseText, nameLevels, nameParts } from '../record/names.ts';
import { type Facts, KINDS, type Name, nameOf, type Target } from './facts.ts';
import { filedName, lastLevel, nameFields } from './name-forms.ts';
import { type Task, tasksFor } from './tasks.ts';
import { writeFields } from './write-fields.ts';

export interface DraftedRecord {
  text: string;
  /** What is still to do. */
  tasks: Task[];
}

const BARE_HOST = /^(?=(?:[\p{L}\d-]+\.)+\p{L}{2,}(?:\/|$))/u;

const oneLine = (text = ''): string => text.replace(/\s+/g, ' ').trim();
const listed = (text = ''): string[] => [...new Set(text.split(/[\s,;]+/).filter(Boolean))];

/** A field of those values that are given; none if there is no such value. */
function field(tag: string, values: readonly (readonly [code: string, value: string | undefined])[]): FieldData[] {
  const subfields = values.map(([code, value]) => ({ code, value: oneLine(value) })).filter(({ value }) => value);
  return subfields.length > 0 ? [{ tag, subfields }] : [];
}

function listField(tag: string, values: readonly string[]): FieldData[] {
  return field(
    tag,
    values.map((value) => ['a', value]),
  );
}

/** People know `DE-BY`; the GND puts the continent before it. */
function countryCode(typed: string): string {
  const code = typed.toUpperCase();
  const withContinent = [...'ABCDE'].map((continent) => `X${continent}-${code}`);
  return withContinent.find((whole) => isListed(LISTS.country, whole)) ?? code;
}

/** A date picker gives `2024-07-01`. */
export const writtenDate = (typed?: string): string =>
  padDate(oneLine(typed).replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3.$2.$1'));

export function periodFields(begin: string | undefined, end: string | undefined): FieldData[] {
  const ends = field(TAG.time, [
    ['a', writtenDate(begin)],
    ['b', writtenDate(end)],
  ]);
  return ends.map(({ tag, subfields }) => ({ tag, subfields: [...subfields, { code: '4', value: 'datb' }] }));
}

function sourceFields({ title, address, date }: NonNullable<Facts['source']>): FieldData[] {
  return field(TAG.source, [
    ['a', oneLine(title) || (oneLine(address) && 'Homepage')],
    ['b', oneLine(date) && (oneLine(title) || oneLine(address)) && `Stand: ${writtenDate(date)}`],
    ['u', oneLine(address).replace(BARE_HOST, 'https://')],
  ]);
}

export function linkFields(tag: string, target: Target | undefined, code: string): FieldData[] {
  const name = filedName(target?.name);
  const numbers = { id: oneLine(target?.id) || undefined, idn: oneLine(target?.idn) || undefined };
  return name.length > 0 ? [relationTo(tag, name, code, numbers)] : [];
}

/** Reads a target's name, where it was typed and not found. */
function readBy(read: (typed: string) => Name, target: Target | undefined): Target | undefined {
  return typeof target?.name === 'string' ? { ...target, name: read(target.name) } : target;
}

function relativeFields({ name }: Facts, code: string, targets: readonly Target[] = []): FieldData[] {
  const read = (typed: string): Name => readNameLike(typed, nameOf(name));
  return targets.flatMap((target) => linkFields(TAG.relatedBody, readBy(read, target), code));
}

/** A territory stands in 551; its organs and all other bodies stand in 510. */
function superiorFields({ superior }: Facts): FieldData[] {
  const isPlace = superior?.isTerritory && nameLevels(nameOf(superior.name)).length === 1;
  return linkFields(isPlace ? TAG.relatedPlace : TAG.relatedBody, superior, 'adue');
}

/** Marks the first relation that each qualifier of the name comes from, and names the qualifiers without one. */
function markQualifiers(name: Name, fields: readonly FieldData[]): [marked: FieldData[], unrelated: string[]] {
  const qualifiers = lastLevel(name).flatMap(({ code, value }) => (code === 'g' ? value.split(/; | : /) : []));
  const open = new Map(qualifiers.map((qualifier) => [looseText(qualifier), qualifier]));
  const mark: SubfieldData = { code: SUB.display.code, value: '1' };
  const marked = fields.map((relation) => {
    if (!subfieldOf(relation, '0')) return relation;
    const forms = [
      displayName(relation),
      nameParts(relation)
        .map(({ value }) => value)
        .join(', '),
    ];
    const isSource = forms.some((form) => open.delete(looseText(form)));
    return isSource ? { ...relation, subfields: [...relation.subfields, mark] } : relation;
  });
  return [marked, [...open.values()]];
}

/** Drafts a record from what is known. It invents nothing: what is missing becomes a task. */
export function draftRecord(facts: Facts, notation: WritableNotation): DraftedRecord {
  const { isWhole, kind, superior } = facts;
  const type = field(TAG.type, [
    ['a', 'b'],
    ['l', facts.level],
  ]);
  const unordered = [
    ...(isWhole ? type : []),
    ...listField(TAG.entity, kind ? KINDS[kind].codes : []),
    ...listField(TAG.subset, listed(facts.subset)),
    ...(isWhole && facts.profile !== 'gnd-2012' ? field(TAG.rules, [['e', 'rda']]) : []),
    ...listField(TAG.country, listed(facts.country).map(countryCode)),
    ...listField(TAG.category, listed(facts.category)),
    ...nameFields(facts),
    ...relativeFields(facts, 'vorg', facts.predecessors),
    ...relativeFields(facts, 'nach', facts.successors),
    ...periodFields(facts.begin, facts.end),
    ...linkFields(TAG.relatedPlace, readBy(readPlaceName, facts.seat), 'orta'),
    ...superiorFields(facts),
    ...sourceFields(facts.source ?? {}),
    ...(facts.inherited ?? []),
  ];
  const ordered = unordered.sort((a, b) => a.tag.localeCompare(b.tag));
  const [fields, unrelated] = markQualifiers(nameOf(facts.name), ordered);
  const codes = fields.flatMap(({ tag, subfields }) => (tag === TAG.entity ? subfields.map(({ value }) => value) : []));
  // MARC marks a name that starts with a territory as it does an organ's.
  const entityCodes = superior?.isTerritory ? ['kio'] : codes;
  return {
    text: fields.length > 0 ? writeFields(fields, notation, entityCodes) : '',
    tasks: tasksFor(facts, fields, unrelated, notation),
  };
}
