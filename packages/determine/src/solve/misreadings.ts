// Radars differ in the sign of their Doppler and in whether it counts one leg or two, and files seldom say.
// On a short arc a wrong reading can fit well, with an orbit that escapes, falls or is only eccentric.

import { eccentricityVector } from '@iod/astro';
import { nearCircular } from '@iod/fit';
import { fitOrbit, FitProblem, rangeScan, type Fit } from '@iod/fit/internal';
import { SolveError } from '@iod/solvers';
import { isLasting, MISREADINGS, rareChiSquare, type Finding } from '@iod/solvers/internal';

const OBSERVATIONS = 8;
// An orbit rounder than this is what most objects have, so it raises no suspicion.
const ROUND = 0.05;
const PRIORS = [nearCircular(0.02)];
// What rounding an orbit that is round adds to χ².
const CHANCE = rareChiSquare(2);
// In sigmas. A reading that fits no better than this explains nothing.
const WORST_MISFIT = 30;
// In sigmas. An orbit that fits no better than this is not worth reporting beside another reading that fits.
const GROSS_MISFIT = 5;

/**
 * What to check, if the track has a round orbit only when its range rates are read another way.
 * @param given The problem before any measurement was set aside or any sigma changed.
 * @param isSound Whether the fit explains the rates, as finely as a radar measures them.
 */
export function misreadingFindings(fit: Fit, given: FitProblem, isSound: boolean): Finding[] {
  if (!given.measurements.some(({ kind }) => kind === 'rangeRate')) return [];
  if (isSound && isRound(fit)) return [];
  const problem = given.thinned(OBSERVATIONS).twoBody();
  if (problem.size < 6) return [];
  const roundCost = (fits: readonly (Fit | undefined)[]): number =>
    Math.min(...fits.map((each) => (each && isRound(each) ? each.cost : Infinity)));
  const own = fitOrbit(problem, fit, { tolerance: 0.05 })?.cost ?? Infinity;
  // Rates near zero, as those of a geostationary object, fit every reading.
  const asRead = roundCost([fitOrbit(problem, fit, { priors: PRIORS, tolerance: 0.05 })]);
  const varianceOf = (cost: number): number =>
    Math.max(given.hasProvisionalSigmas ? 0 : 1, cost / Math.max(1, problem.size - 6));
  if (isSound && asRead <= own + CHANCE * varianceOf(own)) return [];
  const [best] = MISREADINGS.map(([factor, advice]) => ({
    factor,
    advice,
    cost: roundCost([roundFit(reread(problem, factor))]),
  })).sort((a, b) => a.cost - b.cost);
  const variance = varianceOf(Math.min(own, best.cost));
  const isBetter = best.cost <= own + CHANCE * variance && best.cost + CHANCE * variance < asRead;
  if (!isBetter || variance > WORST_MISFIT ** 2) return [];
  return [
    {
      doubt: 1,
      warning: `A round orbit fits if the range rates are multiplied by ${best.factor}. ${best.advice}`,
    },
  ];
}

/** Throws `SolveError` if no orbit comes near the rates as they are read, and another reading explains them. */
export function refuseMisread(fit: Fit, given: FitProblem): void {
  if (fit.cost <= GROSS_MISFIT ** 2 * Math.max(1, given.size - 6)) return;
  const [finding] = misreadingFindings(fit, given, false);
  if (finding) throw new SolveError('no-solution', `No orbit fits the track as it is. ${finding.warning}`);
}

/** From the best of the circular starts alone: a full search is slow on the readings that no orbit fits. */
function roundFit(problem: FitProblem): Fit | undefined {
  const [start] = rangeScan(problem.thinned(3)).sort((a, b) => a.chiSquare - b.chiSquare);
  return start && fitOrbit(problem, start, { priors: PRIORS, tolerance: 0.05, maxIterations: 15 });
}

function isRound({ state }: Fit): boolean {
  return isLasting(state) && Math.hypot(...eccentricityVector(state)) < ROUND;
}

function reread({ parts }: FitProblem, factor: number): FitProblem {
  const measurements = parts.measurements.map((measurement) =>
    measurement.kind === 'rangeRate'
      ? // The stated sigma may be of either reading.
        {
          ...measurement,
          observed: measurement.observed * factor,
          sigma: measurement.sigma * Math.max(1, Math.abs(factor)),
        }
      : measurement,
  );
  return new FitProblem({ ...parts, measurements });
}
