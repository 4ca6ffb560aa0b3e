// Aleph, Aleph IDS and Alma: a tag, perhaps indicators, and a mark before every subfield.
import {
  createField,
  createSubfield,
  type Field,
  type FieldData,
  type Subfield,
  type SubfieldData,
} from '../../record/model.ts';
import { fieldInfo, holdsName } from '../../vocabulary/fields.ts';
import type { Writer } from '../notation.ts';
import { checkAngleMarks, unreadableLine } from './line.ts';
import {
  addProblem,
  escapeValue,
  type LineScan,
  type Mark,
  readMarkedSubfields,
  STRAY_MARK,
  valueEnd,
} from './marks.ts';

export interface MarkedStyle {
  mark: Mark;
  /** How a blank indicator is written; absent in Aleph, which shows no indicators. */
  blank?: string;
}

const TAG = /^(?:\d{3}(?=[\s$ƒ‡|]|$)|[A-Z]{3}(?=[\s\d#_\\]*[$ƒ‡|]))/;
/** The leader and the control fields have no subfields. */
const CONTROL = /^(LDR|FMT|SYS|00\d)\s+(?![\s$ƒ‡|])/;
const INDICATORS = /^\s*(?:[\d#_\\]{1,2}|[\d#_\\] [\d#_\\])?\s*$/;

function isControlTag(tag: string): boolean {
  return CONTROL.test(`${tag} x`);
}

function readIndicators(text: string): string {
  // In `530  0 $a` the blanks say that the digit is the second indicator.
  const written = /^ {2}\d ?$/.test(text) ? ` ${text.trim()}` : text.replace(/\s/g, '');
  return written === '' ? '' : written.replace(/[#_\\]/g, ' ').padEnd(2);
}

function mainCode(tag: string, { blank }: MarkedStyle): string {
  return (blank ? undefined : fieldInfo(tag)?.alephMain) ?? 'a';
}

export function readMarkedLine(scan: LineScan, style: MarkedStyle): Field {
  const { line, offset, mark } = scan;
  const to = offset + line.length;
  const control = CONTROL.exec(line);
  if (control) {
    const from = offset + control[0].length;
    return createField(
      line.slice(0, 3),
      '',
      [createSubfield('', line.slice(control[0].length), from, from, to)],
      offset,
      to,
    );
  }
  if (!TAG.test(line))
    return unreadableLine(
      scan,
      `110 ${style.blank ? `2${style.blank} ` : ''}${mark}${mainCode('110', style)} Frankenbund`,
    );

  const tag = line.slice(0, 3);
  const start = valueEnd(line, 3, mark, '');
  const lead = line.slice(3, start);
  const readable = lead.length < 80 && INDICATORS.test(lead);
  if (!readable) {
    const message = `Hier steht Text außerhalb eines Unterfelds. Beginnen Sie den Inhalt mit ${mark}${mainCode(tag, style)}.`;
    addProblem(
      scan,
      3 + (/^\s*(?:[\d#_][#_]\s+(?=\S))?/.exec(lead)?.[0].length ?? 0),
      3 + lead.trimEnd().length,
      message,
    );
  }
  const subfields: Subfield[] = [];
  readMarkedSubfields(scan, start, subfields);
  const stray = readable && mark === '$$' && holdsName(tag) ? line.search(STRAY_MARK) : -1;
  if (stray >= 0)
    addProblem(scan, stray, stray + 2, `Ein Unterfeld beginnt hier mit zwei Dollarzeichen: $$${line[stray + 1]}.`);
  const field = createField(tag, readable ? readIndicators(lead) : '', subfields, offset, to);
  checkAngleMarks(scan, field);
  return field;
}

export function markedWriter({ mark, blank }: MarkedStyle, fieldSeparator: string): Writer {
  const value = (text: string, code: string): string => escapeValue(text, mark, code);

  function subfield({ code, value: text }: SubfieldData): string {
    return ` ${mark}${code || 'a'} ${value(text, code)}`.trimEnd();
  }

  function field({ tag, indicators, subfields }: FieldData): string {
    if (isControlTag(tag) && subfields[0]?.code === '') return `${tag} ${subfields[0].value}`;
    const head = blank ? `${tag} ${(indicators || '  ').replaceAll(' ', blank)}` : tag;
    return head + subfields.map(subfield).join('');
  }

  return { field, subfield, value, fieldSeparator };
}
