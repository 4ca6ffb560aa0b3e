// The answers that name another record. A hit of the look-up is kept beside the name, until the name is edited.
import * as v from 'valibot';
import type { Target } from '../../rules-core/entries/aids.ts';
import type { FoundRecord } from '../../rules-core/entries/lookup.ts';
import type { FormValues } from '../aids/use-form.ts';

const hitSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    gnd: v.string(),
    idn: v.optional(v.string()),
    nameParts: v.array(v.object({ code: v.pipe(v.string(), v.regex(/^[a-z]$/)), value: v.string() })),
  }),
);

export const hitKey = (name: string): string => `${name}.hit`;

export function hitOf(values: FormValues, name: string): v.InferOutput<typeof hitSchema> | undefined {
  const { success, output } = v.safeParse(hitSchema, values[hitKey(name)]);
  return success ? output : undefined;
}

/** The change that makes a hit the answer. */
export function chosenHit(name: string, found: Pick<FoundRecord, 'name' | 'gnd' | 'idn' | 'nameParts'>): FormValues {
  const { gnd, idn, nameParts } = found;
  return { [name]: found.name, [hitKey(name)]: JSON.stringify({ gnd, idn, nameParts }) };
}

export function targetOf(values: FormValues, name: string): Target {
  const hit = hitOf(values, name);
  return hit ? { name: hit.nameParts, id: hit.gnd, idn: hit.idn } : { name: values[name] ?? '' };
}

const MOST_IN_A_ROW = 20;

/** The names of an input that repeats, `stem1` and so on: up to the last that is filled, and an empty one. */
export function rowOf(values: FormValues, stem: string): string[] {
  const names = Array.from({ length: MOST_IN_A_ROW }, (_, at) => `${stem}${at + 1}`);
  return names.slice(0, names.findLastIndex((name) => values[name]?.trim()) + 2);
}
