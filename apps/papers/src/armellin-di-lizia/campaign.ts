import type { Files, Run } from '../paper.js';
import { figureFile, page, PAGE_FILE } from './page.js';
import { STUDIES, type Results, type StudyName, type Task } from './studies.js';

const SAMPLES = { full: 100_000, quick: 5000 };

/** Figures 1 to 9 and Tables 2 to 11 of Armellin and Di Lizia. */
export async function redoArmellinDiLizia(run: Run): Promise<Files> {
  const start = performance.now();
  const count = run.cases ?? (run.isQuick ? SAMPLES.quick : SAMPLES.full);
  const names = Object.keys(STUDIES) as StudyName[];
  const tasks = names.map((study): Task => ({ study, count, seed: run.seed }));
  const parts = await run.map(new URL('studies.js', import.meta.url), tasks);
  const results = Object.fromEntries(names.map((name, n) => [name, parts[n]])) as Results;
  const { polar, optical, radar, perturbed } = results;
  const figures = { 1: polar.figure, ...optical.figures, ...radar.figures, ...perturbed.figures };
  return {
    [PAGE_FILE]: page(results, run, { count, seconds: (performance.now() - start) / 1000 }),
    ...Object.fromEntries(Object.entries(figures).map(([number, svg]) => [figureFile(Number(number)), svg])),
  };
}
