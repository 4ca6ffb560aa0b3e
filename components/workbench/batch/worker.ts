import type { Job } from './jobs.ts';
import { runJob } from './run-job.ts';

addEventListener('message', ({ data }: MessageEvent<Job>) => void runJob(data, (message) => postMessage(message)));
