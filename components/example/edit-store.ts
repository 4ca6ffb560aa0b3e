import { createStore } from '../storage/store.ts';

/** The edits of examples, by the example's id. The schema in `kept-edits.ts` loads only when one is restored. */
export const editStore = createStore<Record<string, unknown>>({
  name: 'beispiele',
  version: 1,
  parse: Object,
  perTab: true,
});
