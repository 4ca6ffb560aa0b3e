import { FIELDS } from '../../vocabulary/fields.ts';
import type { LineNotationId } from '../notation.ts';
import type { Mark } from './marks.ts';
import { LINE_NOTATION_IDS, type LineNotation, lineNotation } from './notations.ts';
import { trimmedLines } from './split.ts';

/** Enough lines to outvote a few faulty ones, and few enough for a large file. */
const SAMPLE_LINES = 300;
const SAMPLE_LINE_LENGTH = 400;

const FIELD = /^(\d{3})(?:\s+|(?=[$ƒ‡|!]))(.*)/;
const MARKED = /^([\d#_\\] ?[\d#_\\]?)?\s*(\$\$|[$ƒ‡|])([a-zA-Z0-9])/;
const ALEPH_ONLY_TAG = /^09[35-8]$/;
const ALEPH_MAIN: ReadonlyMap<string, string | undefined> = new Map(
  FIELDS.map(({ tag, alephMain }) => [tag, alephMain]),
);

interface Vote {
  id: LineNotationId;
  weight: number;
  mark: Mark | undefined;
}

/** In PICA3 no mark stands first, and a bar may be part of a name: it counts only where it plainly starts a subfield. */
function pica3Mark(content: string): Mark | undefined {
  return /ƒ(?=\w)|‡(?=\w)|\$(?=\w)|\|(?=4\s?[a-z]{4}\b|[bg]\s?\p{Lu}|n\s?\d)/u.exec(content)?.[0] as Mark | undefined;
}

function voteOf(tag: string, content: string): Vote | undefined {
  const [, indicators = '', mark, code = ''] = (MARKED.exec(content) ?? []) as [string?, string?, Mark?, string?];
  // `548 19$b20` starts with a value, not with indicators.
  if (!mark || (/^(?:\d\d|\d[$ƒ‡|])/.test(content) && !/[a0k]/.test(code))) {
    if (/^[\d#_][#_](?:\s|$)/.test(content))
      return { id: content[1] === '#' ? 'alma' : 'aleph-ids', weight: 0.5, mark: undefined };
    const isControlField = tag < '010' && !/^(?:T[a-z]|[a-z]{3}\b|http)/.test(content);
    return isControlField ? undefined : { id: 'pica3', weight: 1, mark: pica3Mark(content) };
  }
  if (ALEPH_ONLY_TAG.test(tag) || code === ALEPH_MAIN.get(tag)) {
    // With indicators, `551 $g` or `110 $k` is more likely a slip in MARC.
    return { id: 'aleph', weight: indicators ? 0.4 : 1, mark };
  }
  // A name in PICA3 may start with an escaped dollar.
  if (mark === '$$') return indicators || code === 'a' ? { id: 'alma', weight: 1, mark } : undefined;
  if (indicators) return { id: mark === '$' && !/#|\$0/.test(content) ? 'aleph-ids' : 'alma', weight: 1, mark };
  // Without indicators a leading mark says little: PICA3 has `670 $u…` and `548 $c…` too.
  if (code !== 'a') return { id: /^.\w\s/.test(content) ? 'aleph' : 'pica3', weight: 0.1, mark };
  return { id: ALEPH_MAIN.get(tag) ? 'alma' : 'aleph', weight: 0.3, mark };
}

function winner<K>(tally: ReadonlyMap<K, number>): K | undefined {
  return [...tally].reduce<[K, number] | undefined>(
    (best, entry) => (best && best[1] >= entry[1] ? best : entry),
    undefined,
  )?.[0];
}

function add<K>(tally: Map<K, number>, key: K, weight: number): void {
  tally.set(key, (tally.get(key) ?? 0) + weight);
}

/** The line end that a text uses. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/**
 * Tells the four line notations apart by a vote of the lines, so that one half-typed line does not decide.
 * An editor passes the notation that it shows as `preferred`, which then wins a close vote.
 */
export function detectLineNotation(text: string, preferred?: LineNotationId): LineNotation {
  const votes: Vote[] = [];
  const ids = new Map<LineNotationId, number>(LINE_NOTATION_IDS.map((id) => [id, id === preferred ? 0.9 : 0]));
  for (const [line] of trimmedLines(text)) {
    const [, tag, content] = FIELD.exec(line.slice(0, SAMPLE_LINE_LENGTH)) ?? [];
    const vote = tag && content ? voteOf(tag, content) : undefined;
    if (!vote) continue;
    add(ids, vote.id, tag === '110' ? vote.weight * 1.2 : vote.weight);
    if (votes.push(vote) === SAMPLE_LINES) break;
  }
  const id = winner(ids) ?? 'pica3';
  const marks = new Map<Mark, number>(id === preferred ? [[lineNotation(id).mark as Mark, 0.9]] : []);
  for (const vote of votes) if (vote.id === id && vote.mark) add(marks, vote.mark, vote.weight);
  const mark = winner(marks);
  return lineNotation(id, { lineEnd: lineEndOf(text), ...(mark && { mark }) });
}
