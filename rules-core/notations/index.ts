import { detectLineNotation } from './lines/detect.ts';
import { LINE_NOTATION_IDS, lineNotation } from './lines/notations.ts';
import type { Notation, WritableNotation, WritableNotationId } from './notation.ts';

export function detectNotation(text: string): Notation {
  return detectLineNotation(text);
}

export function writableNotation(id: WritableNotationId): WritableNotation {
  const line = LINE_NOTATION_IDS.find((candidate) => candidate === id);
  if (!line) throw new RangeError(`Unbekanntes Zielformat „${id}“. Möglich sind: ${LINE_NOTATION_IDS.join(', ')}.`);
  return lineNotation(line);
}
