// An edit in ISO 2709 would falsify the lengths before it. So a record is opened into MarcEdit's text form, which keeps
// every character of its fields, and closed with new lengths.
import { FIELD_END, RECORD_END, SUBFIELD_START } from '../exports/delimited.ts';
import { holdsNoSubfields, LEADER } from '../exports/marc-export.ts';
import { marcEdit } from '../exports/marcedit.ts';
import { fromMnemonics, toMnemonics } from '../exports/mnemonics.ts';
import type { Editing, TextOrRefusal } from '../notation.ts';
import { utf8Length } from './layout.ts';
import { scanIso } from './read.ts';
import { assemble, type RawField } from './write.ts';

const notation = marcEdit('\n');

const HEAD = /^\s*=\w{3}\s{0,2}/;

function openField(tag: string, content: string): string {
  const spelled = toMnemonics(content).replaceAll(SUBFIELD_START, '$');
  return `=${tag}  ${spelled.replace(holdsNoSubfields(tag) ? / /g : /(?<=^.?) /g, '\\')}`;
}

function open(record: string): string {
  const [{ written = [] } = {}] = scanIso(record);
  return written.map(({ writtenTag, from, to }) => openField(writtenTag, record.slice(from, to))).join('\n');
}

function closeField(tag: string, indicators: string, line: string): RawField {
  const content = line.replace(HEAD, '');
  const isControl = holdsNoSubfields(tag);
  // Indicators that were typed short are filled up.
  const whole = isControl || /^[^$]{2}/.test(content) ? content : indicators + content.replace(/^[^$]/, '');
  return [tag, fromMnemonics(whole.replace(isControl ? /\\/g : /(?<=^.?)\\/g, ' ').replaceAll('$', SUBFIELD_START))];
}

function close(opened: string, encoding: string): TextOrRefusal {
  const [record, second] = notation.scan(opened);
  if (!record || second) return { refusal: 'Der Text muss genau einen Datensatz enthalten, ohne Leerzeile.' };
  const [problem] = record.problems;
  if (problem) return { refusal: problem.message };
  if (opened.includes(RECORD_END) || opened.includes(FIELD_END))
    return { refusal: 'Der Text enthält ein Trennzeichen von ISO 2709 (U+001D oder U+001E).' };
  const fields = record.written.map(({ writtenTag, indicators, from, to }) => {
    // The reader leaves out the blanks at the end of a line.
    const blanks = /[^\S\r\n]*/y;
    blanks.lastIndex = to;
    return closeField(writtenTag, indicators, opened.slice(from, to) + blanks.exec(opened)?.[0]);
  });
  const [tag, leader = ''] = fields.shift() ?? [];
  if (tag !== LEADER || !/^[ -~]{24}$/.test(leader))
    return { refusal: 'Die erste Zeile muss die Satzkennung (=LDR) mit 24 Zeichen sein.' };
  // A file that was saved as UTF-16 keeps the lengths that it had in UTF-8.
  return assemble(leader, fields, /^utf/i.test(encoding) ? utf8Length : (text) => text.length);
}

export const isoEditing: Editing = { notation, open, close };
