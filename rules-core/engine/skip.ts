import { TAG } from '../format/fields.ts';
import { FATES, OTHER_FILES, OTHER_RECORD_TYPES } from '../format/lists.ts';
import { subfieldOf } from '../record/model.ts';
import { changeInLeader, isBibliographic } from '../record/type.ts';
import type { Body } from './body.ts';

export interface Skip {
  /** A sentence for the reader. */
  why: string;
  /** The record's type, if that is the only reason. Some rules read other types too. */
  type?: string;
}

/** Why a record is not checked; nothing for a corporate body or an excerpt without a type. */
export function skipOf({ record, type, name, fields }: Body): Skip | undefined {
  if (record.damaged) return undefined;
  if (isBibliographic(record))
    return { why: 'Titel- und Bestandsdaten sind keine Normdaten; der Datensatz wird übersprungen.' };
  const change = fields.find(({ info }) => info.tag === TAG.change)?.field;
  const fate = FATES.get(change && subfieldOf(change, 'a')?.value) ?? FATES.get(changeInLeader(record));
  if (fate) return { why: `Der Datensatz ist ${fate} und wird übersprungen.` };
  if (type === undefined || type === 'b') return undefined;
  const label = Object.hasOwn(OTHER_RECORD_TYPES, type) ? OTHER_RECORD_TYPES[type] : undefined;
  // With a body's name, a type that does not exist is a slip, which a rule reports.
  if (!label && name && !(type.length === 1 && OTHER_FILES.includes(type))) return undefined;
  const kind = label ? `T${type} (${label})` : `„${type}“`;
  return { why: `Die Satzart ${kind} bezeichnet keine Körperschaft; der Datensatz wird übersprungen.`, type };
}
