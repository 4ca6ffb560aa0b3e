import { holdsBodyName, TAG } from '../../format/fields.ts';
import type { LineNotationId } from '../notation.ts';
import type { SubfieldMark } from './marks.ts';
import { LINE_NOTATION_IDS, type LineNotation, lineNotation } from './notations.ts';
import { familyOf, type Vote, voteOf } from './signals.ts';
import { trimmedLines } from './split.ts';

/** Enough lines to outvote a few faulty ones, and few enough for a large file. */
const SAMPLE_LINES = 300;
/** The preferred name decides between lines that are equally clear. */
const NAME_FACTOR = 1.2;
/** Just less than one clear line. */
const PREFERENCE = 0.9;

/** The key with the greatest sum of weights; of equals, the first. */
export function winner<K>(weights: readonly (readonly [K, number])[]): K | undefined {
  const tally = new Map<K, number>();
  for (const [key, weight] of weights) tally.set(key, (tally.get(key) ?? 0) + weight);
  return [...tally].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function votesOf(text: string): Vote[] {
  const votes: Vote[] = [];
  let hasPica3 = false;
  for (const [line] of trimmedLines(text)) {
    const vote = voteOf(line);
    if (!vote) continue;
    const tag = line.slice(0, 3);
    if (tag === TAG.preferredName) vote.weight *= NAME_FACTOR;
    hasPica3 ||= vote.id === 'pica3' && (vote.sure || holdsBodyName(tag));
    if (votes.push(vote) === SAMPLE_LINES) break;
  }
  // Where `$a` is left out, a field with blank indicators looks like PICA3. Then only the names tell.
  const impliesMain = !hasPica3 && votes.some(({ start }) => start === 'implied');
  return impliesMain ? votes.filter(({ start }) => start !== 'bare') : votes;
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/**
 * Tells the four line notations apart by a vote of the lines, so that one half-typed line does not decide.
 * An editor passes the notation that it shows as `preferred`, which then wins a close vote.
 */
export function detectLineNotation(text: string, preferred?: LineNotationId): LineNotation {
  const votes = votesOf(text);
  const all = [...LINE_NOTATION_IDS.map((id) => ({ id, weight: id === preferred ? PREFERENCE : 0 })), ...votes];
  // The two notations of MARC first stand together.
  const family = winner(all.map(({ id, weight }) => [familyOf(id), weight]));
  const id = winner(all.filter(({ id }) => familyOf(id) === family).map(({ id, weight }) => [id, weight])) ?? 'pica3';
  const own = votes.filter((vote) => familyOf(vote.id) === family);
  const usual = lineNotation(id).mark as SubfieldMark;
  const mark = winner<SubfieldMark>([
    [usual, id === preferred ? PREFERENCE : 0],
    ...own.flatMap((vote) => (vote.mark ? [[vote.mark, vote.weight] as const] : [])),
  ]);
  const count = (start: Vote['start']): number => own.filter((vote) => vote.start === start).length;
  // In an editor, and in Alma, one line without its `$a` is a slip and no habit.
  const impliesMain = count('implied') > Math.max(count('marked'), preferred || mark === '$$' ? 1 : 0);
  return lineNotation(id, { lineEnd: lineEndOf(text), mark: mark ?? usual, impliesMain });
}
