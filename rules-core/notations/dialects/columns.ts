// What MARC and Aleph have in common: each follows its column of the table, and has a function for each form.
import { type FieldInfo, fieldInfo, subfieldIn, TAG } from '../../format/fields.ts';
import type { FormName } from '../../format/row.ts';
import { LINK, SUB, type SubfieldInfo } from '../../format/subfields.ts';
import { hasFilingMarks, readAtMark, withoutFilingMarks } from '../../record/filing.ts';
import { GND_PREFIX } from '../../record/gnd-number.ts';
import type { Field, FieldData, SubfieldData } from '../../record/model.ts';
import type { Dialect, WriteContext } from '../notation.ts';
import { IDN_PREFIX, withLinks } from './common.ts';

export interface FormHandler {
  /** Takes a field whose subfields have the codes that the table gives them. */
  read(field: Field): Field;
  /** Gives neutral subfields that the table can write, or literal ones. */
  write(subfields: readonly SubfieldData[]): readonly SubfieldData[];
}

export interface Column {
  name: 'marc' | 'aleph';
  label: string;
  links: Dialect['links'];
  forms: Readonly<Partial<Record<FormName, FormHandler>>>;
}

/** Whether a column's entry has the form `9v:`. */
export const isPrefixed = (entry: string): boolean => entry.endsWith(':');

/** The rows of a field's subfields by their written code. Of two with one code, the first is read. */
export function rowsByWrittenCode({ subfields }: FieldInfo, { name }: Column): Map<string, SubfieldInfo> {
  const rows = subfields.filter((row) => !isPrefixed(row[name])).reverse();
  return new Map(rows.flatMap((row) => [...row[name]].map((code) => [code, row])));
}

export function handlersOf({ forms }: FieldInfo, column: Column): FormHandler[] {
  return forms.flatMap((name) => column.forms[name] ?? []);
}

/** MARC and Aleph write a link to a work that has a creator under the creator's tag. */
export function mayLinkToWork({ tag }: FieldInfo): boolean {
  return tag === TAG.relatedBody || tag === TAG.relatedPerson || tag === TAG.relatedConference;
}

export function writeSubfieldIn({ name }: Column, tag: string, subfield: SubfieldData): SubfieldData {
  const { code, value, asWritten } = subfield;
  const info = fieldInfo(tag);
  const row = info && !asWritten ? subfieldIn(info, code) : undefined;
  const entry = row?.[name];
  if (!entry) return { code, value };
  if (isPrefixed(entry)) return { code: entry.charAt(0), value: entry.slice(1) + value };
  const prefix = code === LINK.gnd ? GND_PREFIX : IDN_PREFIX;
  return { code: entry.charAt(0), value: row.kind === 'link' ? prefix + value : value };
}

/** The subfields of a field that the column has a place for, still with their neutral codes. */
export function writableSubfields(
  column: Column,
  info: FieldInfo,
  field: FieldData,
  context: WriteContext,
): SubfieldData[] {
  const formed = handlersOf(info, column).reduce<readonly SubfieldData[]>(
    (subfields, form) => form.write(subfields),
    withLinks(column.links, info, field),
  );
  // These fields quote a name of PICA as plain text.
  const quotesName = info.kind === 'relation' || info.forms.includes('old-heading');
  return formed.flatMap((subfield) => {
    const { code, value, asWritten } = subfield;
    const row = asWritten ? undefined : subfieldIn(info, code);
    if (row?.[column.name] === '') {
      // PICA numbers its fields in other scripts, and the first number says nothing.
      if (row !== SUB.counter || value !== '01')
        context.lose(`In Feld ${info.tag} entfällt „${row.label}“: ${column.label} hat dafür kein Unterfeld.`);
      return [];
    }
    if (row?.kind === 'text' && code === 'a' && quotesName && readAtMark(value) !== value) {
      context.lose(`In Feld ${info.tag} entfällt das Nichtsortierzeichen @.`);
      return { code, value: withoutFilingMarks(readAtMark(value)) };
    }
    if (row?.kind !== 'name' || code === 'a' || code === 'P' || !hasFilingMarks(value)) return subfield;
    context.lose(`Nichtsortierzeichen entfallen, wo sie nicht im Hauptnamen stehen.`);
    return { code, value: withoutFilingMarks(value) };
  });
}
