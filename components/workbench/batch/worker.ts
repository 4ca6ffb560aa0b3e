import type { Job, Message, Reply, Request } from './jobs.ts';
import { runJob } from './run-job.ts';

/** A file is read a few records at a time, and a post for each would keep the page busy. */
const MESSAGES_A_POST = 200;
const running = new Map<number, AbortController>();

async function start(id: number, job: Job): Promise<void> {
  const waiting: Message[] = [];
  function send(message: Message): void {
    const isFull = waiting.push(message) >= MESSAGES_A_POST;
    if (isFull || message.kind === 'progress' || message.kind === 'end')
      postMessage({ id, messages: waiting.splice(0) } satisfies Reply);
  }
  const controller = new AbortController();
  running.set(id, controller);
  await runJob(job, send, controller.signal);
  running.delete(id);
}

addEventListener('message', ({ data: { id, job } }: MessageEvent<Request>) => {
  if (job) void start(id, job);
  else running.get(id)?.abort();
});
