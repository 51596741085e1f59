import type { Files, Run } from '../paper.js';
import { figure1, figure2, table1Figure } from './figures.js';
import { FILES, page } from './page.js';
import { choosePasses } from './passes.js';
import type { Task, Trial } from './trial.js';

const PASSES = { full: 2000, quick: 60 };

/** Tables 1 to 4 and Figures 1 and 2 of Losacco et al. (2022). */
export async function redoLosacco(run: Run): Promise<Files> {
  const start = performance.now();
  const tasks = choosePasses(run.cases ?? (run.isQuick ? PASSES.quick : PASSES.full), run.seed);
  const trials = await run.map<Task, Trial>(new URL('trial.js', import.meta.url), tasks);
  return {
    [FILES.page]: page(trials, run, (performance.now() - start) / 1000),
    [FILES.figure1]: figure1(trials),
    [FILES.figure2]: figure2(trials),
    [FILES.table1]: table1Figure(trials),
  };
}
