import { onBeforeUnmount, shallowReactive } from 'vue';
import type { Answer, Job, Reply } from '../messages.js';

/** A slider that is still moving starts no work, ms. */
const SETTLING_TIME = 200;

/** Runs one job at a time in a worker. Its fields are reactive. */
export interface Runner {
  /** What is being done, while a job runs. */
  stage?: string;
  /** Kept while the next job runs, so that the page does not jump. */
  answer?: Answer;
  error?: string;
  isCancelled: boolean;
  /** The ids of the tracks in the last file that was read. */
  tracks: readonly string[];
  /** Drops any job that is waiting or running, and starts this one. */
  run(job: Job): void;
  cancel(): void;
}

export function useRunner(): Runner {
  let worker: Worker | undefined;
  let isWorking = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function dropWorker(): void {
    if (worker) worker.onmessage = null;
    worker?.terminate();
    worker = undefined;
    isWorking = false;
  }

  // Solving is synchronous, so only ending the worker stops it. An idle one is kept: its code is warm.
  function stop(): void {
    clearTimeout(timer);
    if (isWorking) dropWorker();
  }

  function finish(outcome: Partial<Runner>): void {
    isWorking = false;
    Object.assign(runner, { stage: undefined, answer: undefined, error: undefined }, outcome);
  }

  function receive(reply: Reply): void {
    if (reply.kind === 'stage') runner.stage = reply.stage;
    else if (reply.kind === 'tracks') runner.tracks = reply.ids;
    else finish(reply.kind === 'answer' ? { answer: reply.answer } : { error: reply.message });
  }

  function start(job: Job): void {
    worker ??= new Worker(new URL('../worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => receive(data);
    worker.onerror = ({ message }) => {
      dropWorker();
      finish({ error: `The worker stopped: ${message ?? 'it could not be loaded. Reload the page'}` });
    };
    isWorking = true;
    worker.postMessage(job);
  }

  const runner: Runner = shallowReactive<Runner>({
    isCancelled: false,
    tracks: [],
    run(job) {
      stop();
      Object.assign(runner, { stage: 'Starting', error: undefined, isCancelled: false });
      timer = setTimeout(() => start(job), SETTLING_TIME);
    },
    cancel() {
      stop();
      finish({ isCancelled: true });
    },
  });
  onBeforeUnmount(() => {
    stop();
    dropWorker();
  });
  return runner;
}
