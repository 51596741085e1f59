// Table 2 and Figure 1: the scatter of two estimators over noisy copies of one track.

import { DEGREE, type Noise, type Track } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { cramerRaoBound } from '@iod/fit';
import { firstFits, FitProblem, iterateLaplace, type TimedState } from '@iod/fit/internal';
import { addNoise } from '@iod/simulate';
import { mean } from '../statistics.js';
import {
  ELEMENT_UNITS,
  elementsOf,
  exactTrack,
  noiseOf,
  optionsOf,
  stateOf,
  TABLE_2_ARC,
  type Arc,
} from './cases.js';
import { TABLE_1_ELEMENTS } from './printed.js';

/** `coordinateLaplace` is the improved Laplace method with RA noise that is not divided by cos δ. */
export type Estimator = 'leastSquares' | 'laplace' | 'coordinateLaplace';

/** Some of the noisy copies of a track. A copy's noise depends only on the seed and its number. */
export interface Batch {
  readonly first: number;
  readonly count: number;
  readonly seed: number;
}

export interface ScatterTask extends Batch {
  readonly estimator: Estimator;
}

/** For each estimator, the errors of the elements (km and degrees) in each run that converged. */
export type Errors = Readonly<Record<Estimator, readonly number[][]>>;

const TRUTH = stateOf(TABLE_1_ELEMENTS);

/** The Cramér-Rao sigmas of Table 1's elements on an arc, km and degrees. */
export function boundOn(arc: Arc): number[] {
  const { sigma: sigmas } = cramerRaoBound(exactTrack(arc, TRUTH), TRUTH, {
    ...optionsOf(arc),
    coordinates: 'keplerian',
  });
  return sigmas.map((sigma, n) => sigma / ELEMENT_UNITS[n]);
}

export function noisyCopies(exact: Track, noise: Noise, { first, count, seed }: Batch): Track[] {
  return Array.from({ length: count }, (_, n) =>
    addNoise({ ...exact, id: `${exact.id} ${first + n}` }, noise, seed),
  );
}

export default function scatter(task: ScatterTask): number[][] {
  const raMeasure = task.estimator === 'coordinateLaplace' ? 'coordinate' : 'sky';
  const noise = { ...noiseOf(TABLE_2_ARC), raMeasure } as const;
  return noisyCopies(exactTrack(TABLE_2_ARC, TRUTH), noise, task).flatMap((track) => {
    const problem = FitProblem.of(track, optionsOf(TABLE_2_ARC));
    const orbit = task.estimator === 'leastSquares' ? firstFits(problem).at(0) : iterateLaplace(problem);
    return orbit?.converged ? [errorsOf(problem, orbit)] : [];
  });
}

function errorsOf(problem: FitProblem, orbit: TimedState): number[] {
  return elementsOf(problem.stateAt(orbit)).map((value, n) => {
    const error = value - TABLE_1_ELEMENTS[n];
    return n < 2 ? error : wrapAngle(error * DEGREE) / DEGREE;
  });
}

/** Of each element's error. Undefined with fewer than two runs. */
export function spreadOf(runs: readonly number[][]): Record<'bias' | 'sigma' | 'rms', number[]> | undefined {
  if (runs.length < 2) return undefined;
  const meanOf = (valueOf: (error: number, k: number) => number): number[] =>
    runs[0].map((_, k) => mean(runs.map((errors) => valueOf(errors[k], k))) as number);
  const bias = meanOf((error) => error);
  const variance = meanOf((error, k) => ((error - bias[k]) ** 2 * runs.length) / (runs.length - 1));
  return { bias, sigma: variance.map(Math.sqrt), rms: meanOf((error) => error ** 2).map(Math.sqrt) };
}
