import { hasCode } from '../../../rules-core/entries/checking.ts';
import { dateRange, subfieldOf, TAG } from '../../../rules-core/entries/records.ts';
import { type NamedBody, targetOf } from './bodies.ts';

export interface Stage {
  name: string;
  period: string;
  /** Where its bar starts and ends, from 0 to 1. */
  bar?: { from: number; to: number; open: boolean };
  /** The links to the stage before: whether that one has `nach`, and this one `vorg`. */
  link?: { forward: boolean; back: boolean };
}

interface Life {
  start: string | undefined;
  end: string | undefined;
}

/** A body that still exists runs on past the last year named, by this part of the whole span. */
const OPEN_END = 0.08;

function lifeOf({ relations }: NamedBody): Life {
  const field = relations.find((relation) => relation.tag === TAG.time && hasCode(relation, 'datb'));
  const value = (code: string): string | undefined => (field && subfieldOf(field, code)?.value) || undefined;
  return { start: value('a') ?? value('c'), end: value('b') ?? value('c') };
}

function yearOf(date: string | undefined): number | undefined {
  const range = dateRange(date);
  return range && Math.floor(range.earliest / 10_000);
}

function periodOf({ start, end }: Life): string {
  if (start && end) return start === end ? start : `${start}–${end}`;
  if (start) return `seit ${start}`;
  return end ? `bis ${end}` : 'ohne Zeitangabe';
}

function points(from: NamedBody, code: string, to: NamedBody, bodies: readonly NamedBody[]): boolean {
  return from.relations.some((relation) => hasCode(relation, code) && targetOf(relation, bodies) === to);
}

/** Each body after its predecessors; otherwise, and in a circle, as in the text. */
function inOrder(bodies: readonly NamedBody[]): NamedBody[] {
  const seen = new Set<NamedBody>();
  const ordered: NamedBody[] = [];
  function add(body: NamedBody): void {
    if (seen.has(body)) return;
    seen.add(body);
    for (const other of bodies)
      if (points(other, 'nach', body, bodies) || points(body, 'vorg', other, bodies)) add(other);
    ordered.push(body);
  }
  bodies.forEach(add);
  return ordered;
}

export function stagesOf(bodies: readonly NamedBody[]): Stage[] {
  const years = bodies.map(lifeOf).flatMap(({ start, end }) => [yearOf(start) ?? [], yearOf(end) ?? []].flat());
  const first = Math.min(...years);
  const span = Math.max(Math.max(...years) - first, 1) * (1 + OPEN_END);
  return inOrder(bodies).map((body, index, ordered) => {
    const life = lifeOf(body);
    const [start, end] = [yearOf(life.start), yearOf(life.end)];
    const earlier = ordered[index - 1];
    const stage: Stage = { name: body.label, period: periodOf(life) };
    if (start !== undefined) {
      const from = (start - first) / span;
      stage.bar = { from, to: end === undefined ? 1 : Math.max((end - first) / span, from), open: end === undefined };
    }
    if (earlier)
      stage.link = { forward: points(earlier, 'nach', body, bodies), back: points(body, 'vorg', earlier, bodies) };
    return stage;
  });
}
