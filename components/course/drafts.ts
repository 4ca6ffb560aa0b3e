// The courses that a trainer is working on. There are several, so that a copy never replaces one.
import * as v from 'valibot';
import { createStore } from '../storage/store.ts';
import { type Course, courseSchema, EMPTY_COURSE, isNote, MOST_STEPS, type Step } from './course.ts';

const schema = v.pipe(
  v.object({
    /** The place of the one that is open, and that steps are added to. */
    current: v.number(),
    courses: v.array(courseSchema),
  }),
  v.check(({ current, courses }) => current in courses),
);

export type CourseDrafts = v.InferOutput<typeof schema>;

const NO_DRAFTS: CourseDrafts = { current: 0, courses: [EMPTY_COURSE] };

export const draftStore = createStore({ name: 'kurs', version: 1, parse: v.parser(schema) });

export const areDraftsSaved = (): boolean => draftStore.problem() !== 'unsaved';
export const readDrafts = (): CourseDrafts => draftStore.get() ?? NO_DRAFTS;

export function currentOf({ current, courses }: CourseDrafts): Course {
  return courses[current] ?? EMPTY_COURSE;
}

export function changeDrafts(change: (drafts: CourseDrafts) => CourseDrafts): void {
  draftStore.update((drafts = NO_DRAFTS) => change(drafts));
}

export function changeCourse(change: (course: Course) => Partial<Course>): void {
  changeDrafts((drafts) => {
    const course = currentOf(drafts);
    return { ...drafts, courses: drafts.courses.with(drafts.current, { ...course, ...change(course) }) };
  });
}

const isBlank = ({ title, steps }: Course): boolean => title === '' && steps.length === 0;

/** Opens a course as a further draft. Only one that holds nothing makes way, and all others keep their places. */
export function openDraft(course: Course): void {
  changeDrafts(({ courses }) => {
    const blank = courses.findIndex(isBlank);
    const current = blank < 0 ? courses.length : blank;
    return { current, courses: courses.toSpliced(current, 1, course) };
  });
}

/** Takes a change back, in the draft where it was made. */
type Undo = () => void;

export function removeCurrentDraft(): Undo {
  const before = readDrafts();
  changeDrafts(({ current, courses }) => ({
    current: Math.max(current - 1, 0),
    courses: courses.length > 1 ? courses.toSpliced(current, 1) : [EMPTY_COURSE],
  }));
  return () =>
    changeDrafts(({ courses }) => {
      const kept = before.courses.length === 1 && courses.every(isBlank) ? [] : courses;
      const current = Math.min(before.current, kept.length);
      return { current, courses: kept.toSpliced(current, 0, currentOf(before)) };
    });
}

function changeSteps(change: (steps: Step[]) => Step[], back: (steps: Step[]) => Step[]): Undo {
  const { current } = readDrafts();
  changeCourse(({ steps }) => ({ steps: change(steps) }));
  return () => {
    changeDrafts(({ courses }) => ({ courses, current: Math.min(current, courses.length - 1) }));
    changeCourse(({ steps }) => ({ steps: back(steps) }));
  };
}

export function removeStep(at: number): Undo {
  const removed = currentOf(readDrafts()).steps.slice(at, at + 1);
  return changeSteps(
    (steps) => steps.toSpliced(at, 1),
    (steps) => {
      // It may have been added anew meanwhile.
      const absent = removed.filter((step) => isNote(step) || !hasAddress({ steps }, step.address));
      return steps.toSpliced(at, 0, ...absent);
    },
  );
}

/** The step keeps its place and its minutes. Returns nothing if another step has the new address. */
export function replaceAddress(old: string, address: string): Undo | undefined {
  if (address !== old && hasAddress(currentOf(readDrafts()), address)) return undefined;
  const swap = (from: string, to: string) => (steps: Step[]) =>
    steps.map((step) => (!isNote(step) && step.address === from ? { ...step, address: to } : step));
  return changeSteps(swap(old, address), swap(address, old));
}

export function hasAddress({ steps }: Pick<Course, 'steps'>, address: string): boolean {
  return steps.some((step) => !isNote(step) && step.address === address);
}

export function addStep(step: Step): 'added' | 'known' | 'full' {
  const course = currentOf(readDrafts());
  if (!isNote(step) && hasAddress(course, step.address)) return 'known';
  if (course.steps.length >= MOST_STEPS) return 'full';
  changeCourse(({ steps }) => ({ steps: [...steps, step] }));
  return 'added';
}
