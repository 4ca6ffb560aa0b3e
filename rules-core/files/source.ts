import { convertRecord } from '../convert.ts';
import { writableNotation } from '../notations/index.ts';
import { unescapeXml } from '../notations/marcxml/escaped.ts';
import type { Notation } from '../notations/notation.ts';
import type { InputRecord } from './input.ts';

/** The text of a record as its file has it, in a form that `check` reads alone. */
export function sourceOf({ record, lines, after }: InputRecord, notation: Notation): string {
  if (notation.id !== 'marcxml') return lines.text.slice(after, record.to).trimStart();
  const xml = lines.text.slice(record.from, record.to);
  return xml.startsWith('&') ? unescapeXml(xml).xml : xml;
}

/** Like `sourceOf`, but fit for an editor: ISO 2709 comes as Alma, normalized PICA+ as PICA Plain. */
export function editableSourceOf(item: InputRecord, notation: Notation): string {
  const target = notation.id === 'iso2709' ? 'alma' : notation.id === 'pica-normalized' ? 'pica-plus' : undefined;
  if (!target || item.record.damaged) return sourceOf(item, notation);
  // Within a family every field stays.
  return convertRecord(item.record, notation, writableNotation(target), () => {});
}
