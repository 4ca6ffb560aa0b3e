// The notation that the reader chose. It holds on the whole site; where storage is blocked, on this page.
import type { LineNotationId } from '../../rules-core/entries/records.ts';
import { createStore } from './store.ts';

// Spelled out because every page loads this file, and the core's list would bring the core along.
const KNOWN: Readonly<Record<LineNotationId, true>> = { pica3: true, aleph: true, 'aleph-ids': true, alma: true };

export function isLineNotationId(data: unknown): data is LineNotationId {
  return typeof data === 'string' && Object.hasOwn(KNOWN, data);
}

const store = createStore({
  name: 'notation',
  version: 1,
  parse: (data) => (isLineNotationId(data) ? data : undefined),
});
let assumed: LineNotationId | undefined;

export function chosenNotation(): LineNotationId | undefined {
  return store.get() ?? assumed;
}

/** Holds on this page until the reader chooses, and is not stored. Call it before any record is drawn. */
export function assumeNotation(notation: LineNotationId): void {
  assumed = notation;
}

export function chooseNotation(notation: LineNotationId): void {
  store.update(() => notation);
}

/** Calls back on each choice, wherever it was made. Returns the function that ends this. */
export function onNotationChoice(listener: (notation: LineNotationId) => void): () => void {
  return store.watch(() => {
    const notation = chosenNotation();
    if (notation) listener(notation);
  });
}
