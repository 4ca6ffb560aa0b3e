import * as v from 'valibot';
import { tableSchema } from '../../storage/schemas.ts';
import { createStore } from '../../storage/store.ts';
import type { Course } from '../course.ts';
import { advance, type Run, type RunEvent, startRun } from './run.ts';
import { keyOf, readRun, writeRun } from './run-text.ts';

/** Where a run is kept: in the browser, or by a learning platform. */
export interface RunStorage {
  start: Run;
  /** `event` is what led to the run. */
  keep(run: Run, event?: RunEvent): void;
  /** For the trainee, while the run is not kept. */
  warning(): string | undefined;
  /** Calls back when the warning may have come or gone by itself. */
  watchWarning?(listener: () => void): () => void;
  /** Calls back with the run as all tabs together have left it. */
  watch?(listener: (run: Run) => void): () => void;
  /** Whether others learn of the result. */
  reports: boolean;
}

const UNSAVED = 'Ihr Browser speichert hier nichts. Ihr Stand geht verloren, wenn Sie den Kurs schließen.';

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
        // The latest run stands last.
        const { [key]: _earlier, ...others } = runs ?? {};
        return { ...others, [key]: writeRun(merged, key) };
      }),
    warning: () => (runStore.problem() === 'unsaved' ? UNSAVED : undefined),
    watch: (listener) => runStore.watch(() => listener(runIn(runStore.get()))),
    reports: false,
  };
}
