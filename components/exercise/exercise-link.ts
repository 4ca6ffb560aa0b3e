import * as v from 'valibot';
import { LONGEST_SOLUTION } from '../../rules-core/entries/exercises.ts';
import { PROFILES } from '../../rules-core/entries/records.ts';
import type { LinkFormat } from '../share/link.ts';
import { lineNotationSchema, recordTextSchema } from '../storage/schemas.ts';

export const MOST_HINTS = 20;

const record = v.pipe(recordTextSchema, v.maxLength(LONGEST_SOLUTION));
const schema = v.object({
  /** May be empty. */
  title: v.string(),
  task: v.string(),
  notation: lineNotationSchema,
  start: record,
  solution: record,
  profile: v.picklist(PROFILES),
  hints: v.pipe(v.array(v.string()), v.maxLength(MOST_HINTS)),
});

/** A trainer's own exercise. */
export type SharedExercise = v.InferOutput<typeof schema>;

const KEY_LENGTH = 16;

/** A link ends in a checksum of its content, so its end tells exercises apart. */
export const exerciseKey = (link: string): string => `link:${link.slice(-KEY_LENGTH)}`;

/** For /eigene-uebung/. */
export const EXERCISE_LINK: LinkFormat<SharedExercise> = { name: 'uebung', version: 1, parse: v.parser(schema) };
