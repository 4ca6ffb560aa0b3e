import { relationTo } from '../../engine/drafts.ts';
import { TAG } from '../../format/fields.ts';
import type { WritableNotation } from '../../notations/notation.ts';
import type { FieldData, SubfieldData } from '../../record/model.ts';
import { nameLevels } from '../../record/names.ts';

export type Name = readonly SubfieldData[];

/** One or more records that an aid proposes. */
export interface Proposal {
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
export function superiorRelation(superior: Name, startsWithTerritory: boolean): FieldData {
  return relationTo(
    startsWithTerritory && nameLevels(superior).length === 1 ? TAG.relatedPlace : TAG.relatedBody,
    superior,
    'adue',
  );
}
