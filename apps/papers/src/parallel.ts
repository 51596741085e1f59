import { Piscina } from 'piscina';
import { startProgress } from './progress.js';

/** The results of a module's default export on each task, in order, with a progress bar on standard error. */
export async function mapInThreads<Task, Result>(
  module: URL,
  tasks: readonly Task[],
  { label, jobs }: { label: string; jobs: number },
): Promise<Result[]> {
  const pool = new Piscina({ filename: module.href, minThreads: jobs, maxThreads: jobs });
  const advance = startProgress(label, tasks.length);
  const runTask = async (task: Task): Promise<Result> => {
    const result = await pool.run(task);
    advance();
    return result;
  };
  try {
    return await Promise.all(tasks.map(runTask));
  } finally {
    await pool.destroy();
  }
}
