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

/** Opens a course as a further draft. Only drafts that hold nothing make way. */
export function openDraft(course: Course): void {
  changeDrafts(({ courses }) => {
    const kept = courses.filter(({ title, steps }) => title !== '' || steps.length > 0);
    return { current: kept.length, courses: [...kept, course] };
  });
}

export function removeCurrentDraft(): void {
  changeDrafts(({ current, courses }) => ({
    current: Math.max(current - 1, 0),
    courses: courses.length > 1 ? courses.toSpliced(current, 1) : [EMPTY_COURSE],
  }));
}

export function hasAddress({ steps }: Course, address: string): boolean {
  return steps.some((step) => !isNote(step) && step.address === address);
}

export function addStep(step: Step): 'added' | 'known' | 'full' {
  const course = currentOf(readDrafts());
  if (!isNote(step) && hasAddress(course, step.address)) return 'known';
  if (course.steps.length >= MOST_STEPS) return 'full';
  changeCourse(({ steps }) => ({ steps: [...steps, step] }));
  return 'added';
}
