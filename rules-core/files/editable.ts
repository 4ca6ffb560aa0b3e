// A record of a file as lines for a cataloguer, and the way back into the file.

import { MARKUP } from '../notations/edits.ts';
import { picaPlain } from '../notations/exports/pica-plain.ts';
import { lineNotation } from '../notations/lines/notations.ts';
import type { Notation, TextOrRefusal, Writer, WrittenRecord } from '../notations/notation.ts';
import { applyEdits } from '../record/change.ts';
import { writeAngleMarks } from '../record/filing.ts';
import type { Field } from '../record/model.ts';
import { alignLines, changedLines, type LineChange } from './align.ts';
import { closeSource, NOT_ONE, type Opened, openSource } from './changed-source.ts';
import { DOWNLOAD_HEADER, type FileForm, hasLines } from './source.ts';

export interface Editable extends Opened {
  /** The source that an edited text stands for. What the edit has not touched stays as it is written. */
  write(text: string): TextOrRefusal;
}

const LINE_END = /\r\n?|\n/g;

/** An editor knows one line end only. Each line that stays gets its own back. */
function asItIs({ text: original, notation }: Opened, form: FileForm): Editable {
  const lines = original.split(LINE_END);
  const ends = original.match(LINE_END) ?? [];
  const usual = ends[0] ?? form.sample.match(LINE_END)?.[0] ?? '\n';
  return {
    text: lines.join('\n'),
    notation,
    write(text) {
      const written = alignLines(lines, text.trim().split('\n')).flatMap(({ before, after }) =>
        after ? [after.text, (before && ends[before.index]) ?? usual] : [],
      );
      // Without its header, a record of a download would be the rest of the one before.
      const header = DOWNLOAD_HEADER.test(text) ? '' : (DOWNLOAD_HEADER.exec(original)?.[0] ?? '');
      return { text: header + written.slice(0, -1).join('') };
    },
  };
}

function contentOf(fields: readonly Field[]): string {
  return JSON.stringify(
    fields.map(({ writtenTag, indicators, subfields }) => [
      writtenTag,
      indicators.trimEnd(),
      subfields.map(({ code, value }) => code + writeAngleMarks(value).trim()),
    ]),
  );
}

function holds(text: string, notation: Notation, fields: readonly Field[]): boolean {
  const [record, second] = notation.scan(text);
  return !second && record?.problems.length === 0 && contentOf(record.written) === contentOf(fields);
}

const writeField = (writer: Writer, field: Field): string => writer.field({ ...field, tag: field.writtenTag });

/** Where only values have changed, the rest of the field keeps its spelling. */
function rewriteField(text: string, old: Field, field: Field, writer: Writer): string {
  const frameOf = ({ writtenTag, indicators, subfields }: Field): string =>
    [writtenTag, indicators.trimEnd(), ...subfields.map(({ code, value }) => code + (value && '…'))].join();
  if (frameOf(old) !== frameOf(field)) return writeField(writer, field);
  const edits = old.subfields.flatMap(({ code, value, valueFrom, valueTo }, index) => {
    const now = field.subfields[index]?.value ?? value;
    return writeAngleMarks(now) === writeAngleMarks(value)
      ? []
      : { from: valueFrom - old.from, to: valueTo - old.from, insert: writer.value(now, code) };
  });
  return applyEdits(text.slice(old.from, old.to), edits);
}

/** MARC as Alma shows it, PICA+ as PICA Plain. Nothing, if those lines would not hold all of the record. */
function asLines({ text: original, notation }: Opened, form: FileForm): Editable | undefined {
  const view = notation.dialect.family === 'marc' ? lineNotation('alma') : picaPlain();
  const [{ written } = { written: [] }] = notation.scan(original);
  const [writer, viewWriter] = [notation.writer, view.writer];
  if (!writer || !viewWriter) return undefined;
  const lines = written.map((field) => writeField(viewWriter, field));
  if (!holds(lines.join('\n'), view, written)) return undefined;

  // The lines show both kinds of non-filing marks as << >>. A record keeps the kind that it has.
  const hasAngles = written.some(({ subfields }) => subfields.some(({ value }) => value.includes('<<')));
  function adapt(field: Field): void {
    field.indicators ||= notation.dialect.family === 'marc' && field.subfields[0]?.code ? '  ' : '';
    if (hasAngles) for (const subfield of field.subfields) subfield.value = writeAngleMarks(subfield.value);
  }

  const assemble = (text: string, { written: fields }: WrittenRecord): string => {
    const typed = fields.map(({ from, to }) => text.slice(from, to));
    let body = '';
    for (const { before, after } of alignLines(lines, typed)) {
      const [old, field] = [before && written[before.index], after && fields[after.index]];
      const previous = before && written[before.index - 1];
      const gap = previous && old ? original.slice(previous.to, old.from) : writer.fieldSeparator;
      // A comment between two fields of XML stays, whatever becomes of them.
      if (MARKUP.test(gap)) body += field ? gap : gap.trimEnd();
      else if (field && body) body += gap;
      if (!field) continue;
      if (!old) body += writeField(writer, field);
      else if (before?.text === after?.text) body += original.slice(old.from, old.to);
      else body += rewriteField(original, old, field, writer);
    }
    return original.slice(0, written[0]?.from) + body + original.slice(written.at(-1)?.to);
  };

  return {
    text: lines.join('\n'),
    notation: view,
    write(typed) {
      const text = typed.replace(/^\s*\n/gm, '');
      const [record, second] = view.scan(text);
      if (!record || second) return { refusal: NOT_ONE };
      const [problem] = record.problems;
      if (problem) return { refusal: problem.message };
      for (const field of record.written) adapt(field);
      const assembled = assemble(text, record);
      return holds(assembled, notation, record.written)
        ? { text: assembled }
        : { refusal: `Ein Feld lässt sich so nicht in ${form.notation.label} schreiben.` };
    },
  };
}

/** A damaged record is shown as the file has it, since no other form holds its fault. */
export function openEditable(source: string, form: FileForm): Editable {
  const [record] = form.notation.scan(source);
  const isSound = record?.damaged !== true;
  const opened = isSound ? openSource(source, form) : { text: source, notation: form.notation };
  const editable = (isSound && !hasLines(form) ? asLines(opened, form) : undefined) ?? asItIs(opened, form);
  return {
    ...editable,
    write(text) {
      if (text === editable.text) return { text: source };
      if (text.trim() === '') return { refusal: NOT_ONE };
      if (!isSound && form.notation.editing)
        return { refusal: `Ein beschädigter Datensatz in ${form.notation.label} lässt sich hier nicht berichtigen.` };
      const written = editable.write(text);
      return 'refusal' in written ? written : closeSource(written.text, source, form);
    },
  };
}

export function changesBetween(before: string, after: string, form: FileForm): LineChange[] {
  return changedLines(openEditable(before, form).text, openEditable(after, form).text);
}
