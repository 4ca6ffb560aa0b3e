// Between a record's source and the text in which it can be changed.
import type { Notation, TextOrRefusal } from '../notations/notation.ts';
import { asWritten } from '../record/model.ts';
import { type Encoder, encoderFor } from './encode.ts';
import { InputError } from './input-error.ts';
import { type FileForm, isXml } from './source.ts';

export interface Opened {
  text: string;
  notation: Notation;
}

const BEYOND_ASCII = /\P{ASCII}/gu;
const OTHER_THAN_UTF = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf)/i;
export const NOT_ONE = 'Der Text muss genau einen Datensatz enthalten; eine Leerzeile beginnt einen neuen.';

/** The source itself, unless it counts its own length, as ISO 2709 does. The record must not be damaged. */
export function openSource(source: string, { notation }: FileForm): Opened {
  const { editing } = notation;
  return editing ? { text: editing.open(source), notation: editing.notation } : { text: source, notation };
}

function inEncoding(text: string, source: string, form: FileForm, encoder: Encoder): TextOrRefusal {
  const present = new Set(source.match(BEYOND_ASCII));
  const isNew = (character: string): boolean => !present.has(character);
  if (isXml(form)) {
    // XML of nothing but ASCII is read as UTF-8 here, but elsewhere as it declares.
    const isUnsure = form.encoding === 'UTF-8' && OTHER_THAN_UTF.test(form.sample);
    const ampersand = source.startsWith('&') ? '&amp;' : '&';
    const spell = (character: string): string =>
      isNew(character) && (isUnsure || !encoder.encode(character))
        ? `${ampersand}#${character.codePointAt(0)};`
        : character;
    return { text: text.replace(BEYOND_ASCII, spell) };
  }
  const missing = text.match(BEYOND_ASCII)?.find((character) => isNew(character) && !encoder.encode(character));
  if (missing === undefined) return { text };
  const fault = `Das Zeichen „${missing}“ gibt es in ${form.encoding}, der Zeichenkodierung der Datei, nicht.`;
  return { refusal: `${fault} Exportieren Sie die Daten in UTF-8.` };
}

/** A record that its schema allowed must stay so. */
function newSchemaFault(changed: string, source: string, notation: Notation): string | undefined {
  const faultIn = (text: string): string | undefined => {
    const [record] = notation.scan(text);
    return notation.schemaFault?.(record?.written.map(asWritten) ?? []);
  };
  const fault = notation.schemaFault && faultIn(changed);
  return fault && !faultIn(source) ? fault : undefined;
}

/** The new source for a changed text, if the file can hold it as one sound record in the place of `source`. */
export function closeSource(changed: string, source: string, form: FileForm): TextOrRefusal {
  const closed = form.notation.editing?.close(changed, form.encoding) ?? { text: changed };
  if ('refusal' in closed) return closed;
  const [record, second] = form.notation.scan(closed.text);
  if (record?.damaged && !second) return { refusal: record.problems[0]?.message ?? NOT_ONE };
  if (!record || second) return { refusal: NOT_ONE };
  const refusal = newSchemaFault(closed.text, source, form.notation);
  if (refusal) return { refusal };
  try {
    return inEncoding(closed.text, source, form, encoderFor(form.encoding));
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
