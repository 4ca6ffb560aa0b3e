// What no syntax notices: lost characters and records past the limit.
import { LIMITS, TOO_LONG } from './limits.ts';
import { damagedRecord, type WrittenRecord } from './notation.ts';

const REPLACEMENT = '\ufffd';
const LOST =
  'Hier ist ein Zeichen verloren gegangen (U+FFFD): Die Daten sind beschädigt oder mischen mehrere Zeichenkodierungen.';

/** Returns a function that adds these problems to the records of `text`, which it must get in order. */
export function createScreen(text: string): (record: WrittenRecord) => WrittenRecord {
  let lost = text.indexOf(REPLACEMENT);
  return (record) => {
    const { from, to, problems } = record;
    if (to - from > LIMITS.recordLength) return { ...damagedRecord(from, from + 1, TOO_LONG), to };
    if (lost >= 0 && lost < from) lost = text.indexOf(REPLACEMENT, from);
    if (lost < 0 || lost >= to) return record;
    // In ISO 2709 a lost character also upsets the lengths. The cause is enough.
    if (record.damaged) problems.length = 0;
    problems.push({ from: lost, to: lost + 1, message: LOST });
    problems.sort((a, b) => a.from - b.from);
    return record;
  };
}
