import type { Files, Run } from '../paper.js';
import type { Coverage, CoverageTask, Trial } from './coverage.js';
import {
  densityFigure,
  projectionFigure,
  regionFigure,
  reweightingFigure,
  scatterFigure,
  screeningFigure,
  valleyFigure,
} from './figures.js';
import { figureFile, page, PAGE_FILE } from './page.js';
import { REGIMES } from './printed.js';
import type { Batch, Errors, Estimator, ScatterTask } from './scatter.js';
import { PAPER_RUNS, type Study, type StudyTask } from './study.js';

const QUICK_RUNS = 100;
/** For each of the slower studies, how many runs of Table 2 there are to one of its own. */
const RARITY = { coordinateLaplace: 8, posterior: 5, paper: { HEO: 20, LEO: 20, GEO: 10 } };
const BATCH = { scatter: 50, coverage: 5 };

/** Figures 1 to 11 and Tables 2 and 4 to 7 of Tao et al., and the coverage of their intervals. */
export async function redoTao(run: Run): Promise<Files> {
  const count = run.isQuick ? QUICK_RUNS : PAPER_RUNS;
  const runs = run.cases ?? count;
  const tasks = REGIMES.map((regime): StudyTask => ({ regime, count, seed: run.seed }));
  const studies = await run.map<StudyTask, Study>(new URL('study.js', import.meta.url), tasks);
  const errors = await errorsOf(run, runs);
  const coverage = await coverageOf(run, runs, studies);
  const [heo, leo, geo] = studies;
  const figures = {
    1: scatterFigure(errors),
    2: valleyFigure(heo),
    3: regionFigure('3', leo),
    4: regionFigure('4', geo),
    '5a': projectionFigure('5(a)', heo),
    '5b': projectionFigure('5(b)', leo),
    '5c': projectionFigure('5(c)', geo),
    6: screeningFigure('6', heo),
    7: screeningFigure('7', leo),
    8: reweightingFigure(geo),
    9: densityFigure('9', heo, true),
    10: densityFigure('10', leo, true),
    '11a': densityFigure('11(a)', geo, false),
    '11b': densityFigure('11(b)', geo, true),
  };
  return {
    [PAGE_FILE]: page({ runs, errors, studies, coverage }, run),
    ...Object.fromEntries(Object.entries(figures).map(([number, svg]) => [figureFile(number), svg])),
  };
}

function batchesOf(total: number, size: number, seed: number): Batch[] {
  return Array.from({ length: Math.ceil(total / size) }, (_, n) => ({
    first: n * size,
    count: Math.min(size, Math.ceil(total) - n * size),
    seed,
  }));
}

async function errorsOf(run: Run, runs: number): Promise<Errors> {
  const totals = { leastSquares: runs, laplace: runs, coordinateLaplace: runs / RARITY.coordinateLaplace };
  const tasks = (Object.keys(totals) as Estimator[]).flatMap((estimator) =>
    batchesOf(totals[estimator], BATCH.scatter, run.seed).map((batch): ScatterTask => ({
      estimator,
      ...batch,
    })),
  );
  const parts = await run.map<ScatterTask, number[][]>(new URL('scatter.js', import.meta.url), tasks);
  const of = (estimator: Estimator): number[][] =>
    parts.filter((_, n) => tasks[n].estimator === estimator).flat();
  return {
    leastSquares: of('leastSquares'),
    laplace: of('laplace'),
    coordinateLaplace: of('coordinateLaplace'),
  };
}

async function coverageOf(run: Run, runs: number, studies: readonly Study[]): Promise<Coverage> {
  const batches = (rarity: number): Batch[] => batchesOf(runs / rarity, BATCH.coverage, run.seed);
  const tasks = studies.flatMap(({ regime, candidates: { spacing } }): CoverageTask[] => [
    ...batches(RARITY.posterior).map((batch) => ({ regime, ...batch })),
    ...batches(RARITY.paper[regime]).map((batch) => ({ regime, spacing, ...batch })),
  ]);
  const parts = await run.map<CoverageTask, Trial[]>(new URL('coverage.js', import.meta.url), tasks);
  const entries = REGIMES.map((regime) => {
    const of = (hasGrid: boolean): Trial[] =>
      parts.filter((_, n) => tasks[n].regime === regime && 'spacing' in tasks[n] === hasGrid).flat();
    return [regime, { posterior: of(false), paper: of(true) }];
  });
  return Object.fromEntries(entries) as Coverage;
}
