import { FIRST_AFTER_HEAD, fieldInfo } from '../format/fields.ts';
import type { Change, TextEdit } from '../record/change.ts';
import { difference } from '../record/difference.ts';
import { writeAngleMarks } from '../record/filing.ts';
import { asWritten, type Field, type FieldData, FOREIGN, type GndRecord, type SubfieldData } from '../record/model.ts';
import { deweyValue } from './dialects/forms/dewey.ts';
import { personValues } from './dialects/forms/person.ts';
import { codesForIndicator } from './dialects/indicators.ts';
import type { Dialect, Writer } from './notation.ts';

/** A record in its text, with the means to write into it. */
export interface EditTarget {
  text: string;
  record: GndRecord;
  dialect: Dialect;
  writer: Writer;
}

/** Leaves out what the old and the new text have in common at either end. */
function narrowed(text: string, { from, to, insert }: TextEdit): TextEdit {
  const edit = difference(text.slice(from, to), insert);
  return { from: from + edit.from, to: from + edit.to, insert: edit.insert };
}

function blanksBefore(text: string, at: number): number {
  let start = at;
  while (start > 0 && /\s/.test(text[start - 1] ?? '')) start -= 1;
  return start;
}

function separatorIn({ text, record, writer }: EditTarget): string {
  const [first, second] = record.written;
  // Where an empty line follows each field, one field without it would cut the record in two.
  const gap = text.slice(first?.to, second?.from ?? 0);
  if (writer.fieldSeparator.endsWith('\n') && gap.split('\n').length > 2 && gap.trim() === '') return gap;
  return writer.fieldSeparator + (writer.linePrefix?.(text, record) ?? '');
}

function writeField(target: EditTarget, field: FieldData): string {
  const { record, dialect, writer } = target;
  // What a fix adds is new, so there is nothing to lose.
  const written = dialect.write([field], { entityCodes: codesForIndicator(record), lose: () => {} });
  return written.map(writer.field).join(separatorIn(target));
}

function writeSubfields({ dialect, writer }: EditTarget, field: Field, subfields: readonly SubfieldData[]): string {
  const separator = fieldInfo(field.tag)?.kind === 'list' ? dialect.listSeparator : undefined;
  const write = (subfield: SubfieldData): string =>
    separator && subfield.code === 'a'
      ? separator + writer.value(subfield.value, subfield.code)
      : writer.subfield(dialect.writeSubfield(field.tag, subfield));
  return subfields.map(write).join('');
}

/** The codes that open a record have other numbers in each notation, so the written ones give their order. */
function addBeforeLater(target: EditTarget, field: FieldData, line: string): TextEdit {
  const { text, record, dialect, writer } = target;
  const tag = dialect.tagLabel(field.tag);
  const later = record.written.findIndex(({ writtenTag }) => /^\d/.test(writtenTag) && writtenTag > tag);
  const [first] = record.written;
  if (later === 0 && first) {
    const prefix = writer.linePrefix?.(text, record) ?? '';
    const from = first.from + (text.startsWith(prefix, first.from) ? prefix.length : 0);
    return { from, to: from, insert: line + separatorIn(target) };
  }
  const at = record.written.at(later < 0 ? -1 : later - 1)?.to ?? record.to;
  return { from: at, to: at, insert: separatorIn(target) + line };
}

/** A new field follows the last one that does not come after it by number. */
function addField(target: EditTarget, field: FieldData): TextEdit {
  const { record } = target;
  const line = writeField(target, field);
  const before = record.fields.findLast(({ tag }) => tag !== FOREIGN && tag >= FIRST_AFTER_HEAD && tag <= field.tag);
  if (!before) return addBeforeLater(target, field, line);
  return { from: before.to, to: before.to, insert: separatorIn(target) + line };
}

/** Between two fields of XML: a comment, or an element that groups them. */
export const MARKUP = /<|&lt;/;

/** Takes a field out together with one of the separators around it. */
function removeField({ text, record }: EditTarget, field: Field): TextEdit {
  const { written } = record;
  const index = written.findIndex(({ from }) => from === field.from);
  const previous = written[index - 1];
  const [from, to] = previous ? [previous.to, field.to] : [field.from, written[1]?.from ?? field.to];
  const separator = previous ? text.slice(from, field.from) : text.slice(field.to, to);
  if (MARKUP.test(separator)) return { from: blanksBefore(text, field.from), to: field.to, insert: '' };
  return { from, to, insert: '' };
}

function editFor(target: EditTarget, change: Change): TextEdit {
  const { text, dialect, writer } = target;
  switch (change.kind) {
    case 'set-value': {
      const { valueFrom, valueTo, writtenCode, writtenValue } = change.subfield;
      const value = dialect.writeValue(change.value);
      // An export marks what does not file in either of two ways.
      const marked = writtenValue.includes('<<') ? writeAngleMarks(value) : value;
      return { from: valueFrom, to: valueTo, insert: writer.value(marked, writtenCode) };
    }
    case 'insert-subfields':
      return {
        from: change.after.to,
        to: change.after.to,
        insert: writeSubfields(target, change.field, change.subfields),
      };
    case 'replace-subfield': {
      const { field, subfield } = change;
      const insert = writeSubfields(target, field, change.subfields);
      // The blank after a tag stays unless the new text brings its own.
      const keepsGap = subfield === field.subfields[0] && !/^\s/.test(insert);
      return { from: keepsGap ? subfield.from : blanksBefore(text, subfield.from), to: subfield.to, insert };
    }
    case 'set-tag': {
      const { from, to, writtenTag } = change.field;
      // In XML, and after a system number, the tag does not open the field.
      const at = from + Math.max(0, text.slice(from, to).search(new RegExp(`(?<!\\d)${writtenTag}`)));
      return { from: at, to: at + writtenTag.length, insert: dialect.tagLabel(change.tag) };
    }
    case 'set-indicators': {
      const field = target.record.written.find(({ from }) => from === change.field.from) ?? change.field;
      const insert = writer.field({ ...asWritten(field), indicators: change.indicators });
      return { from: field.from, to: field.to, insert };
    }
    case 'add-field':
      return addField(target, change.field);
    case 'replace-field':
      return { from: change.field.from, to: change.field.to, insert: writeField(target, change.by) };
    case 'remove-field':
      return removeField(target, change.field);
  }
}

/** A new value as the text has it, where a neutral subfield does not stand for just one written one. */
function onWrittenSubfields({ record }: EditTarget, change: Change): Change[] {
  if (change.kind !== 'set-value') return [change];
  const field = record.written.findLast(({ from }) => from <= change.subfield.from);
  const forms = field && fieldInfo(field.tag)?.forms;
  if (field && forms?.includes('dewey')) return [{ ...change, value: deweyValue(field, change.value) }];
  if (!field || !forms?.includes('person')) return [change];
  return personValues(field, change.subfield, change.value).map(([subfield, value]) => ({
    ...change,
    subfield,
    value,
  }));
}

/** The least text edits that make the changes, in order. Edits that meet are joined, so any order of applying works. */
export function editsFor(target: EditTarget, changes: readonly Change[]): TextEdit[] {
  const edits: TextEdit[] = [];
  const written = changes.flatMap((change) => onWrittenSubfields(target, change));
  for (const edit of written.map((change) => editFor(target, change)).sort((a, b) => a.from - b.from || a.to - b.to)) {
    const last = edits.at(-1);
    if (last && edit.from <= last.to)
      Object.assign(last, { to: Math.max(last.to, edit.to), insert: last.insert + edit.insert });
    else edits.push(edit);
  }
  return edits.map((edit) => narrowed(target.text, edit));
}
