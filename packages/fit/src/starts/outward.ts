import { inverseSemiMajorAxis } from '@iod/astro';
import { inner, isLasting, SHORTEST_PERIOD, times, varied } from '@iod/solvers/internal';
import { distinctFits, fitCovariance, fitOrbit, type Fit } from '../estimate/fit-orbit.js';
import { nearCircular, type Prior } from '../priors/priors.js';
import { radianTime } from '../problem/long-arc-errors.js';
import { passesOf } from '../problem/passes.js';
import type { FitProblem } from '../problem/problem.js';
import { firstFits } from './first-fits.js';
import { directedSightings } from './laplace.js';

const MAX_SEEDS = 3;
// A short pass leaves the period vague, and most orbits are round, so it is also tried with this prior.
const ROUND = 0.02;
const STEP = { tolerance: 0.05, maxIterations: 12 };
const KEPT_OBSERVATIONS = 6;
// Residuals this many times those of the first pass, or the sigmas, show a miscounted revolution.
const LOST_RATIO = 100;
const FAIR_RATIO = 10;
// rad. A prediction of the next pass that is vaguer than this does not even count the revolutions.
const VAGUE_PHASE = 1.5;
// A high orbit may be seen now and then within half a revolution of up to this time, s.
const SPARSE_SPAN = 8 * SHORTEST_PERIOD;

/** The minima of a whole track, with no first guess. Several passes are fitted outward from the fullest. */
export function searchFits(problem: FitProblem, priors: readonly Prior[]): Fit[] {
  const passes = passesOf(problem);
  if (passes.length === 1) return firstFits(problem, priors);
  // The sigmas may be provisional, and the forces omitted are not yet allowed for.
  const isGood = (fit?: Fit): boolean =>
    fit !== undefined && fit.converged && fit.cost <= FAIR_RATIO ** 2 * problem.size;
  let fits: Fit[] = [];
  const seeds = passes
    .filter((pass) => pass.size >= 6 && directedSightings(pass).length >= 2)
    .sort((a, b) => b.span * Math.sqrt(b.size) - a.span * Math.sqrt(a.size));
  for (const seed of seeds.slice(0, MAX_SEEDS))
    for (const guess of [priors, [...priors, nearCircular(ROUND)]]) {
      if (isGood(fits[0])) return fits;
      const found = firstFits(seed, guess).map((start) => outward(problem, passes, start, priors));
      // Two ways to the same minimum confirm it, however poor the sigmas.
      const known = fits[0];
      fits = distinctFits([...fits, ...found]);
      if (known && found.some((fit) => fit && distinctFits([known, fit]).length === 1)) return fits;
    }
  return isGood(fits[0]) || problem.span > SPARSE_SPAN
    ? fits
    : distinctFits([...fits, ...firstFits(problem, priors)]);
}

/** Each step takes in the next pass, and all that are within twice the time covered so far. */
function outward(
  problem: FitProblem,
  passes: readonly FitProblem[],
  seed: Fit,
  priors: readonly Prior[],
): Fit | undefined {
  const distanceOf = ({ middle }: FitProblem): number => Math.abs(middle - seed.seconds);
  const misfit = ({ chiSquare, problem: part }: Fit): number => Math.sqrt(chiSquare / part.size);
  let fit: Fit | undefined = seed;
  let reach = 0;
  for (const distance of passes
    .map(distanceOf)
    .sort((a, b) => a - b)
    .slice(1)) {
    if (distance <= reach) continue;
    if (phaseSigma(fit, distance) > VAGUE_PHASE) return undefined;
    reach = 2 * distance;
    const near = passes.filter((pass) => distanceOf(pass) <= reach);
    const kept = new Set(
      near.flatMap((pass) => pass.thinned(KEPT_OBSERVATIONS).measurements.map(({ index }) => index)),
    );
    fit = fitOrbit(
      problem.only(({ index }) => kept.has(index)),
      fit,
      { ...STEP, priors },
    );
    if (!fit || misfit(fit) > LOST_RATIO * Math.max(1, misfit(seed))) return undefined;
  }
  return fitOrbit(problem, fit, { priors, maxIterations: 2 * STEP.maxIterations });
}

/** The sigma of the mean anomaly `seconds` from a fit, rad. Infinite for an orbit that escapes or falls. */
function phaseSigma(fit: Fit, seconds: number): number {
  if (!isLasting(fit.state)) return Infinity;
  const inverse = inverseSemiMajorAxis(varied(fit.state));
  const slopes = inverse.gradient();
  const sigma = Math.sqrt(Math.max(0, inner(slopes, times(fitCovariance(fit), slopes))));
  return (1.5 * (sigma / inverse.value) * seconds) / radianTime(fit.state);
}
