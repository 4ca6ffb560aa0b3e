import { applyEdits, difference, type LineNotationId } from '../../rules-core/entries/records.ts';
import { viewIn, type WrittenText } from '../editor/written-text.ts';
import { type ExampleData, findingKeys, type Scope, sourceOf, type Try } from './example.ts';

/** How many characters around a change must be found again, from strict to lenient. */
const CONTEXTS: readonly number[] = [40, 12, 4];

export function triedSource(example: ExampleData, attempt: Try): WrittenText {
  return { text: example.record.replace(attempt.replace, () => attempt.with), notation: example.notation };
}

export function showsFinding(source: WrittenText, notation: LineNotationId, { finds }: Try, scope: Scope): boolean {
  return findingKeys(viewIn(source, notation), scope).some((key) => key.startsWith(`${finds}:`));
}

/** Makes the change from `before` to `after` in a third text, where its surroundings stand there exactly once. */
function transfer(before: string, after: string, text: string): string | undefined {
  const { from, to, insert } = difference(before, after);
  for (const size of CONTEXTS) {
    for (const [left, right] of [
      [size, size],
      [size, 0],
      [0, size],
    ] as const) {
      const start = Math.max(from - left, 0);
      const passage = before.slice(start, to + right);
      const at = text.indexOf(passage);
      if (passage === '' || at < 0 || at !== text.lastIndexOf(passage)) continue;
      return applyEdits(text, [{ from: at + from - start, to: at + to - start, insert }]);
    }
  }
  return undefined;
}

/** The reader's text with a try applied; nothing where their edits leave it no place or no effect. */
export function tryInEdited(
  example: ExampleData,
  attempt: Try,
  edited: WrittenText,
  scope: Scope,
): WrittenText | undefined {
  const { notation } = edited;
  const before = viewIn(sourceOf(example), notation).text;
  const after = viewIn(triedSource(example, attempt), notation).text;
  const text = transfer(before, after, edited.text);
  const fits = text !== undefined && showsFinding({ text, notation }, notation, attempt, scope);
  return fits ? { ...edited, text } : undefined;
}
