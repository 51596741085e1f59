import { runJob } from './jobs/run-job.js';
import type { Job } from './messages.js';

self.onmessage = async ({ data }: MessageEvent<Job>) => {
  self.postMessage(await runJob(data, (update) => self.postMessage(update)));
};
