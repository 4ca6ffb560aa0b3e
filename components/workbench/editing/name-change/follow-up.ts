// What is left to do after a change of name, as of the present text.
import {
  asTyped,
  changeNameIn,
  type NameChange,
  type NamedRecord,
} from '../../../../rules-core/entries/name-change.ts';
import type { Notation } from '../../../../rules-core/entries/records.ts';
import type { NameForm } from './NameChangeDialog.tsx';

export interface PendingChange {
  name: string;
  form: NameForm;
}

/**
 * The subordinate bodies of these changes that still stand under an old name. They are found by name, since each split
 * and each edit may have moved them.
 */
export function pendingChanges(
  changes: readonly NameChange[],
  text: string,
  notation: Notation,
  records: readonly NamedRecord[],
): PendingChange[] {
  const subordinates = new Map(changes.flatMap((change) => change.subordinates).map((one) => [one.name, one]));
  return records.flatMap(({ record, name, hasSuccessor }) => {
    const { request } = subordinates.get(name) ?? {};
    if (!request) return [];
    const { year, decide, followsReform, followsSuperior } = request;
    const form = { record, name: asTyped(request.name, name), year, decide, followsReform, followsSuperior };
    // Without the year, the only obstacle is that the split has been made.
    const isDone = hasSuccessor && changeNameIn(text, notation, { ...form, year: '' }).outcome === 'none';
    return isDone ? [] : { name, form };
  });
}

/** The record that a reader most likely wants to rename: the first that has no later name. */
export function firstForm(records: readonly NamedRecord[]): NameForm {
  const { record = 0, typed = '' } = records.find(({ hasSuccessor }) => !hasSuccessor) ?? records[0] ?? {};
  return { record, name: typed, year: '' };
}
