// Names as people type them into a form.

import { holdsBodyName, TAG } from '../format/fields.ts';
import { detectLineNotation } from '../notations/lines/detect.ts';
import { type Notation, readRecords } from '../notations/notation.ts';
import { readAngleMarks, readAtMark } from '../record/filing.ts';
import type { SubfieldData } from '../record/model.ts';
import { LONGEST_NAME, nameParts, nfc } from '../record/names.ts';
import { displayedLevels } from './levels.ts';

const FIELD_START = /^[145]10\s/;
/** A dollar before anything else is part of the name. */
const MARK = /\$\$?(?=[a-z\d])/;
const ALEPH_CODES: Readonly<Record<string, string>> = { k: 'a', h: 'g' };
/** A place in a qualifier may have brackets of its own: „Stadtarchiv (Halle (Saale))“. */
const DISPLAYED_QUALIFIER = /^(.*\S)\s*\(((?:[^()]|\([^()]*\))+)\)$/;

/** The parts of the name in a 110 line. A name typed without its tag is read too. */
export function readName(line: string, detect: (text: string) => Notation): SubfieldData[] {
  for (const text of [line, `${TAG.preferredName} ${line.trim()}`]) {
    const [record] = readRecords(text, detect(text));
    const field =
      record?.fields.find(({ tag }) => tag === TAG.preferredName) ??
      record?.fields.find(({ tag }) => holdsBodyName(tag));
    if (field) return nameParts(field);
  }
  return [];
}

function readMarked(text: string): SubfieldData[] {
  const [main = '', ...marked] = text.split(MARK);
  const subfields = [`a${main}`, ...marked].flatMap((piece) => {
    const code = ALEPH_CODES[piece.charAt(0)] ?? piece.charAt(0);
    const value = readAtMark(readAngleMarks(piece.slice(1).trim()));
    const [, name, qualifier] = (code !== 'g' && DISPLAYED_QUALIFIER.exec(value)) || [];
    return name && qualifier
      ? [
          { code, value: name },
          { code: 'g', value: qualifier },
        ]
      : { code, value };
  });
  return nameParts({ subfields });
}

/**
 * Reads a whole field in any notation, a name with any notation's marks, or a name as a catalogue shows it.
 * `beside` is another form of the name: a word that it spells out is an abbreviation here, not the end of a level.
 */
export function readTypedName(typed: string, beside = ''): SubfieldData[] {
  const text = nfc(typed.trim().replace(/[\t\n\r ]+/g, ' '));
  if (Math.max(text.length, beside.length) > LONGEST_NAME) return [];
  const parts = FIELD_START.test(text)
    ? readName(text, detectLineNotation)
    : readMarked(MARK.test(text) ? text : displayedLevels(text, beside).join('$b'));
  return parts.some(({ code }) => code === 'a') ? parts.map(({ code, value }) => ({ code, value })) : [];
}
