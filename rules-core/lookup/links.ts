// The links of a text, and how one is written anew for a record that was found.
import { TAG } from '../format/fields.ts';
import { LINK } from '../format/subfields.ts';
import { editsFor } from '../notations/edits.ts';
import { type Notation, readRecords } from '../notations/notation.ts';
import type { TextEdit } from '../record/change.ts';
import { numberFault } from '../record/gnd-number.ts';
import { EXTRA_CODE, type Field, type GndRecord, type SubfieldData, UNDEFINED_CODE } from '../record/model.ts';
import { type FoundRecord, nameOfField } from './found.ts';
import type { RecordNumber, RecordType } from './queries.ts';

/** The type of record that each relation leads to. */
export const TYPE_OF_RELATION: ReadonlyMap<string, RecordType> = new Map([
  [TAG.relatedPerson, 'p'],
  [TAG.relatedBody, 'b'],
  [TAG.relatedConference, 'f'],
  [TAG.relatedWork, 'u'],
  [TAG.relatedSubject, 's'],
  [TAG.relatedPlace, 'g'],
]);

export interface Link {
  record: GndRecord;
  field: Field;
  type: RecordType;
  /** Absent where it has a placeholder, a faulty number or none. */
  number: RecordNumber | undefined;
}

export function numberIn({ subfields }: Field, kind: RecordNumber['kind']): RecordNumber | undefined {
  const value = subfields.find(({ code, value }) => code === LINK[kind] && !numberFault(value))?.value;
  return value ? { kind, value } : undefined;
}

export function linksIn(text: string, notation: Notation): Link[] {
  return [...readRecords(text, notation)].flatMap((record) =>
    record.fields.flatMap((field) => {
      const type = field.unread === undefined ? TYPE_OF_RELATION.get(field.tag) : undefined;
      return type ? { record, field, type, number: numberIn(field, 'gnd') ?? numberIn(field, 'idn') } : [];
    }),
  );
}

/** The edits that give a link the name and the number of a record. None where the notation's number is not known. */
export function linkEdits(text: string, notation: Notation, { record, field }: Link, to: FoundRecord): TextEdit[] {
  const { dialect, writer } = notation;
  const isPica = dialect.family === 'pica3' || dialect.family === 'pica-plus';
  const number = isPica ? to.idn : to.gnd;
  const tag = [...TYPE_OF_RELATION].find(([, type]) => type === to.type)?.[0];
  if (!writer || !number || !tag) return [];
  const replaced = new Set([LINK.gnd, LINK.idn, ...nameOfField(field).map(({ code }) => code)]);
  const kept = field.subfields.flatMap(({ code, value, writtenCode, writtenValue }): SubfieldData[] => {
    // MARC's further `$0` name the old target too.
    if (replaced.has(code) || (code === EXTRA_CODE && writtenCode === LINK.gnd)) return [];
    const isForeign = code === EXTRA_CODE || code === UNDEFINED_CODE;
    return [isForeign ? { code: writtenCode, value: writtenValue, asWritten: true } : { code, value }];
  });
  const subfields = [...to.nameParts, ...kept, { code: isPica ? LINK.idn : LINK.gnd, value: number }];
  const by = { tag, subfields, ...(tag === field.tag && { indicators: field.indicators }) };
  return editsFor({ text, record, dialect, writer }, [{ kind: 'replace-field', field, by }]);
}
