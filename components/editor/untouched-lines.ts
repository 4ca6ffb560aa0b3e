// A conversion there and back loses link numbers, spacing and whole fields. This restores them where the reader
// changed nothing. Lines are matched within a record and in any order, since a conversion sorts some.
import { commonEnds, type Notation, readRecords, TAG } from '../../rules-core/entries/records.ts';

interface States<T> {
  original: T;
  /** The original, converted there and back. */
  unedited: T;
  /** Converted there, edited, and converted back. */
  edited: T;
}

type Lines = readonly string[];

const tagOf = (line: string): string => line.slice(0, 3);

/** The share of `line` that `other` has too, from 0 to 1. */
function likeness(line: string, other: string): number {
  const { start, end } = commonEnds(line, other);
  return (start + end) / line.length;
}

/** For each item, its partner's place among `others`: an equal one, or else the one that scores best above 0. */
function partners<T>(items: readonly T[], others: readonly T[], score?: (item: T, other: T) => number): number[] {
  const free = new Map(others.entries());
  const take = (place = -1): number => (free.delete(place) ? place : -1);
  const keys = others.map(String);
  const equal = items.map(String).map((key) => take([...free.keys()].find((place) => keys[place] === key)));
  return items.map((item, at) => {
    if (!score || equal[at] !== -1) return equal[at] ?? -1;
    const scored = [...free].map(([place, other]) => ({ place, points: score(item, other) }));
    return take(scored.sort((a, b) => b.points - a.points).find(({ points }) => points > 0)?.place);
  });
}

const withSameTag = (line: string, other: string): number => (tagOf(line) === tagOf(other) ? likeness(line, other) : 0);

/** Whether a record is still the one that it was, and no other pasted over it. Codes alone do not tell. */
function isSameRecord(before: Lines, after: Lines): boolean {
  const isName = (line: string): boolean => tagOf(line) === TAG.preferredName;
  const [name, newName] = [before.find(isName), after.find(isName)];
  const telling = before.filter((line) => tagOf(line) >= TAG.preferredName);
  const kept = telling.filter((line) => after.includes(line));
  return kept.length >= telling.length / 2 || Boolean(name && newName && likeness(name, newName) > 2 / 3);
}

function mergeRecord({ original, unedited, edited }: States<Lines>): string[] {
  const places = partners(unedited, original, withSameTag);
  const equals = partners(edited, unedited);
  const forerunners = partners(edited, unedited, withSameTag);
  // What the other notation could not show stays where it was.
  const keepsUnseen = isSameRecord(unedited, edited);
  const slots = original.map((line, place) => (keepsUnseen && !places.includes(place) ? [line] : []));
  // The lines take the places of their forerunners, but in the reader's order.
  const order = forerunners.filter((from) => from >= 0).sort((a, b) => a - b);
  const first: string[] = [];
  let slot = first;
  edited.forEach((line, at) => {
    if (forerunners[at] !== -1) slot = slots[places[order.shift() ?? -1] ?? -1] ?? slot;
    const from = equals[at] ?? -1;
    // An untouched line that the original lacks was added by the conversion.
    const text = from < 0 ? line : original[places[from] ?? -1];
    if (text !== undefined) slot.push(text);
  });
  return [...first, ...slots.flat()];
}

function recordsOf(text: string, notation: Notation): Lines[] {
  const starts = [...readRecords(text, notation)].map(({ from }, at) => at && text.lastIndexOf('\n', from) + 1);
  return starts.map((from, at) =>
    text
      .slice(from, starts[at + 1])
      .split('\n')
      .filter((line) => line.trim()),
  );
}

export function keepUntouched(texts: States<string>, notation: Notation): string {
  if (texts.edited === texts.unedited) return texts.original;
  const originals = recordsOf(texts.original, notation);
  const uneditedRecords = recordsOf(texts.unedited, notation);
  const editedRecords = recordsOf(texts.edited, notation);
  if (originals.length !== uneditedRecords.length) return texts.edited;
  const overlap = (lines: Lines, others: Lines): number =>
    lines.filter((line) => others.includes(line)).length + (isSameRecord(others, lines) ? lines.length : 0);
  const places = partners(editedRecords, uneditedRecords, overlap);
  const merged = editedRecords.map((edited, at) => {
    const [original, unedited] = [originals, uneditedRecords].map((records) => records[places[at] ?? -1]);
    return original && unedited ? mergeRecord({ original, unedited, edited }) : edited;
  });
  return merged.map((lines) => lines.join('\n')).join('\n\n');
}
