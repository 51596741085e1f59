import type { Piscina } from 'piscina';
import type { Answer } from '../io/results.js';
import { inOrder } from './in-order.js';

/** The workers of a run. */
export interface Crew<Task> {
  /** The module whose default export answers a task. */
  readonly module: URL;
  readonly workerData: unknown;
  readonly jobs: number;
  /** How long the first worker is left to work alone. Default 0. */
  readonly aloneMs?: number;
  /** The answer for a task whose worker died. */
  readonly lost: (task: Task, reason: string) => Answer;
}

/** Twice the default. Solving makes much short-lived garbage, and with every core busy collecting it is not free. */
const YOUNG_HEAP_MB = 96;
/** Enough tasks in hand that no worker waits for the reader. */
const TASKS_PER_WORKER = 4;
/** Characters of finished results that may wait behind a slow track while the other workers go on. */
const HELD_TEXT = 16 * 2 ** 20;
/** What an answer weighs beside its text, in characters. */
const ANSWER_SIZE = 1000;

/** Each task's answer, in the order of the tasks. A worker has one task at a time, so its death costs only that. */
export async function* inWorkers<Task>(tasks: AsyncIterator<Task>, crew: Crew<Task>): AsyncGenerator<Answer> {
  const { Piscina: Pool } = await import('piscina');
  // Each worker is a pool of its own, and the queue is ours: piscina strands its queue when its last worker dies.
  const lanes: (Piscina<Task, Answer> | undefined)[] = Array.from({ length: crew.jobs });
  const free = [0];
  const waiting: ((lane: number) => void)[] = [];
  let isOver = false;

  function hire(lane: number): Piscina<Task, Answer> {
    const pool = new Pool<Task, Answer>({
      filename: crew.module.href,
      minThreads: 1,
      maxThreads: 1,
      recordTiming: false,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
      workerData: crew.workerData,
    });
    // A worker that dies between tracks costs none.
    pool.on('error', () => undefined);
    pool.once('workerDestroy', () => {
      lanes[lane] = undefined;
      queueMicrotask(() => void pool.destroy());
    });
    return pool;
  }

  async function run(task: Task): Promise<Answer> {
    const lane = free.pop() ?? (await new Promise<number>((take) => waiting.push(take)));
    try {
      if (isOver) throw new Error('the run has ended');
      return await (lanes[lane] ??= hire(lane)).run(task);
    } catch (error) {
      return crew.lost(task, `the worker that had it stopped (${error})`);
    } finally {
      release(lane);
    }
  }

  function release(lane: number): void {
    const next = waiting.shift();
    if (next) next(lane);
    else free.push(lane);
  }

  const joining = setTimeout(() => [...lanes.keys()].slice(1).forEach(release), crew.aloneMs);

  try {
    yield* inOrder(tasks, run, {
      running: crew.jobs * TASKS_PER_WORKER,
      held: HELD_TEXT,
      sizeOf: ({ text, report }) =>
        ANSWER_SIZE + text.length + (report && 'text' in report ? report.text.length : 0),
    });
  } finally {
    // A task that is still waiting or being read must not hire a worker that nobody will stop.
    isOver = true;
    clearTimeout(joining);
    await Promise.all(lanes.map((pool) => pool?.destroy()));
  }
}
