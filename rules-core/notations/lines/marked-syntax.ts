// Aleph, Aleph IDS and Alma: a tag, perhaps indicators, and a mark before every subfield.

import { fieldInfo, TAG } from '../../format/fields.ts';
import {
  createControlField,
  createField,
  type Field,
  type FieldData,
  type Subfield,
  type SubfieldData,
} from '../../record/model.ts';
import type { Writer } from '../notation.ts';
import { BLANK, indicatorsIn, leadBeforeText, OTHER_LEADER } from './lead.ts';
import { checkValues, unreadableLine } from './line.ts';
import { escapeValue, MARK_SIGNS, type SubfieldMark, valueEnd } from './marks.ts';
import { addProblem, type LineScan, readMarkedSubfields, subfieldAt } from './scan.ts';

export interface MarkedStyle {
  mark: SubfieldMark;
  /** How a blank indicator is written; absent in Aleph, which shows no indicators. */
  blank?: string;
  /** Whether the text leaves out the mark of a first `$a`. */
  impliesMain?: boolean;
}

const VALUE_START = String.raw`[\s${MARK_SIGNS}]|$`;
const NUMBERED = String.raw`\d{3}(?=[\d${BLANK}]{0,2}(?:${VALUE_START}))`;
const HEAD = new RegExp(String.raw`^(?:${NUMBERED}|[A-Z]{3}(?=[\s\dL${BLANK}]*[${MARK_SIGNS}]))`);
/** The leader and the control fields have no subfields. Aleph's script column may stand before their value. */
const CONTROL = new RegExp(String.raw`^(?:LDR|FMT|SYS|00\d)(?:\s+L(?=\s))?\s+(?![\s${MARK_SIGNS}]|L\s)`);

function isControlTag(tag: string): boolean {
  return CONTROL.test(`${tag} x`);
}

function mainCode(tag: string, { blank }: MarkedStyle): string {
  return (blank ? undefined : fieldInfo(tag)?.alephMain) ?? 'a';
}

export function readMarkedLine(scan: LineScan, style: MarkedStyle): Field {
  const { line, offset, mark } = scan;
  const to = offset + line.length;
  const leader = OTHER_LEADER.exec(line);
  const control = leader ?? CONTROL.exec(line);
  if (control) {
    const { length } = control[0];
    return createControlField(leader ? 'LDR' : line.slice(0, 3), line.slice(length), offset, offset + length, to);
  }
  if (!HEAD.test(line)) {
    const indicators = style.blank ? `2${style.blank} ` : '';
    return unreadableLine(scan, `${indicators}${mark}${mainCode(TAG.preferredName, style)} `);
  }

  const tag = line.slice(0, 3);
  const start = valueEnd(line, 3, mark, '');
  const before = line.slice(3, start);
  const known = scan.problems.length;
  const subfields: Subfield[] = [];
  let indicators = indicatorsIn(before);
  if (indicators === undefined && style.impliesMain) {
    const lead = leadBeforeText(before);
    indicators = indicatorsIn(lead) ?? '';
    subfields.push(subfieldAt(scan, 'a', 3 + lead.length, 3 + lead.length, start));
  } else if (indicators === undefined) {
    const main = mark + mainCode(tag, style);
    const message = `Hier steht Text außerhalb eines Unterfelds. Beginnen Sie den Inhalt mit ${main}.`;
    const from = 3 + (/^\s*(?:[\d#_][#_]\s+(?=\S))?/.exec(before)?.[0].length ?? 0);
    addProblem(scan, from, 3 + before.trimEnd().length, message);
  }
  readMarkedSubfields(scan, start, subfields);
  const field = createField(tag, indicators ?? '', subfields, offset, to);
  if (scan.problems.length === known) checkValues(scan, field);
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
