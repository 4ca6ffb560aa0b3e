// One worker serves all jobs and lives as long as the page, so that no job needs the server.
import type { Job, JobOutput, Reply, Request } from './jobs.ts';

export interface JobListener {
  onOutput(output: JobOutput): void;
  onProgress?(percent: number): void;
  onEnd(failure: string | undefined): void;
}

const BROKE_DOWN = 'Die Prüfung ließ sich nicht starten. Prüfen Sie die Verbindung und versuchen Sie es noch einmal.';

const listeners = new Map<number, JobListener>();
let worker: Worker | undefined;
let lastId = 0;

function end(id: number, failure: string | undefined): void {
  const listener = listeners.get(id);
  listeners.delete(id);
  listener?.onEnd(failure);
}

export function startWorker(): Worker {
  if (worker) return worker;
  worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data: { id, messages } }: MessageEvent<Reply>): void => {
    for (const message of messages) {
      if (message.kind === 'end') end(id, message.failure);
      else if (message.kind === 'progress') listeners.get(id)?.onProgress?.(message.percent);
      else listeners.get(id)?.onOutput(message);
    }
  };
  worker.onerror = (): void => {
    worker?.terminate();
    worker = undefined;
    for (const id of [...listeners.keys()]) end(id, BROKE_DOWN);
  };
  return worker;
}

/** Returns the function that cancels the job, after which the listener hears nothing. */
export function startJob(job: Job, listener: JobListener): () => void {
  const id = ++lastId;
  listeners.set(id, listener);
  startWorker().postMessage({ id, job } satisfies Request);
  return () => {
    if (listeners.delete(id)) worker?.postMessage({ id } satisfies Request);
  };
}
