// Where a trainee stands in the site's own courses.
import { tally } from './player/run.ts';
import { readRun } from './player/run-text.ts';
import { figuresOf } from './player/summary-text.ts';
import type { ReadyMade } from './ready-made.ts';

type Runs = Readonly<Record<string, string>>;

export interface Standing {
  isFinished: boolean;
  /** In German. */
  detail: string;
}

/** Nothing for a course that is not begun. Whoever has reached the summary may have left an exercise unsolved. */
export function standingIn({ key, kinds }: Pick<ReadyMade, 'key' | 'kinds'>, runs: Runs): Standing | undefined {
  const run = readRun(runs[key] ?? '', key, kinds.length);
  if (!run) return undefined;
  const counts = tally(
    run,
    kinds.map((kind) => ({ kind })),
  );
  const isAtEnd = run.position === kinds.length;
  const isFinished = counts.seen === counts.steps && (isAtEnd || counts.solved === counts.exercises);
  const figures = figuresOf(counts);
  if (isFinished || isAtEnd) return { isFinished, detail: figures.at(isFinished ? 0 : -1) ?? '' };
  return { isFinished, detail: `Schritt ${run.position + 1} von ${kinds.length}` };
}

/** The course last worked on, or after a finished lesson the next that is not. The latest run is stored last. */
export function courseToResume<T extends Omit<ReadyMade, 'href' | 'title'>>(courses: T[], runs: Runs): T | undefined {
  const isOpen = (course: T): boolean => !standingIn(course, runs)?.isFinished;
  const begun = Object.keys(runs).flatMap((key) => courses.filter((course) => course.key === key));
  const last = begun.at(-1);
  if (!last || isOpen(last)) return last;
  const lessons = last.lesson ? courses.filter((course) => course.lesson && isOpen(course)) : [];
  return lessons.find(({ lesson = 0 }) => lesson > (last.lesson ?? 0)) ?? lessons[0] ?? begun.findLast(isOpen);
}
