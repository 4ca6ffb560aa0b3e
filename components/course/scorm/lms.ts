// The conversation with a learning platform, by the run-time of SCORM 1.2.
import type { Content } from '../content.ts';
import type { Course } from '../course.ts';
import { type Run, type RunEvent, startRun, tally } from '../player/run.ts';
import type { RunStorage } from '../player/run-storage.ts';
import { keyOf, readRun, writeRun } from '../player/run-text.ts';

export interface ScormApi {
  LMSInitialize(empty: ''): string;
  LMSFinish(empty: ''): string;
  LMSCommit(empty: ''): string;
  LMSGetValue(element: string): string;
  LMSSetValue(element: string, value: string): string;
}

export const SUSPEND_DATA_LIMIT = 4096;
const FINAL_STATUSES = ['completed', 'passed', 'failed'];

/** A window and the frames around it, from the inside out. */
function framesOf(inner: Window): Window[] {
  return inner.parent && inner.parent !== inner ? [inner, ...framesOf(inner.parent)] : [inner];
}

function apiIn(frame: Window): ScormApi | undefined {
  try {
    const api: ScormApi | undefined = Reflect.get(frame, 'API');
    return api?.LMSInitialize ? api : undefined;
  } catch {
    // A frame of another origin; one further out may be ours again.
    return undefined;
  }
}

/** Looks in the frames around a window, then in the window that opened them, and so on. */
export function findApi(start: Window): ScormApi | undefined {
  const frames = new Set(framesOf(start));
  for (const frame of frames) {
    const api = apiIn(frame);
    if (api) return api;
    if (frame.parent === frame && frame.opener) for (const other of framesOf(frame.opener)) frames.add(other);
  }
  return undefined;
}

/** `HHHH:MM:SS` */
function timespan(milliseconds: number): string {
  const seconds = Math.max(Math.round(milliseconds / 1000), 0);
  const parts = [Math.min(Math.floor(seconds / 3600), 9999), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

/** Some platforms answer with a boolean. */
const isTrue = (answer: string): boolean => String(answer) === 'true';

export interface Session extends RunStorage {
  commit(): void;
  finish(): void;
}

/** Returns nothing if the platform refuses to begin. */
export function openSession(api: ScormApi, course: Course, contents: readonly Content[]): Session | undefined {
  if (!isTrue(api.LMSInitialize(''))) return undefined;
  const get = (element: string): string => String(api.LMSGetValue(element) ?? '');
  const set = (element: string, value: string | number): boolean => isTrue(api.LMSSetValue(element, String(value)));
  const begun = Date.now();
  const key = keyOf(course);
  const start = readRun(get('cmi.suspend_data'), key, contents.length) ?? startRun(contents.length);
  // Interactions are optional for a platform.
  const takesInteractions = get('cmi.interactions._children') !== '';
  let status = get('cmi.core.lesson_status');
  let best = Number.parseFloat(get('cmi.core.score.raw'));
  let isFinished = false;
  let isCommitted = true;

  /** Neither status nor score ever goes back, not even when the trainee starts over. */
  function report(run: Run): boolean[] {
    const { seen, steps, solved, exercises } = tally(run, contents);
    const answers: boolean[] = [];
    const score = Math.round((100 * solved) / exercises);
    if (exercises > 0 && (Number.isNaN(best) || score > best)) {
      answers.push(set('cmi.core.score.min', 0), set('cmi.core.score.max', 100), set('cmi.core.score.raw', score));
      best = score;
    }
    const reached = seen === steps ? 'completed' : 'incomplete';
    if (status !== reached && !FINAL_STATUSES.includes(status)) {
      answers.push(set('cmi.core.lesson_status', reached));
      status = reached;
    }
    return answers;
  }

  function record(at: number, isRight: boolean): void {
    const content = contents[at];
    if (!takesInteractions || content?.kind !== 'exercise') return;
    const { id, options } = content.exercise;
    const element = `cmi.interactions.${Number(get('cmi.interactions._count'))}`;
    set(`${element}.id`, `schritt_${at + 1}_${id}`.replace(/\W/g, '_'));
    set(`${element}.type`, options ? 'choice' : 'fill-in');
    set(`${element}.result`, isRight ? 'correct' : 'wrong');
  }

  function commit(): void {
    if (isFinished) return;
    set('cmi.core.session_time', timespan(Date.now() - begun));
    isCommitted = isTrue(api.LMSCommit(''));
  }

  function keep(run: Run, event?: RunEvent): boolean {
    if (isFinished) return false;
    const isTaken = set('cmi.suspend_data', writeRun(run, key, SUSPEND_DATA_LIMIT));
    // A commit goes to the server, which is too much for each key.
    if (event?.kind === 'answer') return isTaken && isCommitted;
    if (event?.kind === 'passed' || event?.kind === 'failed') record(event.at, event.kind === 'passed');
    set('cmi.core.lesson_location', run.position);
    const answers = report(run);
    commit();
    return isTaken && isCommitted && !answers.includes(false);
  }

  function finish(): void {
    if (isFinished) return;
    commit();
    isFinished = true;
    api.LMSFinish('');
  }

  // At once, since a closed window may leave no time. A finished course is suspended too, to open again as it was.
  set('cmi.core.exit', 'suspend');
  keep(start);
  return { start, keep, commit, finish, reports: true };
}
