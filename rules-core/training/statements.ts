// What a record says, apart from how it is written.

import { fieldInfo, holdsName, TAG } from '../format/fields.ts';
import { LINK } from '../format/subfields.ts';
import { tokensOf } from '../names/tokeniser.ts';
import { type Notation, readRecords } from '../notations/notation.ts';
import { withoutFilingMarks } from '../record/filing.ts';
import { isPlaceholder } from '../record/gnd-number.ts';
import {
  EXTRA_CODE,
  type Field,
  FOREIGN,
  type GndRecord,
  type Subfield,
  type SubfieldData,
  subfieldOf,
} from '../record/model.ts';
import { displayName, isNamePart, looseText, nfc } from '../record/names.ts';

/** One name, relation, time, note or code of a record. */
export interface Statement {
  tag: string;
  field: Field;
  /** What it is about: the parts of a name, the ends of a time, a text or a code. */
  subject: SubfieldData[];
  /** Equal for equal subjects. */
  key: string;
  /** The subject's words, without case and punctuation. */
  words: string[];
  /** What it says about the subject, such as the code in $4. */
  details: SubfieldData[];
  /** Those in $4. */
  codes: string[];
  /** The real numbers of its link. */
  links: SubfieldData[];
  /** Also by a placeholder. */
  isLinked: boolean;
  /** MARC's first indicator; empty where none is written. */
  indicator: string;
  /** The subject as it was typed, for quoting. */
  typed: string;
}

export interface StatedRecord {
  record: GndRecord;
  statements: Statement[];
}

/** Keyboards differ in their apostrophes and dashes, and typists in their blanks. */
function tidy(value: string): string {
  return nfc(value)
    .replace(/[’‘´`]/g, "'")
    .replace(/[‐‑–—]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

export const isNote = (tag: string): boolean => tag >= TAG.editorialNote && tag <= TAG.usageNote;
/** The fields before the names. */
export const holdsCodes = (tag: string): boolean => tag !== FOREIGN && tag < TAG.personName;
const isLink = ({ code }: SubfieldData): boolean => code === LINK.gnd || code === LINK.idn;

function isSubject(tag: string, subfield: SubfieldData): boolean {
  if (holdsName(tag)) return isNamePart(subfield);
  return (tag === TAG.time ? 'abcd' : 'ab').includes(subfield.code);
}

/** From the first value to the last, with the marks between them. */
function typedIn(text: string, parts: readonly Subfield[]): string {
  const from = Math.min(...parts.map(({ valueFrom }) => valueFrom));
  return text.slice(from, Math.max(from, ...parts.map(({ valueTo }) => valueTo))).trim();
}

function statement(text: string, field: Field, parts: Subfield[], rest: readonly SubfieldData[] = []): Statement {
  const subject = parts.map(({ code, value }) => ({ code, value }));
  return {
    tag: field.tag,
    field,
    subject,
    key: subject.map(({ code, value }) => `‖${code}${withoutFilingMarks(value)}`).join(''),
    words: looseWords(subjectText({ tag: field.tag, subject })),
    details: rest.filter((subfield) => !isLink(subfield)),
    codes: detailValues({ details: rest }, '4'),
    links: rest.filter((subfield) => isLink(subfield) && !isPlaceholder(subfield.value)),
    isLinked: rest.some(isLink),
    indicator: field.indicators.charAt(0).trim(),
    typed: typedIn(text, parts),
  };
}

/** Only what all four notations can say may be asked of an answer. */
export function isPortable({ tag }: Statement): boolean {
  return fieldInfo(tag)?.aleph !== undefined;
}

function statementsOf(field: Field, text: string): Statement[] {
  const { tag } = field;
  if (fieldInfo(tag)?.writtenBy === 'system') return [];
  if (tag === FOREIGN) return [statement(text, field, [])];
  const subfields = field.subfields
    .filter(({ code, value }) => value !== '' && code !== EXTRA_CODE && code !== 'T')
    .map((subfield) => ({ ...subfield, value: tidy(subfield.value) }));
  // One notation joins in a field the codes that another spreads over several.
  if (holdsCodes(tag)) return subfields.map((subfield) => statement(text, field, [subfield]));
  if (subfields.length === 0) return [];
  const subject = subfields.filter((subfield) => isSubject(tag, subfield));
  const rest = subfields.filter((subfield) => !isSubject(tag, subfield));
  // In MARC the main name need not stand first.
  subject.sort((a, b) => Number(b.code === 'a') - Number(a.code === 'a'));
  return [statement(text, field, subject, rest)];
}

export function readStatements(text: string, notation: Notation): StatedRecord[] {
  return [...readRecords(text, notation)].map((record) => ({
    record,
    statements: record.fields.flatMap((field) => statementsOf(field, text)),
  }));
}

export function detailValues({ details }: { details: readonly SubfieldData[] }, code: string): string[] {
  return details.filter((detail) => detail.code === code).map(({ value }) => value);
}

/** The subject as a reader would say it. */
export function subjectText({ tag, subject }: Pick<Statement, 'tag' | 'subject'>): string {
  if (holdsName(tag)) return displayName({ subfields: subject });
  const isPeriod = tag === TAG.time && subject.some(({ code }) => code === 'a' || code === 'b');
  const ends = ['a', 'b'].map((code) => subfieldOf({ subfields: subject }, code)?.value);
  return isPeriod ? ends.join('-') : subject.map(({ value }) => value).join(' ');
}

export function looseWords(text: string): string[] {
  return tokensOf(looseText(text)).flatMap(({ text, isWord }) => (isWord ? text.replace(/\.$/, '') : []));
}

/** Equal for texts of one notation that say the same, in whatever order. */
export function meaningOf(records: readonly StatedRecord[]): string {
  const lines = ({ record, statements }: StatedRecord): string[] => [
    ...statements.map(({ tag, subject, details, links, isLinked, indicator }) => {
      const rest = [...details, ...links].map(({ code, value }) => code + value).sort();
      return JSON.stringify([tag, subject, rest, isLinked, indicator]);
    }),
    ...record.fields.flatMap(({ unread }) => unread ?? []),
  ];
  return JSON.stringify(records.map((record) => lines(record).sort().join()).sort());
}
