import { TAG } from '../format/fields.ts';
import type { Field, GndRecord } from './model.ts';

export function valuesIn(record: GndRecord, tag: string, code: string): string[] {
  const values: string[] = [];
  for (const field of record.fields) {
    if (field.tag !== tag) continue;
    for (const subfield of field.subfields) if (subfield.code === code && subfield.value) values.push(subfield.value);
  }
  return values;
}

export function entityCodesOf(record: GndRecord): string[] {
  return valuesIn(record, TAG.entity, 'a');
}

/** After the length and the status, MARC's leader names the kind of record; `z` is an authority record. */
const OTHER_LEADER = /^[\d\s#^\\-]{0,5}[a-z][ac-gi-kmoprtuvxy]/;

function leaderOf({ written }: Pick<GndRecord, 'written'>): string {
  const leader = written[0]?.writtenTag === 'FMT' ? written[1] : written[0];
  return (leader?.writtenTag === 'LDR' && leader.subfields[0]?.value) || '';
}

/** Whether a MARC record describes a publication or a holding, in which the same tags mean other things. */
export function isBibliographic(record: Pick<GndRecord, 'written'>): boolean {
  return OTHER_LEADER.test(leaderOf(record));
}

const ENDED = /^[\d\s#^\\-]{0,5}([xd])z/;

/** Aleph keeps a deleted record, and marks it with a field of its own. */
function marksDeletion({ writtenTag, subfields }: Field): boolean {
  if (writtenTag !== 'DEL' && writtenTag !== 'STA') return false;
  return subfields[0]?.writtenValue === (writtenTag === 'DEL' ? 'Y' : 'DELETED');
}

/** The change code that the status in MARC's leader, or Aleph's mark of a deletion, stands for. */
export function changeInLeader(record: GndRecord): 'u' | 'd' | undefined {
  if (record.written.some(marksDeletion)) return 'd';
  const status = ENDED.exec(leaderOf(record))?.[1];
  return status === undefined ? undefined : status === 'x' ? 'u' : 'd';
}
