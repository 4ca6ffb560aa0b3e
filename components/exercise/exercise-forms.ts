// What a trainer has typed into the exercise maker and not yet handed on.
import { useLayoutEffect, useState } from 'preact/hooks';
import * as v from 'valibot';
import { PROFILES } from '../../rules-core/entries/records.ts';
import { lineNotationSchema, tableSchema } from '../storage/schemas.ts';
import { createStore } from '../storage/store.ts';

const formSchema = v.partial(
  v.object({
    title: v.string(),
    task: v.string(),
    start: v.string(),
    solution: v.string(),
    hints: v.string(),
    profile: v.picklist(PROFILES),
    notation: lineNotationSchema,
  }),
);

export type TypedForm = v.InferOutput<typeof formSchema>;

/** By where the form stands: `werkbank`, `kurs`, or the `exerciseKey` of the exercise that it corrects. */
export const formStore = createStore({ name: 'uebungsformular', version: 1, parse: v.parser(tableSchema(formSchema)) });

export const readForm = (place: string): TypedForm | undefined => formStore.get()?.[place];

export function changeForm(place: string, change: TypedForm): void {
  formStore.update((forms) => ({ ...forms, [place]: { ...forms?.[place], ...change } }));
}

/** Returns what brings it back. */
export function removeForm(place: string): () => void {
  const removed = readForm(place) ?? {};
  formStore.update(({ [place]: _removed, ...others } = {}) => others);
  return () => changeForm(place, removed);
}

export function useStoredForm(place: string): TypedForm | undefined {
  const [, setForm] = useState(() => readForm(place));
  useLayoutEffect(() => formStore.watch(() => setForm(readForm(place))), [place]);
  return readForm(place);
}
