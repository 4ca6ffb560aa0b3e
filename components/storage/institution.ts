// What a reader's institution writes into each new record. It is asked once, and nothing is preset.
import * as v from 'valibot';
import { createStore, type Store } from './store.ts';

const schema = v.object({ level: v.optional(v.string()), subset: v.optional(v.string()) });

export type Institution = v.InferOutput<typeof schema>;

export const institutionStore: Store<Institution> = createStore({
  name: 'einrichtung',
  version: 1,
  parse: v.parser(schema),
});

export function rememberInstitution(change: Institution): void {
  institutionStore.update((known) => ({ ...known, ...change }));
}
