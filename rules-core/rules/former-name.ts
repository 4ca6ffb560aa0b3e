import type { Body, PreferredName } from '../engine/body.ts';
import { TAG } from '../format/fields.ts';
import type { Change } from '../record/change.ts';
import type { Field, SubfieldData } from '../record/model.ts';
import { exactKey, isNamePart } from '../record/names.ts';

/**
 * What a fix does to the variants when it gives the record the name `next`: the former name stays as one, in the place
 * of a bare variant that would repeat the new name.
 */
export function keepAsVariant({ variants }: Body, former: PreferredName, next: readonly SubfieldData[]): Change[] {
  const spelling = (parts: readonly SubfieldData[]): Field | undefined =>
    variants.find(({ subfields }) => exactKey(subfields) === exactKey(parts));
  const copy = spelling(next);
  const isSpare = copy?.subfields.every(isNamePart);
  if (spelling(former.parts)) return copy && isSpare ? [{ kind: 'remove-field', field: copy }] : [];
  const field = { tag: TAG.variant, subfields: former.parts.map(({ code, value }) => ({ code, value })) };
  return [copy && isSpare ? { kind: 'replace-field', field: copy, by: field } : { kind: 'add-field', field }];
}
