import * as v from 'valibot';
import type { LineNotationId } from '../../rules-core/entries/records.ts';
import { lineNotationSchema } from '../storage/schemas.ts';

export const MOST_STEPS = 200;
export const MOST_MINUTES = 600;
/** What a SCORM manifest allows. */
export const LONGEST_TITLE = 200;

const minutesSchema = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MOST_MINUTES));
const minutes = v.fallback(v.optional(minutesSchema), undefined);
const noteStepSchema = v.object({ title: v.fallback(v.string(), ''), note: v.string(), minutes });
/** A public address without the base path. A trainer's own exercise is the address of its link. */
const addressStepSchema = v.object({ address: v.fallback(v.string(), ''), minutes });

export const courseSchema = v.object({
  /** May be empty; see `titleOf`. */
  title: v.string(),
  /** Without it, each trainee chooses. */
  notation: v.optional(lineNotationSchema),
  /** Whether the exercises offer their solutions. */
  solutions: v.boolean(),
  // What is no step becomes one without an address, so that the others keep their places.
  steps: v.array(v.fallback(v.union([noteStepSchema, addressStepSchema]), { address: '' })),
});

export type Course = v.InferOutput<typeof courseSchema>;
export type Step = Course['steps'][number];
export type NoteStep = v.InferOutput<typeof noteStepSchema>;

export const USUAL_NOTATION: LineNotationId = 'pica3';

export const EMPTY_COURSE: Course = { title: '', solutions: true, steps: [] };

export const isNote = (step: Step): step is NoteStep => 'note' in step;

export function titleOf({ title }: Pick<Course, 'title'>): string {
  return title.trim() || 'Kurs ohne Titel';
}

export const isMinutes = (data: unknown): data is number => v.is(minutesSchema, data);

export const parseCourse = v.parser(courseSchema);
