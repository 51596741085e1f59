import { availableParallelism } from 'node:os';
import { isInterruptCaught } from '../io/interrupt.js';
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
  /** Each worker must load and warm up anew, so unless `jobs` asks for more, fewer tasks than this start only one. */
  readonly tasksWorthWorkers: number;
}

/** The others join that one if it has not finished by then. */
const MS_WORTH_WORKERS = 2000;
/** Each worker takes over 100 MB. */
const MOST_UNASKED_JOBS = 16;
/** The workers' module exists only in the built program. */
const IS_SOURCE = import.meta.url.endsWith('.ts');

async function* joined<Task>(first: Task[], rest: AsyncGenerator<Task>): AsyncGenerator<Task> {
  while (first.length > 0) yield* first.splice(0, 1);
  yield* rest;
}

/** Each task's answer, in the order of the tasks. */
export async function* answersTo<Task, Setup>(
  tasks: AsyncGenerator<Task>,
  { command, setup, create, lost, jobs: asked, tasksWorthWorkers }: Work<Task, Setup>,
): AsyncGenerator<Answer> {
  const jobs = asked ?? Math.min(availableParallelism(), MOST_UNASKED_JOBS);
  const enough = jobs === 1 ? 1 : asked ? 2 : tasksWorthWorkers;
  const first: Task[] = [];
  while (first.length < enough) {
    const next = await tasks.next();
    if (next.done) break;
    first.push(next.value);
  }
  if (first.length === 0) return;

  const all = joined(first, tasks);
  const isFew = first.length < enough;
  // A worker is dear for one track. But once there is output to keep whole, this thread must stay free for interrupts.
  const isLone = first.length === 1;
  const staysHere = (): boolean => IS_SOURCE || (isLone && !isInterruptCaught());
  let answer: ((task: Task) => Answer) | undefined;
  while (staysHere()) {
    const next = await all.next();
    if (next.done) return;
    answer ??= await create(setup);
    yield answer(next.value);
  }
  const next = await all.next();
  if (next.done) return;
  yield* inWorkers(joined([next.value], all), {
    module: new URL('worker.js', import.meta.url),
    workerData: { command, setup },
    jobs,
    aloneMs: isFew ? MS_WORTH_WORKERS : 0,
    lost,
  });
}
