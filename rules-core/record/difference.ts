import type { TextEdit } from './change.ts';

/** How many items two sequences have in common at their start, and how many of the rest at their end. */
export function commonEnds<T>(before: ArrayLike<T>, after: ArrayLike<T>): { start: number; end: number } {
  const room = Math.min(before.length, after.length);
  let start = 0;
  while (start < room && before[start] === after[start]) start += 1;
  let end = 0;
  while (end < room - start && before[before.length - 1 - end] === after[after.length - 1 - end]) end += 1;
  return { start, end };
}

const isLowSurrogate = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** The shortest single edit that turns `before` into `after`. It cuts no character in two. */
export function difference(before: string, after: string): TextEdit {
  let { start, end } = commonEnds(before, after);
  if (start > 0 && isLowSurrogate(after, start)) start -= 1;
  if (end > 0 && isLowSurrogate(after, after.length - end)) end -= 1;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}
