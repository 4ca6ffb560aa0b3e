// The text that a sheet's edits started from: the „before“ of a review.
import {
  difference,
  FIRST_AFTER_HEAD,
  type Notation,
  type NotationId,
  readRecords,
} from '../../../rules-core/entries/records.ts';
import type { EditedText, TextAction } from '../../editor/edited-text.ts';
import type { TextView, WrittenText } from '../../editor/written-text.ts';

type Content = EditedText<Notation>;
export type Received = WrittenText<NotationId>;

/** The codes that open a record are left out: most records share them. */
function tellingFields({ text, notation }: TextView<Notation>): string[] {
  return [...readRecords(text, notation)]
    .flatMap(({ fields }) => fields.filter(({ tag }) => tag >= FIRST_AFTER_HEAD))
    .map(({ from, to }) => text.slice(from, to));
}

/** Whether a paste has put another record in the place of the old one, and not only a part of it. */
function isReplaced(old: TextView<Notation>, now: TextView<Notation>): boolean {
  const { from, to, insert } = difference(old.text, now.text);
  if (insert === '' || !(old.text.slice(from, to) + insert).trim().includes('\n')) return false;
  const [fields, present] = [tellingFields(old), new Set(tellingFields(now))];
  return fields.filter((field) => present.has(field)).length * 2 < Math.max(fields.length, 1);
}

export function withReceived(content: Content, received: Received | undefined): Content {
  const { history } = content;
  return { ...content, history: { ...history, present: { ...history.present, received } } };
}

/**
 * Lets a new step know what it started from, so that undo brings that back too. A step without it is itself the text as
 * received. What was typed into an empty sheet started from no text.
 */
export function noteReceived(old: Content, now: Content, action: TextAction<Notation>): Content {
  if (action.kind !== 'edit' && action.kind !== 'fix') return now;
  const isTyped = action.kind === 'edit' && action.typedAt !== undefined;
  const { text, notation, received } = old.history.present;
  const [was, is] = [old.view.text.trim(), now.view.text.trim()];
  if (is === '' || (was === '' && (!isTyped || is.includes('\n')))) return now;
  if (action.kind === 'edit' && !isTyped && isReplaced(old.view, now.view)) return now;
  return withReceived(now, received ?? { text, notation });
}
