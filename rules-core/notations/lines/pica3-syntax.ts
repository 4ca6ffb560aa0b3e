import { fieldInfo, holdsName } from '../../format/fields.ts';
import { isPlaceholder, PLACEHOLDER } from '../../record/gnd-number.ts';
import { createField, type Field, type FieldData, type Subfield, type SubfieldData } from '../../record/model.ts';
import { SCRIPT_CODES } from '../dialects/pica.ts';
import { BANGS, UNMARKED, unmark } from '../dialects/pica3.ts';
import type { Writer } from '../notation.ts';
import { checkValues, unreadableLine } from './line.ts';
import { escapeValue, type SubfieldMark, valueEnd } from './marks.ts';
import { addProblem, type LineScan, readMarkedSubfields, subfieldAt } from './scan.ts';

const HEAD = /^\d{3}(?:\s+|$|(?=[$ƒ‡ǂ|!]))/;
const SCRIPT_END = '%%';
/** A script or language code that runs on into more text, in a line that marks no main name. */
const NAME_IN_SCRIPT_CODE = /^(?!.*\$[aP]).*?\$(?:L[a-z]{3}|U[A-Z][a-z]{3})[^$a-z]/;
const LINK = /!\s*[\dXx.…-]*\s*!/y;

/** Reads `$T01$UCyrl%%` and returns where the rest starts. */
function readScript(scan: LineScan, start: number, subfields: Subfield[]): number {
  const { line, mark } = scan;
  const isScript = line.startsWith(mark, start) && SCRIPT_CODES.includes(line[start + mark.length] ?? '');
  const end = isScript ? line.indexOf(SCRIPT_END, start) : -1;
  if (end < 0) {
    if (isScript && NAME_IN_SCRIPT_CODE.test(line))
      addProblem(
        scan,
        start,
        line.length,
        `Zwischen den Codes für Schrift und Sprache und dem Namen fehlt ${SCRIPT_END}.`,
      );
    return start;
  }
  readMarkedSubfields({ ...scan, line: line.slice(0, end) }, start, subfields);
  return end + SCRIPT_END.length;
}

/** Reads `!IDN!` and returns where the rest starts. */
function readLink(scan: LineScan, tag: string, start: number, subfields: Subfield[]): number {
  const { line } = scan;
  if (line[start] !== '!') return start;
  LINK.lastIndex = start;
  // A name may start with an exclamation mark; in a relation it opens the link.
  if (fieldInfo(tag)?.kind !== 'relation' && !(holdsName(tag) && LINK.test(line) && LINK.lastIndex > start + 2))
    return start;
  const end = valueEnd(line, start, scan.mark, '');
  const close = line.indexOf('!', start + 1);
  if (close < 0 || close > end) {
    addProblem(
      scan,
      start,
      end,
      'Die Verknüpfung ist nicht geschlossen. Setzen Sie nach der IDN ein zweites Ausrufezeichen: !...!Name.',
    );
    return start;
  }
  subfields.push({ ...subfieldAt(scan, BANGS, start, start + 1, close), to: scan.offset + close + 1 });
  return close + 1;
}

/** Reads the marked subfields. A field that ends in free text may quote marks there. */
function readRest(scan: LineScan, tag: string, start: number, subfields: Subfield[]): void {
  const { line, mark } = scan;
  const info = fieldInfo(tag);
  const places = info?.endsInText ? info.subfields.map(({ code }) => line.indexOf(mark + code, start)) : undefined;
  const last = places?.pop() ?? -1;
  if (!places?.every((at) => at >= 0 && at < last)) {
    readMarkedSubfields(scan, start, subfields);
    return;
  }
  const codeAt = last + mark.length;
  readMarkedSubfields({ ...scan, line: line.slice(0, last) }, start, subfields);
  subfields.push(subfieldAt(scan, line.charAt(codeAt), last, codeAt + 1, line.length));
}

export function readPica3Line(scan: LineScan): Field {
  const { line, offset } = scan;
  const head = HEAD.exec(line);
  if (!head) return unreadableLine(scan, '');
  const tag = line.slice(0, 3);
  const known = scan.problems.length;
  const subfields: Subfield[] = [];
  const start = readLink(scan, tag, readScript(scan, head[0].length, subfields), subfields);
  const end = valueEnd(line, start, scan.mark, UNMARKED);
  const text = subfieldAt(scan, UNMARKED, start, start, end);
  if (text.value) subfields.push(text);
  readRest(scan, tag, end, subfields);
  const field = createField(tag, '', subfields, offset, offset + line.length);
  if (scan.problems.length === known) checkValues(scan, field);
  return field;
}

export function pica3Writer(mark: SubfieldMark, fieldSeparator: string): Writer {
  const value = (text: string, code: string): string => escapeValue(text, mark, code);

  function subfield({ code, value: text }: SubfieldData): string {
    if (code === BANGS) return `!${isPlaceholder(text) ? PLACEHOLDER : text}!`;
    return (code === UNMARKED ? '' : mark + code) + value(text, code);
  }

  function field({ tag, subfields }: FieldData): string {
    const parts = unmark(subfields).map(subfield);
    // An address may hold a dollar, so a blank keeps it from swallowing a mark that could be part of it.
    for (const [index, { code }] of subfields.entries()) {
      const [own = '', next] = [parts[index], parts[index + 1]];
      if (code === 'u' && next && valueEnd(own + next, mark.length + 1, mark, code) > own.length) parts[index] += ' ';
    }
    const scriptLength = subfields.findIndex(({ code }) => !SCRIPT_CODES.includes(code));
    if (scriptLength > 0) parts.splice(scriptLength, 0, SCRIPT_END);
    return `${tag} ${parts.join('')}`.trimEnd();
  }

  return { field, subfield, value, fieldSeparator };
}
