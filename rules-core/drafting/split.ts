// A change of name that closes one record and opens another.

import { TAG } from '../format/fields.ts';
import { LINK } from '../format/subfields.ts';
import type { WritableNotation } from '../notations/notation.ts';
import { rewriteField } from '../record/build.ts';
import type { Change } from '../record/change.ts';
import { dateRange } from '../record/dates.ts';
import { type Field, type FieldData, type GndRecord, subfieldOf } from '../record/model.ts';
import { displayName, looseKey, nameParts } from '../record/names.ts';
import { valuesIn } from '../record/type.ts';
import { quote } from '../wording.ts';
import { type DraftedRecord, draftRecord, linkFields, periodFields } from './draft-record.ts';
import type { Facts, Name } from './facts.ts';
import { codeOf, type InheritedField, inheritance } from './inheritance.ts';
import { upperLevels } from './name-forms.ts';

export interface SplitRequest extends Pick<Facts, 'level' | 'source'> {
  year: string;
  /** The keys of the fields that the new record shall not take over. */
  without?: readonly string[] | undefined;
}

export interface Split {
  /** To the old record. */
  changes: Change[];
  successor: DraftedRecord;
  inherited: InheritedField[];
  /** What a person should look at in the old record. */
  notes: string[];
}

const TEXTS = {
  linked: 'Der Datensatz hat schon einen Nachfolger dieses Namens.',
  early: (year: string, begin: string) => `Die Änderung (${year}) liegt vor dem Beginn der Körperschaft (${begin}).`,
  noYear: 'Ergänzen Sie das Jahr der Änderung in beiden Datensätzen.',
  closed: 'Der alte Datensatz hat keinen offenen Zeitraum. Prüfen Sie, ob seine Zeitangabe zur Änderung passt.',
  variant: (name: string) => `${quote(name)} steht im alten Datensatz noch als abweichender Name. Prüfen Sie ihn.`,
};

const valueIn = (field: FieldData, code: string): string => subfieldOf(field, code)?.value ?? '';
const periodsOf = ({ fields }: GndRecord): Field[] =>
  fields.filter((field) => field.tag === TAG.time && codeOf(field) === 'datb');
const beginOf = (period: Field): string => valueIn(period, 'a').replace(/-$/, '');
const isOpen = (period: Field): boolean => /^[^-]+$/.test(beginOf(period)) && !valueIn(period, 'b');
const names = (field: Field, tag: string, name: Name): boolean =>
  field.tag === tag && looseKey(field.subfields) === looseKey(name);

/** Why the record cannot be split so. */
export function obstacleTo(record: GndRecord, later: Name, year: string): string | undefined {
  if (record.fields.some((field) => codeOf(field) === 'nach' && names(field, TAG.relatedBody, later)))
    return TEXTS.linked;
  const latest = dateRange(year)?.latest ?? Number.POSITIVE_INFINITY;
  const begins = periodsOf(record).filter(isOpen).map(beginOf);
  const begin = begins.find((date) => (dateRange(date)?.earliest ?? 0) > latest);
  return begin && TEXTS.early(year, begin);
}

function closing(record: GndRecord, year: string): Change[] {
  const periods = periodsOf(record);
  if (periods.length === 0) return periodFields('', year).map((field) => ({ kind: 'add-field', field }));
  const period = periods.findLast(isOpen);
  const begin = period && subfieldOf(period, 'a');
  if (!begin) return [];
  const withoutEnd = { ...period, subfields: period.subfields.filter(({ code }) => code !== 'b') };
  const ends = [
    { code: 'a', value: beginOf(period) },
    { code: 'b', value: year },
  ];
  return [rewriteField(withoutEnd, begin, ends)];
}

export function split(
  record: GndRecord,
  heading: Field,
  later: Name,
  request: SplitRequest,
  notation: WritableNotation,
): Split {
  const { year, level, source, without = [] } = request;
  const earlier = nameParts(heading);
  const inherited = inheritance(record, earlier, later);
  const superiors = inherited.filter(({ field }) => codeOf(field) === 'adue');
  const isTerritory =
    heading.indicators.startsWith('1') ||
    superiors.some(({ field }) => field.tag === TAG.relatedPlace) ||
    valuesIn(record, TAG.entity, 'a').includes('kio');
  const { text, tasks } = draftRecord(
    {
      isWhole: record.fields.some(({ tag }) => tag === TAG.type),
      name: later,
      omitsLegalForm: false,
      superior: { name: superiors.length > 0 ? [] : upperLevels(later), isTerritory },
      predecessors: [{ name: earlier, id: valuesIn(record, TAG.number, LINK.gnd)[0], idn: record.idn }],
      begin: year,
      level,
      source,
      inherited: inherited.filter(({ key }) => !without.includes(key)).map(({ field }) => field),
    },
    notation,
  );
  // The old record's entity code may not show that the name starts with a territory.
  const indicators = heading.indicators.startsWith('1') && upperLevels(later).length > 0 ? heading.indicators : '';
  const links = linkFields(TAG.relatedBody, { name: later }, 'nach');
  const ending = year ? closing(record, year) : [];
  const variant = record.fields.find((field) => names(field, TAG.variant, later));
  return {
    changes: [...links.map((link): Change => ({ kind: 'add-field', field: { ...link, indicators } })), ...ending],
    successor: { text, tasks: tasks.filter(({ fact }) => fact !== 'predecessors') },
    inherited,
    notes: [
      ...(ending.length > 0 ? [] : [year ? TEXTS.closed : TEXTS.noYear]),
      ...(variant ? [TEXTS.variant(displayName(variant))] : []),
    ],
  };
}
