import { stateFromArray, stateToArray } from '@iod/astro';
import type { Fit } from '@iod/fit/internal';
import type { WeightedOrbit } from '@iod/solvers';
import { inverseOf, decompose, matrixOf, seededNormals, times } from '@iod/solvers/internal';

/** The best scale of a random walk in six dimensions is 2.38 / √6 of the target's. */
const STEP = 2.38 / Math.sqrt(6);
const BURN_IN = 200;

/** A random-walk Metropolis chain under a flat prior, from a fit whose covariance shapes its steps. */
export function metropolis(fit: Fit, steps: number, seed: number): WeightedOrbit[] {
  const { problem, seconds } = fit;
  const { rightSingularVectors, diagonal } = decompose(matrixOf(fit.linearisation.columns).transpose());
  const shape = inverseOf(rightSingularVectors.mulRowVector(diagonal).transpose()).mul(STEP).to2DArray();
  const draw = seededNormals(seed);
  let [point, chiSquare]: [number[], number] = [stateToArray(fit.state), fit.chiSquare];
  const visits = [{ point, weight: 0 }];
  for (let n = -BURN_IN; n < steps; n++) {
    const from = point;
    const next = times(shape, draw()).map((x, k) => x + from[k]);
    const trial = problem.chiSquare({ state: stateFromArray(next), seconds });
    // The squared length of two normal variables is distributed as −2 ln of a uniform one.
    const [x, y] = draw();
    if (trial - chiSquare < x * x + y * y) {
      [point, chiSquare] = [next, trial];
      visits.push({ point, weight: 0 });
    }
    if (n >= 0) visits[visits.length - 1].weight++;
  }
  return visits.map(({ point, weight }) => ({
    state: problem.stateAt({ state: stateFromArray(point), seconds }),
    weight,
  }));
}
