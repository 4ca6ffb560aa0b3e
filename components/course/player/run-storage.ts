import * as v from 'valibot';
import { tableSchema } from '../../storage/schemas.ts';
import { createStore } from '../../storage/store.ts';
import type { Course } from '../course.ts';
import { advance, type Run, type RunEvent, startRun } from './run.ts';
import { keyOf, readRun, writeRun } from './run-text.ts';

/** Where a run is kept: in the browser, or by a learning platform. */
export interface RunStorage {
  start: Run;
  /** Returns whether the run is kept. `event` is what led to it. */
  keep(run: Run, event?: RunEvent): boolean;
  /** Calls back with the run as all tabs together have left it. */
  watch?(listener: (run: Run) => void): () => void;
  /** Whether others learn of the result. */
  reports: boolean;
}

/** By the course's key. */
export const runStore = createStore({ name: 'kursstand', version: 1, parse: v.parser(tableSchema(v.string())) });

export function browserRunStorage(course: Course): RunStorage {
  const key = keyOf(course);
  const { length } = course.steps;
  const runIn = (runs: Record<string, string> = {}): Run => readRun(runs[key] ?? '', key, length) ?? startRun(length);
  return {
    start: runIn(runStore.get()),
    keep: (run, event) =>
      runStore.update((runs) => {
        // The event is applied to the stored run, which another tab may have taken further.
        const merged = event ? advance({ ...runIn(runs), position: run.position }, event) : run;
        return { ...runs, [key]: writeRun(merged, key) };
      }),
    watch: (listener) => runStore.watch(() => listener(runIn(runStore.get()))),
    reports: false,
  };
}
