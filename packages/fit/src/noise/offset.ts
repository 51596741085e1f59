// An orbit absorbs most of a constant error in range. The rest is too slight to show as a trend, and passes for noise.

import { rareChiSquare } from '@iod/solvers/internal';
import { fitOrbit, type Fit } from '../estimate/fit-orbit.js';
import { FitProblem } from '../problem/problem.js';
import { leftoversOf, scatterOf, type NoiseGroup } from './groups.js';

// In the group's sigmas: so large a bias is as good as free.
const FREE_BIAS = 1e3;
const LEAST_FREEDOM = 3;

/** The constant error of a group of ranges or rates, in its unit, if that explains their residuals beyond chance. */
export function offsetOf(group: NoiseGroup, fit: Fit): number | undefined {
  if (group.kind === 'angle') return undefined;
  const { measurements, parts } = fit.problem;
  const rows = group.rows.filter((row) => measurements[row].sigma < Infinity);
  const column = measurements.map(() => 0);
  for (const row of rows) column[row] = FREE_BIAS * measurements[rows[0]].sigma;
  const problem = new FitProblem({ ...parts, shared: [...parts.shared, column] });
  const freed = fitOrbit(problem, fit, { priors: fit.priors, tolerance: 0.05, maxIterations: 10 });
  if (!freed) return undefined;
  const [before, after] = [fit, freed].map((each) => scatterOf(group, leftoversOf(each)));
  const surprise = after.freedom * Math.log(before.chiSquare / after.chiSquare);
  if (!(after.freedom >= LEAST_FREEDOM && surprise > rareChiSquare(1))) return undefined;
  const offsets = problem.offsets(freed);
  return rows.reduce((sum, row) => sum + offsets[row], 0) / rows.length;
}
