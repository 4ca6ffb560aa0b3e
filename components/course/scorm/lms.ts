// The conversation with a learning platform: what it does not take is kept and sent again.
import type { Content } from '../content.ts';
import type { Course } from '../course.ts';
import { mergeRuns, type Run, type RunEvent, startRun } from '../player/run.ts';
import type { RunStorage } from '../player/run-storage.ts';
import { keyOf, readRun, writeRun } from '../player/run-text.ts';
import { agrees, type ScormApi } from './api.ts';
import { bestOf, type Interaction, interactionOf, type Report, reportStore, resultOfRun } from './report.ts';

export const SUSPEND_DATA_LIMIT = 4096;
const FINAL_STATUSES = ['completed', 'passed', 'failed'];

const NOT_TAKEN = 'Ihr Stand ist noch nicht bei der Lernplattform angekommen. Wir versuchen es weiter.';
const COPY_KEPT = 'Müssen Sie aufhören, öffnen Sie den Kurs später noch einmal in diesem Browser.';
const NO_COPY = 'Lassen Sie den Kurs geöffnet, bis dieser Hinweis verschwindet.';

/** `HHHH:MM:SS` */
function timespan(milliseconds: number): string {
  const seconds = Math.max(Math.round(milliseconds / 1000), 0);
  const parts = [Math.min(Math.floor(seconds / 3600), 9999), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

export interface Session extends RunStorage {
  commit(): void;
  /** Commits if anything is still to be taken. */
  retry(): void;
  finish(): void;
}

/** Returns nothing if the platform refuses to begin. `address` tells apart two activities with the same course. */
export function openSession(
  api: ScormApi,
  course: Course,
  contents: readonly Content[],
  address: string,
): Session | undefined {
  if (!agrees(() => api.LMSInitialize(''))) return undefined;
  const get = (element: string): string => String(api.LMSGetValue(element) ?? '');
  const set = (element: string, value: string | number): boolean => agrees(() => api.LMSSetValue(element, `${value}`));
  const begun = Date.now();
  const key = keyOf(course);
  const owner = [get('cmi.core.student_id'), address, key].join(' ');
  // Interactions are optional for a platform.
  const takesInteractions = get('cmi.interactions._children') !== '';
  const listeners = new Set<() => void>();

  const suspended = get('cmi.suspend_data');
  const knownScore = Number.parseFloat(get('cmi.core.score.raw'));
  const isFinal = FINAL_STATUSES.includes(get('cmi.core.lesson_status'));
  const known = { score: Number.isNaN(knownScore) ? undefined : knownScore, isComplete: isFinal };
  const stored = reportStore.get()?.[owner];
  // A platform may have lost what it said it took. But if it has nothing at all, this is a new attempt.
  const copy = stored && (!stored.isTaken || suspended !== '') ? stored : undefined;
  const [theirs, ours] = [suspended, copy?.run ?? ''].map((text) => readRun(text, key, contents.length));
  const start = mergeRuns(theirs ?? startRun(contents.length), ours, copy?.isTaken === false);

  let run = start;
  let result = bestOf(known, copy ?? known);
  // Their numbers hold only if the platform has what the last session left.
  let interactions = (copy?.interactions ?? []).map((one) =>
    copy?.run === suspended ? one : { ...one, place: undefined },
  );
  let isTaken = true;
  let isFinished = false;

  function saveCopy(isSent: boolean): void {
    const report: Report = { run: writeRun(run, key), ...result, interactions, isTaken: isSent };
    reportStore.update((reports) => ({ ...reports, [owner]: report }));
  }

  function setValues(): boolean {
    const { score, isComplete } = result;
    const values = {
      // Always, since a closed window may leave no time. A finished course is suspended too, to open again as it was.
      'cmi.core.exit': 'suspend',
      'cmi.suspend_data': writeRun(run, key, SUSPEND_DATA_LIMIT),
      'cmi.core.lesson_location': run.position,
      ...(score !== undefined && { 'cmi.core.score.raw': score }),
      ...(!isFinal && { 'cmi.core.lesson_status': isComplete ? 'completed' : 'incomplete' }),
    };
    // These are optional for a platform, so a refusal is no reason to warn.
    set('cmi.core.session_time', timespan(Date.now() - begun));
    if (score !== undefined && set('cmi.core.score.min', 0)) set('cmi.core.score.max', 100);
    return Object.entries(values).filter(([element, value]) => !set(element, value)).length === 0;
  }

  function setInteraction(interaction: Interaction): boolean {
    const { id, response, isRight, place = Number(get('cmi.interactions._count')) } = interaction;
    const element = `cmi.interactions.${place}`;
    if (!set(`${element}.id`, id)) return false;
    interaction.place = place;
    const values = { type: 'fill-in', student_response: response, result: isRight ? 'correct' : 'wrong' };
    return Object.entries(values).filter(([name, value]) => !set(`${element}.${name}`, value)).length === 0;
  }

  function commit(): void {
    if (isFinished) return;
    const isSet = setValues();
    const refused = interactions.filter((interaction) => !setInteraction(interaction));
    // Offline, Moodle says "true" and never sends those values again.
    const isCommitted = navigator.onLine !== false && agrees(() => api.LMSCommit(''));
    if (isCommitted) interactions = refused;
    isTaken = isSet && isCommitted;
    saveCopy(isTaken);
    for (const listener of listeners) listener();
  }

  function keep(next: Run, event?: RunEvent): void {
    run = next;
    result = bestOf(result, resultOfRun(run, contents));
    if (takesInteractions && (event?.kind === 'passed' || event?.kind === 'failed'))
      interactions = [...interactions, ...interactionOf(run, event.at, contents[event.at], event.kind === 'passed')];
    // A commit goes to the server, which is too much for each key.
    if (event?.kind !== 'answer') commit();
    else if (!isFinished) set('cmi.suspend_data', writeRun(run, key, SUSPEND_DATA_LIMIT));
    if (event?.kind === 'answer' || isFinished) saveCopy(false);
  }

  function finish(): void {
    if (isFinished) return;
    commit();
    isFinished = true;
    agrees(() => api.LMSFinish(''));
  }

  keep(start);
  return {
    start,
    keep,
    commit,
    finish,
    retry: () => void ((!isTaken || interactions.length > 0) && commit()),
    warning: () => (isTaken ? undefined : `${NOT_TAKEN} ${reportStore.problem() === 'unsaved' ? NO_COPY : COPY_KEPT}`),
    watchWarning(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    reports: true,
  };
}
