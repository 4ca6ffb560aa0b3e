import type { Field, FieldData, GndRecord, Problem, Span, SubfieldData } from '../record/model.ts';

/** The four notations that cataloguers type. */
export type LineNotationId = 'pica3' | 'aleph' | 'aleph-ids' | 'alma';
export type WritableNotationId = LineNotationId | 'pica-plus' | 'marcxml' | 'iso2709';
export type NotationId =
  WritableNotationId | 'pica-normalized' | 'pica-import' | 'pica-xml' | 'ppxml' | 'marcedit' | 'aleph-sequential';

/** A record as a syntax finds it: tags, codes and values as written. */
export interface WrittenRecord extends Span {
  written: Field[];
  problems: Problem[];
  idn?: string | undefined;
  damaged?: boolean;
}

/** What a reader makes of the part of a stream that has arrived. Offsets refer to that part. */
export interface FeedResult {
  records: WrittenRecord[];
  /** How much of the text is done with. The rest must come again, with what follows it. */
  used: number;
  /** A fault outside the records, after which nothing more can be read. */
  fatal?: Problem;
  /** Why the whole input, which is sound in itself, holds no records. */
  refusal?: string;
  /** With the last portion: a sentence for each sign that the input is only a part of something. */
  gaps?: string[];
}

/** Reads one stream, portion by portion. */
export type Feed = (text: string, isLast: boolean) => FeedResult;

/** How fields and subfields are set down as text. It knows nothing of their meaning. */
export interface Writer {
  /** A field in written form, without a line end. */
  field(field: FieldData): string;
  /** A subfield in written form, with whatever separates it from the one before. */
  subfield(subfield: SubfieldData): string;
  /** A value alone, escaped as the subfield with this written code needs it. */
  value(value: string, code: string): string;
  fieldSeparator: string;
  /** What each line of a record starts with, before its field. */
  linePrefix?(text: string, record: Span): string;
}

export interface WriteContext {
  /** The record's entity codes, from which MARC's first indicator follows. */
  entityCodes: readonly string[];
  /** Reports, in German, something that the written form does not hold. `refused` says that it is the whole record. */
  lose(message: string, refused?: boolean): void;
}

/** A record's text, or in German why the form cannot hold the record. */
export type TextOrRefusal = { text: string } | { refusal: string };

/** The way to change a record whose own text cannot be edited in place. */
export interface Editing {
  notation: Notation;
  /** An undamaged record as a text that holds all of it. */
  open(record: string): string;
  /** The reverse of `open`, for a file in this encoding. */
  close(opened: string, encoding: string): TextOrRefusal;
}

/** What tags and codes mean in a family of notations. */
export interface Dialect {
  /** Within a family, a conversion keeps every field as it is written. */
  family: 'pica3' | 'pica-plus' | 'aleph' | 'marc';
  /** Gives written fields their neutral tags, codes and values, in place where it can. */
  read(written: Field[]): Field[];
  idnOf?(written: readonly Field[]): string | undefined;
  idnFields?(idn: string): FieldData[];
  /** The neutral codes of the numbers that a link can hold. The first is the one to link by. */
  links: readonly [string, ...string[]];
  /** The written form of neutral fields, all of which stand in the table. */
  write(fields: readonly FieldData[], context: WriteContext): FieldData[];
  /** The written form of a subfield that is added to a field. */
  writeSubfield(tag: string, subfield: SubfieldData): SubfieldData;
  writeValue(value: string): string;
  /** A field of the same family in this dialect's habits. Without it, the field stays as written. */
  adopt?(field: Field, context: WriteContext): FieldData;
  /** Whether a written tag stands in the table, or is left to systems and networks. */
  knows(writtenTag: string): boolean;
  /** Whether a written code means something in the field with this neutral tag. */
  defines(tag: string, writtenCode: string): boolean;
  /** Whether the notation repeats a field, or a subfield of it, that the table allows only once. */
  repeats(tag: string, code?: string): boolean;
  /** What each of a field's two indicators may be, the usual first. Absent where the notation has none. */
  indicatorsOf?(field: Field): readonly [string, string] | undefined;
  /** How words that do not file are marked: `Das @Haus` or `<<Das>> Haus`. */
  filingMark: '@' | '<<';
  /** What joins the values of a list, where they are no subfields of their own. */
  listSeparator?: string;
  /** The tags of which a record has one field, though several neutral fields go into it. */
  joinedTags?: readonly string[];
  /** The number by which a cataloguer knows a neutral tag. */
  tagLabel(tag: string): string;
}

/** A syntax and a dialect, in the habits of one text: its subfield mark and its line ends. */
export interface Notation {
  id: NotationId;
  label: string;
  dialect: Dialect;
  /** The subfield mark that messages show. */
  mark: string;
  /** Whether the text leaves out the mark of a first `$a`. */
  impliesMain?: boolean;
  scan(text: string): Iterable<WrittenRecord>;
  /** For a syntax in which `scan` cannot start at any record of a stream. */
  createFeed?(): Feed;
  /** What usually ends a record, where the feed can read that record without seeing what follows. */
  recordEnd?: string;
  /** Absent where the text cannot be edited in place, so that findings have no fixes. */
  writer?: Writer;
  /** In German, what the form's schema forbids in a record that can be read all the same. */
  schemaFault?(fields: readonly FieldData[]): string | undefined;
  /** Present where `writer` is absent. */
  editing?: Editing;
}

export interface WritableNotation extends Notation {
  id: WritableNotationId;
  /** Sets down one record. A string is a line that could not be read and must be kept. */
  writeRecord(fields: readonly (FieldData | string)[], context: WriteContext): string;
  /** What stands before, between and after the records of a file. A binary file has no final line end. */
  frame: { head: string; between: string; tail: string; binary?: boolean };
}

/** A part of text in which no field could be read. */
export function damagedRecord(from: number, to: number, message: string): WrittenRecord {
  return { from, to, written: [], problems: [{ from, to, message }], damaged: true };
}

export function interpret(record: WrittenRecord, dialect: Dialect): GndRecord {
  const { from, to, written, problems, damaged = false } = record;
  const idn = record.idn ?? dialect.idnOf?.(written);
  return { from, to, written, problems, idn, damaged, fields: dialect.read(written) };
}

export function* readRecords(text: string, notation: Notation): Generator<GndRecord> {
  for (const record of notation.scan(text)) yield interpret(record, notation.dialect);
}
