import { codePointOf } from '../../record/invisible.ts';
import type { FieldData } from '../../record/model.ts';
import { germanNumber } from '../../wording.ts';
import { FIELD_END, RECORD_END, SUBFIELD_START } from '../exports/delimited.ts';
import { isControlField, leaderApart } from '../exports/marc-export.ts';
import type { TextOrRefusal, WriteContext } from '../notation.ts';
import { ENTRY_LENGTH, LEADER_LENGTH, utf8Length } from './layout.ts';

/** A field's tag, and all that stands between the ends of the field before and of this one. */
export type RawField = readonly [tag: string, content: string];

const LONGEST_FIELD = 9_999;
const LONGEST_RECORD = 99_999;
/** The separators, and half a character, which has no bytes. */
const FORBIDDEN = new RegExp(String.raw`[${RECORD_END}${FIELD_END}${SUBFIELD_START}\ud800-\udfff]`, 'gu');

const digits = (number: number, count: number): string => String(number).padStart(count, '0');

/** „der Datensatz“ with the start of its heading. */
function recordNamed(fields: readonly RawField[]): string {
  const parts = fields.find(([tag]) => tag.startsWith('1'))?.[1].split(SUBFIELD_START) ?? [];
  const name = parts.find((part, index) => index > 0 && part.startsWith('a'))?.slice(1);
  return name ? `Der Datensatz „${name.replace(/^(.{60}).+/su, '$1…')}“` : 'Der Datensatz';
}

/** A record with its directory, and with the two lengths in its leader made true. */
export function assemble(
  leader: string,
  fields: readonly RawField[],
  lengthOf: (text: string) => number,
): TextOrRefusal {
  function refuse(what: string, length: number, limit: number): TextOrRefusal {
    const fault = `${recordNamed(fields)} lässt sich nicht in ISO 2709 schreiben`;
    const cause = `${what} ist ${germanNumber(length)} Byte lang, das Format fasst ${germanNumber(limit)}`;
    return { refusal: `${fault}: ${cause}. MARCXML hat diese Grenze nicht.` };
  }
  let directory = '';
  let data = '';
  let position = 0;
  for (const [tag, content] of fields) {
    const length = lengthOf(content) + 1;
    if (length > LONGEST_FIELD) return refuse(`Feld ${tag}`, length, LONGEST_FIELD);
    directory += tag + digits(length, 4) + digits(position, 5);
    data += content + FIELD_END;
    position += length;
  }
  const base = LEADER_LENGTH + ENTRY_LENGTH * fields.length + 1;
  const length = base + position + 1;
  if (length > LONGEST_RECORD) return refuse('Er', length, LONGEST_RECORD);
  const head = digits(length, 5) + leader.slice(5, 12) + digits(base, 5) + leader.slice(17);
  return { text: head + directory + FIELD_END + data + RECORD_END };
}

function rawField(field: FieldData, context: WriteContext): RawField {
  const { tag, indicators = '', subfields } = field;
  const allowed = (value: string): string =>
    value.replace(FORBIDDEN, (character) => {
      context.lose(`In Feld ${tag} entfällt das Zeichen ${codePointOf(character)}, das ISO 2709 nicht erlaubt.`);
      return '';
    });
  if (isControlField(field)) return [tag, allowed(subfields[0]?.value ?? '')];
  const parts = subfields.map(({ code, value }) => SUBFIELD_START + (code || 'a') + allowed(value));
  return [tag, indicators.replace(/[^ -~]/g, ' ').padEnd(2) + parts.join('')];
}

/** A record in UTF-8, or nothing if it is too long. */
export function writeIsoRecord(fields: readonly (FieldData | string)[], context: WriteContext): string {
  const { leader, others } = leaderApart(fields, context);
  const raw = others.flatMap((field) => {
    if (typeof field !== 'string') return [rawField(field, context)];
    context.lose(`Die nicht lesbare Zeile „${field.slice(0, 60)}“ entfällt: ISO 2709 hält nur Felder.`);
    return [];
  });
  // These positions describe the layout: the lengths of indicators, codes and the parts of an entry.
  const closed = assemble(`${leader.slice(0, 10)}22${leader.slice(12, 20)}4500`, raw, utf8Length);
  if ('text' in closed) return closed.text;
  context.lose(closed.refusal, true);
  return '';
}
