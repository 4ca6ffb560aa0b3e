import { type CodeInfo, codesOfField, type RelationCodeInfo } from './codes.ts';
import { subfieldInfo } from './fields.ts';
import type { CodeList } from './lists.ts';

export type ValueInfo = CodeInfo & Pick<RelationCodeInfo, 'standing'>;
export type ListReader = (list: CodeList) => readonly ValueInfo[];

/** What a subfield may hold; empty where it is not coded. The caller brings the heavy meanings of long lists. */
export function valuesFor(tag: string, code: string, valuesOfLongList: ListReader): readonly ValueInfo[] {
  const { kind, list } = subfieldInfo(tag, code) ?? {};
  if (kind === 'relation') return codesOfField(tag);
  if (!list) return [];
  return list.labels.size > 0 ? Array.from(list.labels, ([code, label]) => ({ code, label })) : valuesOfLongList(list);
}
