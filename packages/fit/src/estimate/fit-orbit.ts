import { stateFromArray, stateToArray } from '@iod/astro';
import { SolveError } from '@iod/solvers';
import { inner, sumOfSquares, unitsOf, varied } from '@iod/solvers/internal';
import { priorResiduals, type Prior } from '../priors/priors.js';
import type { FitProblem, Linearisation, TimedState } from '../problem/problem.js';
import { combination, outerSum, sigmaAxes, type Factors } from './factors.js';
import { levenbergMarquardt, type DescentOptions } from './levenberg-marquardt.js';

/** How `fitOrbit` descends. */
export interface FitOrbitOptions extends DescentOptions {
  /** With any, the fit is the maximum a posteriori orbit. */
  readonly priors?: readonly Prior[];
}

/** A local minimum of a problem. Its state holds at the time of its start. */
export interface Fit extends TimedState {
  readonly problem: FitProblem;
  readonly priors: readonly Prior[];
  /** Of the measurements alone. */
  readonly chiSquare: number;
  /** That, plus −2 log of the priors: what was minimised. */
  readonly cost: number;
  /** At the state: the problem's rows, and then the priors'. */
  readonly linearisation: Linearisation;
  /** @hidden Of that linearisation. */
  readonly factors: Factors;
  readonly iterations: number;
  readonly converged: boolean;
}

// Minima nearer than this many sigmas are one.
const SAME_MINIMUM = 1;

/**
 * The weighted least-squares orbit downhill from a start, or undefined if the start cannot be followed over the track.
 * Throws `SolveError` if measurements and priors together are fewer than six.
 */
export function fitOrbit(
  problem: FitProblem,
  start: TimedState,
  options: FitOrbitOptions = {},
): Fit | undefined {
  const { priors = [] } = options;
  const { seconds } = start;
  const linearise = (unknowns: readonly number[]): Linearisation => {
    const linearisation = lineariseWith(problem, { state: stateFromArray(unknowns), seconds }, priors);
    if (linearisation.residuals.length < 6) throw tooFew(problem);
    return linearisation;
  };
  const descent = levenbergMarquardt(linearise, stateToArray(start.state), unitsOf(start.state), options);
  if (!descent) return undefined;
  const { unknowns, ...outcome } = descent;
  const { linearisation } = outcome;
  const chiSquare = sumOfSquares(linearisation.residuals.slice(0, problem.measurements.length));
  const state = stateFromArray(unknowns);
  return { state, seconds, problem, priors, chiSquare, ...outcome };
}

/** The 6×6 linear covariance of a fit's state, at its own time. */
export function fitCovariance({ factors }: Fit): number[][] {
  return outerSum(sigmaAxes(factors));
}

/** The fits of one problem without those that are within a sigma of a better one. The least cost comes first. */
export function distinctFits(fits: readonly (Fit | undefined)[]): Fit[] {
  const distinct: Fit[] = [];
  for (const fit of fits.filter((each) => each !== undefined).sort((a, b) => a.cost - b.cost))
    if (distinct.every((better) => sigmasBetween(better, fit) > SAME_MINIMUM)) distinct.push(fit);
  return distinct;
}

/** How far an orbit is from a fit, to first order, in the fit's sigmas. They count as larger if its residuals are. */
export function sigmasBetween(fit: Fit, other: TimedState): number {
  const own = stateToArray(fit.state);
  const offset = stateToArray(fit.problem.stateAt(other, fit.seconds)).map((value, n) => value - own[n]);
  const change = combination(fit.linearisation.columns, offset);
  return Math.sqrt(inner(change, change) / Math.max(1, fit.cost / change.length));
}

/** The problem's rows and then the priors', at an orbit. */
export function lineariseWith(
  problem: FitProblem,
  orbit: TimedState,
  priors: readonly Prior[],
): Linearisation {
  const measured = problem.linearise(orbit);
  if (priors.length === 0) return measured;
  const expected = priorResiduals(priors, varied(orbit.state));
  const gradients = expected.map((residual) => residual.gradient());
  return {
    residuals: [...measured.residuals, ...expected.map(({ value }) => -value)],
    columns: measured.columns.map((column, k) => [...column, ...gradients.map((row) => row[k])]),
  };
}

export function tooFew({ size }: FitProblem): SolveError {
  return new SolveError('too-few-observations', `A fit needs six measurements, and the track has ${size}`);
}
