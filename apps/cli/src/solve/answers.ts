import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { explain } from '../exit.js';
import type { Answer } from '../io/results.js';
import { createSolver, failure, type Setup } from './solve-task.js';
import type { Task } from './task.js';

/** Unless `--jobs` asks for them, workers start only for this many tracks: each must load and warm up anew. */
const TRACKS_WORTH_WORKERS = 32;
/** Tasks in hand for each worker, so that a slow track does not idle the others. */
const LOOKAHEAD = 8;

async function* inMainThread(
  tasks: Iterable<Task> | AsyncIterable<Task>,
  setup: Setup,
): AsyncGenerator<Answer> {
  const solve = await createSolver(setup);
  for await (const task of tasks) {
    yield await solve(task);
    // Lets an interrupt through.
    await setImmediate();
  }
}

async function* inWorkers(tasks: AsyncIterable<Task>, setup: Setup, jobs: number): AsyncGenerator<Answer> {
  const { Piscina } = await import('piscina');
  const filename = new URL('worker.js', import.meta.url).href;
  const pool = new Piscina<Task, Answer>({
    filename,
    minThreads: 0,
    maxThreads: jobs,
    idleTimeout: Infinity,
    workerData: setup,
  });
  // A worker that dies between tracks costs none, and is replaced.
  pool.on('error', () => undefined);
  const pending: Promise<Answer>[] = [];
  try {
    for await (const task of tasks) {
      pending.push(pool.run(task).catch((error) => failure(task, explain(error), setup)));
      if (pending.length >= jobs * LOOKAHEAD) yield* pending.splice(0, 1);
    }
    yield* pending;
  } finally {
    await pool.destroy();
  }
}

/** Each task's answer, in the order of the tasks. */
export async function* answersTo(tasks: AsyncGenerator<Task>, setup: Setup): AsyncGenerator<Answer> {
  const { jobs: asked } = setup.flags;
  const jobs = asked ?? availableParallelism();
  if (jobs === 1) return yield* inMainThread(tasks, setup);

  const first: Task[] = [];
  while (first.length < (asked ? 2 : TRACKS_WORTH_WORKERS)) {
    const next = await tasks.next();
    if (next.done) return yield* inMainThread(first, setup);
    first.push(next.value);
  }
  async function* all(): AsyncGenerator<Task> {
    yield* first;
    yield* tasks;
  }
  yield* inWorkers(all(), setup, jobs);
}
