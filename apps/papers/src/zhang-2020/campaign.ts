import type { Files, Run } from '../paper.js';
import { SETTINGS, type Task as CoverageTask, type Trial } from './coverage.js';
import { figure10, figure5, figure6, figure8, figure9 } from './geometry-figures.js';
import type { Errors, Task } from './monte-carlo.js';
import { figureFile, page, PAGE_FILE } from './page.js';
import { passFigures } from './pass-figures.js';
import { EARTHS, visibleTimes } from './pass.js';
import { SCENARIOS } from './printed.js';

const RUNS = { full: 100_000, quick: 2000 };
// An odd number, so that one is at the top.
const TIMES = 11;
// A set costs about as much as some thousands of float solutions.
const RUNS_PER_TRIAL = 1000;

/** Figures 5, 6 and 8 to 18 of Zhang et al. (2020), and the coverage of the set. */
export async function redoZhang(run: Run): Promise<Files> {
  const runs = run.cases ?? (run.isQuick ? RUNS.quick : RUNS.full);
  const points = SCENARIOS.flatMap((scenario, index) =>
    EARTHS.flatMap((earth) =>
      visibleTimes(scenario, earth, TIMES)
        .with((TIMES - 1) / 2, 0)
        .map((seconds) => ({ scenario: index, earth, seconds, runs })),
    ),
  );
  const errors = await run.map<Task, Errors>(
    new URL('monte-carlo.js', import.meta.url),
    points.map((point, n) => ({ ...point, seed: run.seed * points.length + n })),
  );
  const count = Math.ceil(runs / RUNS_PER_TRIAL);
  const trials = await run.map<CoverageTask, Trial>(
    new URL('coverage.js', import.meta.url),
    SETTINGS.flatMap((_, setting) =>
      Array.from({ length: count }, (__, n) => ({ setting, seed: run.seed * count + n })),
    ),
  );
  const figures = [
    ...Object.entries({ 5: figure5(), 6: figure6(), 8: figure8(), 9: figure9(), 10: figure10() }),
    ...SCENARIOS.flatMap((scenario, index) =>
      passFigures(
        scenario,
        errors.filter((point) => point.scenario === index),
      ).map((svg, n) => [scenario.firstFigure + n, svg] as const),
    ),
  ];
  return {
    [PAGE_FILE]: page(errors, trials, run.command),
    ...Object.fromEntries(figures.map(([figure, svg]) => [figureFile(Number(figure)), svg])),
  };
}
