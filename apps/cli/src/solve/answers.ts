import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Answer } from '../io/results.js';
import { inWorkers } from './pool.js';
import type { Setup } from './setup.js';
import { createSolver, failure } from './solve-task.js';
import type { Task } from './task.js';

/** Each worker must load and warm up anew, so unless `--jobs` asks for them they start only for this many tracks, */
const TRACKS_WORTH_WORKERS = 32;
/** or once the tracks after the first have taken this long. */
const MS_WORTH_WORKERS = 2000;
/** Each worker takes over 100 MB. */
const MOST_UNASKED_JOBS = 16;

async function* joined(first: Task[], rest: AsyncGenerator<Task>): AsyncGenerator<Task> {
  while (first.length > 0) yield* first.splice(0, 1);
  yield* rest;
}

/** Each task's answer, in the order of the tasks. */
export async function* answersTo(tasks: AsyncGenerator<Task>, setup: Setup): AsyncGenerator<Answer> {
  const asked = setup.flags.jobs;
  const jobs = asked ?? Math.min(availableParallelism(), MOST_UNASKED_JOBS);
  const enough = jobs === 1 ? 1 : asked ? 2 : TRACKS_WORTH_WORKERS;
  const first: Task[] = [];
  while (first.length < enough) {
    const next = await tasks.next();
    if (next.done) break;
    first.push(next.value);
  }
  if (first.length === 0) return;

  const staysHere = jobs === 1 || first.length < enough;
  const all = joined(first, tasks);
  if (staysHere) {
    const solve = await createSolver(setup);
    let since: number | undefined;
    do {
      const next = await all.next();
      if (next.done) return;
      yield solve(next.value);
      since ??= performance.now();
      // Lets an interrupt through.
      await setImmediate();
    } while (first.length < 2 || performance.now() - since < MS_WORTH_WORKERS);
  }
  yield* inWorkers(all, {
    module: new URL('worker.js', import.meta.url),
    workerData: setup,
    jobs,
    lost: (task, reason) => failure(task, reason, setup),
  });
}
