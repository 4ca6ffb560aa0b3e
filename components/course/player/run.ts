// How far one trainee has come in a course.
import type { Attempt } from '../../exercise/progress.ts';
import type { Content } from '../content.ts';

/** By progress; each is stored as its letter. `shown`: the solution was opened; `guided`: solved after that. */
export const MARKS = { new: 'n', seen: 's', tried: 't', shown: 'o', guided: 'g', solved: 'r' } as const;
export type StepMark = keyof typeof MARKS;

export type Answer = Omit<Attempt, 'solved'>;

export interface Run {
  /** The place of the open step. After the last one comes the summary. */
  position: number;
  marks: readonly StepMark[];
  /** By the step's place. */
  answers: Readonly<Record<number, Answer>>;
}

export type RunEvent =
  | { kind: 'go'; to: number }
  | { kind: 'passed' | 'failed' | 'solution'; at: number }
  | { kind: 'solutions'; places: readonly number[] }
  | { kind: 'answer'; at: number; answer: Answer };

export const isSolved = (mark: StepMark | undefined): boolean => mark === 'solved' || mark === 'guided';

export function startRun(length: number): Run {
  return { position: 0, marks: Array.from({ length }, (_, at) => (at === 0 ? 'seen' : 'new')), answers: {} };
}

function markAfter(mark: StepMark, event: 'go' | 'passed' | 'failed' | 'solution'): StepMark {
  if (isSolved(mark)) return mark;
  if (event === 'passed') return mark === 'shown' ? 'guided' : 'solved';
  if (event === 'solution' || mark === 'shown') return 'shown';
  return event === 'failed' || mark === 'tried' ? 'tried' : 'seen';
}

export function advance(run: Run, event: RunEvent): Run {
  if (event.kind === 'answer') {
    return { ...run, answers: { ...run.answers, [event.at]: { ...run.answers[event.at], ...event.answer } } };
  }
  if (event.kind === 'solutions')
    return event.places.reduce((last, at) => advance(last, { kind: 'solution', at }), run);
  const position = event.kind === 'go' ? Math.min(Math.max(event.to, 0), run.marks.length) : run.position;
  const touched = event.kind === 'go' ? position : event.at;
  return {
    ...run,
    position,
    marks: run.marks.map((mark, at) => (at === touched ? markAfter(mark, event.kind) : mark)),
  };
}

/** Each step as far as either run has taken it. Position and answers are those of `other` if it is newer or ahead. */
export function mergeRuns(run: Run, other: Run | undefined, isOtherNewer: boolean): Run {
  if (!other) return run;
  const order = Object.keys(MARKS);
  const marks = run.marks.map((mark, at) => {
    const rival = other.marks[at] ?? mark;
    return order.indexOf(rival) > order.indexOf(mark) ? rival : mark;
  });
  const [older, newer] = isOtherNewer || marks.join() !== run.marks.join() ? [run, other] : [other, run];
  return { position: newer.position, marks, answers: { ...older.answers, ...newer.answers } };
}

export interface Tally {
  seen: number;
  steps: number;
  solved: number;
  exercises: number;
}

/** A step that is not available counts for nothing. */
export function tally({ marks }: Run, contents: readonly Pick<Content, 'kind'>[]): Tally {
  const steps = marks.filter((_, at) => contents[at]?.kind !== 'missing');
  const exercises = marks.filter((_, at) => contents[at]?.kind === 'exercise');
  return {
    seen: steps.filter((mark) => mark !== 'new').length,
    steps: steps.length,
    solved: exercises.filter(isSolved).length,
    exercises: exercises.length,
  };
}
