// Subfields after a one-character mark, as every export but XML sets them down.
import { type Problem, type Subfield, subfieldBetween, withSubfield } from '../../record/model.ts';

/** The separators of ISO 2709, which normalized PICA+ uses too. */
export const SUBFIELD_START = '\u001f';
export const FIELD_END = '\u001e';
export const RECORD_END = '\u001d';

export interface DelimitedText {
  text: string;
  /** What to add to an index into `text` to get an offset. */
  offset: number;
  mark: string;
  /** Whether a doubled mark is the character itself, as in PICA Plain. */
  doubling: boolean;
  problems: Problem[];
}

export function isSubfieldCode(unit: number): boolean {
  return (unit >= 0x61 && unit <= 0x7a) || (unit >= 0x30 && unit <= 0x39) || (unit >= 0x41 && unit <= 0x5a);
}

function nextMark({ text, mark, doubling }: DelimitedText, start: number, end: number): number {
  let at = text.indexOf(mark, start);
  while (doubling && at >= 0 && text[at + 1] === mark) at = text.indexOf(mark, at + 2);
  return at < 0 || at > end ? end : at;
}

/** Reads the subfields between `start`, where a mark should stand, and `end`. One field gives at most one problem. */
export function readSubfields(source: DelimitedText, tag: string, start: number, end: number): Subfield[] {
  const { text, mark, offset, problems } = source;
  let subfields: Subfield[] | undefined;
  const known = problems.length;
  let at = start === end || (text[start] === mark && !source.doubling) ? start : nextMark(source, start, end);
  if (at > start && text.slice(start, at).trim()) {
    const message = `In Feld ${tag} steht Text außerhalb eines Unterfelds.`;
    problems.push({ from: offset + start, to: offset + at, message });
  }
  while (at < end) {
    const next = nextMark(source, at + 1, end);
    if (next > at + 1 && isSubfieldCode(text.charCodeAt(at + 1))) {
      const subfield = subfieldBetween(text, offset, text.charAt(at + 1), at, at + 2, next);
      if (source.doubling && subfield.value.includes(mark))
        subfield.value = subfield.writtenValue = subfield.value.replaceAll(mark + mark, () => mark);
      subfields = withSubfield(subfields, subfield);
    } else if (problems.length === known) {
      const message = `In Feld ${tag} fehlt nach einem Unterfeldzeichen der Code: ein Buchstabe oder eine Ziffer.`;
      problems.push({ from: offset + at, to: offset + at + 1, message });
    }
    at = next;
  }
  return subfields ?? [];
}

export function onOneLine(value: string): string {
  return value.replace(/[\n\v\f\r\u2028\u2029\u0085]+/g, ' ');
}
