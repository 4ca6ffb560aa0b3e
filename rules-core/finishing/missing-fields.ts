// What an excerpt lacks to be a whole record.
import { type Body, describeBody, hasField } from '../engine/body.ts';
import type { Profile } from '../engine/rule.ts';
import { FIELDS, fieldInfo, TAG } from '../format/fields.ts';
import { editsFor } from '../notations/edits.ts';
import { type Notation, readRecords } from '../notations/notation.ts';
import type { TextEdit } from '../record/change.ts';
import type { FieldData, Span, SubfieldData } from '../record/model.ts';

export interface CompletionOptions {
  profile: Profile;
  /** The institution's, where the reader has given them. */
  level?: string | undefined;
  subset?: string | undefined;
}

export interface MissingFields {
  /** Each with the tag that it has in the notation. */
  fields: { tag: string; label: string }[];
  /** They add the fields. What only the reader can know stays empty. */
  edits: TextEdit[];
}

function missingIn(body: Body, { dialect }: Notation, { profile, level, subset = '' }: CompletionOptions): FieldData[] {
  const subsets = hasField(body, TAG.subset) ? body.subsets : subset.split(/[\s,;]+/).filter(Boolean);
  const known: Record<string, SubfieldData[]> = {
    [TAG.type]: [{ code: 'a', value: 'b' }, ...(level ? [{ code: 'l', value: level }] : [])],
    [TAG.subset]: subsets.map((value) => ({ code: 'a', value })),
    [TAG.rules]: [{ code: 'e', value: 'rda' }],
  };
  // PICA3 writes no mark before a field's first value.
  const empty = dialect.family === 'pica3' ? [] : [{ code: 'a', value: '' }];
  const always: string[] = [TAG.type, TAG.preferredName, ...(profile === 'rda' ? [TAG.rules] : [])];
  return FIELDS.filter(
    ({ tag, required }) =>
      always.includes(tag) || (required && (!required.subset || subsets.includes(required.subset))),
  )
    .filter(({ tag }) => !hasField(body, tag))
    .map(({ tag }) => ({ tag, subfields: known[tag]?.length ? known[tag] : empty }));
}

/** A bare tag gets the blank that its value will follow. */
const readyToType = (edit: TextEdit): TextEdit => ({ ...edit, insert: edit.insert.replace(/^\d{3}$/gm, '$& ') });

/** For the excerpts among a text's records, which the checker names. Text without any field lacks more than fields. */
export function missingFields(
  text: string,
  notation: Notation,
  excerpts: readonly Span[],
  options: CompletionOptions,
): MissingFields {
  const { dialect, writer } = notation;
  const starts = new Set(excerpts.map(({ from }) => from));
  const lacking = Array.from(readRecords(text, notation), describeBody)
    .filter(({ record, fields }) => starts.has(record.from) && fields.length > 0)
    .map((body) => ({ record: body.record, fields: missingIn(body, notation, options) }));
  const tags = new Set(lacking.flatMap(({ fields }) => fields.map(({ tag }) => tag)));
  return {
    fields: [...tags].sort().map((tag) => ({ tag: dialect.tagLabel(tag), label: fieldInfo(tag)?.label ?? tag })),
    edits: lacking.flatMap(({ record, fields }) => {
      const changes = fields
        .sort((a, b) => dialect.tagLabel(a.tag).localeCompare(dialect.tagLabel(b.tag)))
        .map((field) => ({ kind: 'add-field', field }) as const);
      return writer ? editsFor({ text, record, dialect, writer }, changes).map(readyToType) : [];
    }),
  };
}
