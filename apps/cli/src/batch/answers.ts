import os from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Answer } from '../io/results.js';
import { inWorkers } from './pool.js';
import type { WorkerCommand } from './worker.js';

/** How a command answers its tasks, in this thread or in workers. The tasks and `setup` are plain data. */
export interface Work<Task, Setup> {
  readonly command: WorkerCommand;
  readonly setup: Setup;
  /** What the workers of `command` call too. The function that it gives never throws. */
  readonly create: (setup: Setup) => Promise<(task: Task) => Answer>;
  /** The answer for a task whose worker died. */
  readonly lost: (task: Task, reason: string) => Answer;
  /** The value of `--jobs`. */
  readonly jobs?: number;
  /** Each worker must load and warm up anew, so unless `jobs` asks for them they start only for this many tasks. */
  readonly tasksWorthWorkers: number;
}

/** Fewer tasks go to workers too, once those after the first have taken this long. */
const MS_WORTH_WORKERS = 2000;
/** Each worker takes over 100 MB. */
const MOST_UNASKED_JOBS = 16;

async function* joined<Task>(first: Task[], rest: AsyncGenerator<Task>): AsyncGenerator<Task> {
  while (first.length > 0) yield* first.splice(0, 1);
  yield* rest;
}

/** Each task's answer, in the order of the tasks. */
export async function* answersTo<Task, Setup>(
  tasks: AsyncGenerator<Task>,
  { command, setup, create, lost, jobs: asked, tasksWorthWorkers }: Work<Task, Setup>,
): AsyncGenerator<Answer> {
  const jobs = asked ?? Math.min(os.availableParallelism(), MOST_UNASKED_JOBS);
  const enough = jobs === 1 ? 1 : asked ? 2 : tasksWorthWorkers;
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
    const answer = await create(setup);
    let since: number | undefined;
    do {
      const next = await all.next();
      if (next.done) return;
      yield answer(next.value);
      since ??= performance.now();
      // Lets an interrupt through.
      await setImmediate();
    } while (first.length < 2 || performance.now() - since < MS_WORTH_WORKERS);
  }
  const module = new URL('worker.js', import.meta.url);
  yield* inWorkers(all, { module, workerData: { command, setup }, jobs, lost });
}
