// The paper prints no observations. This builds a noisy track whose least-squares orbit is the printed one.

import { stateFromArray, stateToArray, toKeplerian, type State, type Track } from '@iod/astro';
import type { Scalar } from '@iod/da';
import type { Prior } from '@iod/fit';
import { fitOrbit, FitProblem, type Linearisation } from '@iod/fit/internal';
import { levenbergMarquardt } from '@iod/fit/internal';
import { addNoise } from '@iod/simulate';
import { SolveError } from '@iod/solvers';
import { sumOfSquares, unitsOf, varied } from '@iod/solvers/internal';
import { ARCS, ELEMENT_UNITS, exactTrack, noiseOf, optionsOf, stateOf } from './cases.js';
import { PRINTED, type PrintedOrbit, type Regime } from './printed.js';

/** The last printed place of each component of a state, and of each element. */
const STATE_PLACE = 1e-3;
const ELEMENT_PLACES = [1e-3, 1e-4, 1e-3, 1e-3, 1e-3, 1e-3];
const PATIENTLY = { maxIterations: 500 };

/** What the printed digits say of an orbit: each number is off by its rounding error. */
function digitsOf({ state, elements }: Partial<PrintedOrbit>): Prior {
  const misses = <T extends Scalar<T>>(values: T[], printed: readonly number[], places: number[]): T[] =>
    values.map((value, n) => value.sub(printed[n]).div(places[n] / Math.sqrt(12)));
  return {
    name: 'the printed digits',
    residuals(orbit) {
      const cartesian = state ? misses(stateToArray(orbit), state, new Array(6).fill(STATE_PLACE)) : [];
      if (!elements) return cartesian;
      const { a, e, i, raan, argp, nu } = toKeplerian(orbit);
      const values = [a, e, i, raan, argp, nu].map((value, n) => value.div(ELEMENT_UNITS[n]));
      return [...cartesian, ...misses(values, elements, ELEMENT_PLACES)];
    },
  };
}

function requireConverged<T extends { converged: boolean }>(result: T | undefined, what: string): T {
  if (!result?.converged) throw new SolveError('no-solution', `No orbit has the printed digits of ${what}`);
  return result;
}

/** The orbit that rounds to both printed forms of the truth. Either alone is off by many times the noise. */
export function unroundedTruth(regime: Regime): State {
  const { truth } = PRINTED[regime];
  const linearise = (unknowns: readonly number[]): Linearisation => {
    const misses = digitsOf(truth).residuals(varied(stateFromArray(unknowns)));
    const slopes = misses.map((miss) => miss.gradient());
    return {
      residuals: misses.map(({ value }) => -value),
      columns: unknowns.map((_, k) => slopes.map((row) => row[k])),
    };
  };
  const start = stateOf(truth.elements);
  const descent = levenbergMarquardt(linearise, stateToArray(start), unitsOf(start), PATIENTLY);
  return stateFromArray(requireConverged(descent, `the ${regime} truth`).unknowns);
}

/** Of the orbits that round to the printed least-squares one, that which needs the least noise on the true track. */
function unroundedFit(regime: Regime, truth: State): State {
  const { state, elements } = PRINTED[regime].leastSquares;
  // Table 7's LEO row is not Table 5's orbit.
  const digits = digitsOf(regime === 'LEO' ? { state } : { state, elements });
  const problem = FitProblem.of(exactTrack(ARCS[regime], truth), optionsOf(ARCS[regime]));
  const fit = fitOrbit(
    problem,
    { state: stateFromArray(state), seconds: 0 },
    { ...PATIENTLY, priors: [digits] },
  );
  return requireConverged(fit, `the ${regime} least-squares orbit`).state;
}

/** The part of the residuals that no change of orbit takes up, by modified Gram-Schmidt. */
function unexplained({ residuals, columns }: Linearisation): readonly number[] {
  if (columns.length === 0) return residuals;
  const [first, ...others] = columns;
  const reject = (vector: readonly number[]): number[] => {
    const share = vector.reduce((sum, x, n) => sum + x * first[n], 0) / sumOfSquares(first);
    return vector.map((x, n) => x - share * first[n]);
  };
  return unexplained({ residuals: reject(residuals), columns: others.map(reject) });
}

/** The angles of the printed least-squares orbit, plus seeded noise that leaves it the best fit, with the mean χ². */
export function rebuiltTrack(regime: Regime, seed: number): { track: Track; truth: State } {
  const [arc, truth] = [ARCS[regime], unroundedTruth(regime)];
  const state = unroundedFit(regime, truth);
  const exact = exactTrack(arc, state);
  const problem = FitProblem.of(addNoise(exact, noiseOf(arc), seed), optionsOf(arc));
  const noise = unexplained(problem.linearise({ state, seconds: 0 }));
  const scale = Math.sqrt((problem.size - 6) / sumOfSquares(noise));
  const observations = exact.observations.map((observation) => ({ ...observation }));
  problem.measurements.forEach(({ index, kind, sigma }, n) => {
    observations[index][kind] = (observations[index][kind] as number) + scale * noise[n] * sigma;
  });
  return { track: { id: regime, observations }, truth };
}
