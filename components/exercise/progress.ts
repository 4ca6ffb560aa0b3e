// Which exercises are solved, and the answers as they were left.
import * as v from 'valibot';
import { lineNotationSchema, tableSchema } from '../storage/schemas.ts';
import { createStore } from '../storage/store.ts';

export const answerSchema = v.object({
  answer: v.optional(v.object({ text: v.string(), notation: lineNotationSchema })),
  /** The place of the chosen option, from 0. */
  choice: v.optional(v.pipe(v.number(), v.integer())),
});
const attemptSchema = v.object({ solved: v.boolean(), ...answerSchema.entries });

export type Attempt = v.InferOutput<typeof attemptSchema>;

/** Where attempts are kept, by the exercise's id. */
export interface Memory {
  read(id: string): Attempt | undefined;
  /** Returns whether the change could be stored. */
  save(id: string, change: Partial<Attempt>): boolean;
  watch?(listener: () => void): () => void;
}

/** By the exercise's id. Attempts at exercises that this site does not have are kept. */
export const progressStore = createStore({ name: 'uebungen', version: 1, parse: v.parser(tableSchema(attemptSchema)) });

export function readProgress(): ReadonlyMap<string, Attempt> {
  return new Map(Object.entries(progressStore.get() ?? {}));
}

export const browserMemory: Memory = {
  read: (id) => readProgress().get(id),
  save: (id, change) => progressStore.update((all) => ({ ...all, [id]: { solved: false, ...all?.[id], ...change } })),
  watch: progressStore.watch,
};
