import { readName } from '../../names/read-name.ts';
import { detectLineNotation } from '../../notations/lines/detect.ts';
import type { WritableNotation } from '../../notations/notation.ts';
import type { FieldData, SubfieldData } from '../../record/model.ts';
import { nameLevels } from '../../record/names.ts';
import { relationTo } from '../../rules/drafts.ts';

/** One or more records that an aid proposes. */
export interface Draft {
  title: string;
  text: string;
}

export function writeRecords(
  records: readonly (readonly FieldData[])[],
  notation: WritableNotation,
  entityCodes: readonly string[] = [],
): string {
  // A draft is new, so there is nothing to lose.
  const context = { entityCodes, lose: (): void => {} };
  return records
    .map((fields) => notation.writeRecord(notation.dialect.write(fields, context), context))
    .join(notation.frame.between);
}

/** The link to the next-higher level. A territory stands in 551; its organs and all other bodies stand in 510. */
export function superiorRelation(superior: readonly SubfieldData[], startsWithTerritory: boolean): FieldData {
  return relationTo(startsWithTerritory && nameLevels(superior).length === 1 ? '551' : '510', superior, 'adue');
}

const FIELD_START = /^[145]10\s/;
const MARK = /\$\$?([a-z]) ?/g;
const DISPLAYED_QUALIFIER = /(?<=[^\s$]) ?\(([^()$]+)\)\s*(?=\$b|$)/g;

/**
 * Reads a name as people type it into a form: a whole field in any notation, or the name alone, with any
 * notation's marks or with its qualifier in round brackets, as a catalogue shows it.
 */
export function readTypedName(typed: string): SubfieldData[] {
  const text = typed.trim();
  const bare = text
    .replace(MARK, (_, code: string) => `$${{ k: 'a', h: 'g' }[code] ?? code}`)
    .replace(/^\$a/, '')
    .replace(/<<([^<>]+)>>(\s*)/g, '$1$2@')
    .replace(DISPLAYED_QUALIFIER, '$$g$1');
  const line = FIELD_START.test(text) ? text : `110 ${bare}`;
  const parts = readName(line, (field) => detectLineNotation(field, 'pica3'));
  return parts.some(({ code }) => code === 'a') ? parts.map(({ code, value }) => ({ code, value })) : [];
}
