// Looks things up in the table.
import type { FieldKind, FieldRow, FormName } from './row.ts';
import { LINK, SUB, type SubfieldInfo } from './subfields.ts';
import { LOCAL_ROWS, TABLE } from './table.ts';

/** A row with its gaps filled. `complete` gives all one shape; with a spread, checking takes a tenth longer. */
export interface FieldInfo extends Filled<Omit<FieldRow, 'kind' | 'forms' | 'indicators'>> {
  tag: string;
  label: string;
  picaPlus: string;
  kind: FieldKind;
  subfields: readonly SubfieldInfo[];
  forms: readonly FormName[];
  indicators: readonly [string, string];
  alephMain: string | undefined;
  ofBody: boolean;
  /** Whether the field states a relation, to a record or a time, whose kind a code must name. */
  relates: boolean;
  byCode: ReadonlyMap<string, SubfieldInfo>;
}

type Filled<T> = { [K in keyof Required<T>]: T[K] };

function complete(row: FieldRow): FieldInfo {
  const { tag, kind = 'other', subfields, marc = tag, aleph = tag } = row;
  const main = subfields[0];
  return {
    tag,
    label: row.label,
    kind,
    picaPlus: row.picaPlus,
    marc: marc || undefined,
    aleph: aleph || undefined,
    also: row.also,
    subfields,
    types: row.types,
    once: row.once,
    required: row.required,
    writtenBy: row.writtenBy,
    forms: row.forms ?? [],
    marked: row.marked,
    endsInText: row.endsInText,
    lead: row.lead,
    indicators: row.indicators ?? [' ', ' '],
    marcSource: row.marcSource,
    marcOnly: row.marcOnly,
    marcEach: row.marcEach,
    marcDetail: row.marcDetail,
    alephMain: main?.kind === 'name' ? main.aleph : undefined,
    ofBody: row.types?.includes('b') ?? true,
    relates: kind !== 'name' && subfields.includes(SUB.relation),
    byCode: new Map(subfields.map((subfield) => [subfield.code, subfield])),
  };
}

/** Every row, with local fields and those of other record types. */
export const ALL_FIELDS: readonly FieldInfo[] = [...Object.values<FieldRow>(TABLE), ...LOCAL_ROWS].map(complete);

/** The fields of a corporate body's record, by number. */
export const FIELDS: readonly FieldInfo[] = ALL_FIELDS.filter(
  ({ ofBody, writtenBy }) => ofBody && writtenBy !== 'local',
).sort((a, b) => Number(a.tag) - Number(b.tag));

type FieldName = keyof typeof TABLE;

export function tagsIn(column: 'tag' | 'marc' | 'aleph'): Record<FieldName, string> {
  const entries = Object.entries<FieldRow>(TABLE).map(([name, row]) => [name, row[column] ?? row.tag]);
  return Object.fromEntries(entries);
}

/** The neutral tag of each field by its meaning: `TAG.variant` is `410`. */
export const TAG = tagsIn('tag') as { readonly [Name in FieldName]: (typeof TABLE)[Name]['tag'] };

/** The numbers and codes that open a record have lower tags than this. */
export const FIRST_AFTER_HEAD = TAG.personName;

const BY_TAG = new Map<string, FieldInfo>(ALL_FIELDS.map((field) => [field.tag, field]));

export function fieldInfo(tag: string): FieldInfo | undefined {
  return BY_TAG.get(tag);
}

export function subfieldIn(info: FieldInfo, code: string): SubfieldInfo | undefined {
  return info.byCode.get(code);
}

export function subfieldInfo(tag: string, code: string): SubfieldInfo | undefined {
  const info = BY_TAG.get(tag);
  return info && subfieldIn(info, code);
}

/** The subfields that a cataloguer usually writes in a field: what an editor offers. */
export function usualSubfields(tag: string): readonly SubfieldInfo[] {
  return BY_TAG.get(tag)?.subfields.filter(({ rare }) => !rare) ?? [];
}

export function holdsName(tag: string): boolean {
  const kind = BY_TAG.get(tag)?.kind;
  return kind === 'name' || kind === 'relation';
}

export function holdsBodyName(tag: string): boolean {
  return tag === TAG.variant || tag === TAG.relatedBody || tag === TAG.preferredName;
}

export function holdsLink(info: FieldInfo): boolean {
  return subfieldIn(info, LINK.gnd) === SUB.gnd;
}
