// Aleph's export, in which each line starts with its record's number: `000000001 1102  L $$aFrankenbund`.
import {
  createControlField,
  createField,
  type Field,
  type FieldData,
  type Problem,
  type Subfield,
  type SubfieldData,
} from '../../record/model.ts';
import { alephDialect } from '../dialects/aleph.ts';
import { lineEndOf } from '../lines/detect.ts';
import { escapeValue } from '../lines/marks.ts';
import { addProblem, readMarkedSubfields } from '../lines/scan.ts';
import { familyOf, voteOf } from '../lines/signals.ts';
import { trimmedLines } from '../lines/split.ts';
import type { Notation, Writer, WrittenRecord } from '../notation.ts';
import { exportDialect, holdsNoSubfields } from './marc-export.ts';

const MARK = '$$';
const NUMBER = /^\d{9}\s/;
const NUMBER_LENGTH = '000000001 '.length;
/** The tag, the indicators and the letter of the script. A paste may have lost some of the blanks between them. */
const HEAD = /^(\w{3})([\w -]{0,2}?)\s+[A-Z](?:\s|$)/;
const NO_FIELD =
  'Diese Zeile ist kein Feld. In Aleph Sequential beginnt ein Feld wie „000000001 1102  L $$aFrankenbund“.';

function readLine(line: string, offset: number, blanks: string, problems: Problem[]): Field {
  const scan = { line, offset, mark: MARK, problems } as const;
  const to = offset + line.length;
  const [head = '', tag = '', signs = ''] = HEAD.exec(line) ?? [];
  const marked = line.indexOf(MARK, head.length);
  const start = marked < 0 ? line.length : marked;
  const subfields: Subfield[] = [];
  if (!tag) addProblem(scan, 0, line.length, NO_FIELD);
  else if (holdsNoSubfields(tag) && marked !== head.length)
    return createControlField(tag, line.slice(head.length).replaceAll('^', ' '), offset, offset + head.length, to);
  else if (line.slice(head.length, start).trim())
    addProblem(scan, head.length, start, `In Feld ${tag} steht Text außerhalb eines Unterfelds.`);
  else readMarkedSubfields(scan, start, subfields);
  return createField(tag, signs.trim() ? signs.replace(/[_-]/g, ' ').padEnd(2) : blanks, subfields, offset, to);
}

/** A record lasts as long as its number. `blanks` stands for indicators that are not set. */
function* scanRecords(text: string, blanks: string): Generator<WrittenRecord> {
  let record: WrittenRecord | undefined;
  let current: string | undefined;
  for (const [line, from] of trimmedLines(text)) {
    if (line === '') continue;
    const number = NUMBER.exec(line)?.[0].trim();
    if (record && number && current && number !== current) {
      yield record;
      record = undefined;
    }
    current = number ?? current;
    record ??= { from, to: from, written: [], problems: [] };
    const { problems, written } = record;
    const known = problems.length;
    record.to = from + line.length;
    if (!number) problems.push({ from, to: record.to, message: NO_FIELD });
    const field = number
      ? readLine(line.slice(NUMBER_LENGTH), from + NUMBER_LENGTH, blanks, problems)
      : createField('', '', [], from, record.to);
    if (problems.length > known) field.unread = line;
    written.push(field);
  }
  if (record) yield record;
}

function sequentialWriter(fieldSeparator: string): Writer {
  const value = (text: string, code: string): string => escapeValue(text, MARK, code);
  const subfield = ({ code, value: text }: SubfieldData): string => MARK + (code || 'a') + value(text, code);
  return {
    field: ({ tag, indicators = '', subfields }: FieldData) =>
      `${tag}${indicators.padEnd(2)} L ${subfields.map(subfield).join('')}`,
    subfield,
    value,
    fieldSeparator,
    linePrefix: (text, { from, to }) => /^\d{9}\s/m.exec(text.slice(from, to))?.[0] ?? '',
  };
}

/** Aleph holds the GND in a format of its own or in MARC 21, and the lines of a sample vote. */
function holdsOwnFormat(sample: string): boolean {
  const votes = { aleph: 0, marc: 0, pica3: 0 };
  for (const [line] of trimmedLines(sample)) {
    const vote = voteOf(line.slice(NUMBER_LENGTH));
    if (vote) votes[familyOf(vote.id)] += vote.weight;
  }
  return votes.aleph > votes.marc;
}

export function alephSequential(sample: string): Notation {
  const isOwnFormat = holdsOwnFormat(sample);
  return {
    id: 'aleph-sequential',
    label: 'Aleph Sequential',
    dialect: isOwnFormat ? alephDialect : exportDialect,
    mark: MARK,
    scan: (text) => scanRecords(text, isOwnFormat ? '' : '  '),
    writer: sequentialWriter(lineEndOf(sample)),
  };
}
