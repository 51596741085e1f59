// Over many revolutions the phase depends almost wholly on the semi-major axis, which is a bent function of position
// and velocity. With the axis itself as an unknown, the valley of the fit is straight.

import { fromEquinoctial, OrbitError, stateValue, toEquinoctial } from '@iod/astro';
import { fitOrbit, type FitProblem, type Linearisation, type TimedState } from '@iod/fit/internal';
import { levenbergMarquardt } from '@iod/fit/internal';
import { orUndefined, sixVariables, sumOfSquares } from '@iod/solvers/internal';

/** A minimum, at the time of its start. */
export interface ElementFit extends TimedState {
  readonly cost: number;
  /** The sigma of the semi-major axis, as a share of it. */
  readonly spread: number;
}

export interface ElementFitOptions {
  /** Holds the semi-major axis at this many times the start's, and the eccentricity vector loosely at the start's. */
  readonly stretch?: number;
  readonly maxIterations?: number;
}

const ECCENTRICITY_SLACK = 0.05;
const TOLERANCE = 0.02;

/** Least squares in equinoctial elements, or in position and velocity if the start is no ellipse. */
export function fitElements(
  problem: FitProblem,
  start: TimedState,
  { stretch, maxIterations = 30 }: ElementFitOptions = {},
): ElementFit | undefined {
  const { seconds } = start;
  const elements = orUndefined(() => toEquinoctial(start.state));
  if (!elements || Math.hypot(elements.f, elements.g) >= 1) {
    const fit =
      problem.size >= 6 && !stretch
        ? fitOrbit(problem, start, { tolerance: TOLERANCE, maxIterations })
        : undefined;
    return fit && { state: fit.state, seconds, cost: fit.cost, spread: Infinity };
  }
  const { form, ...first } = elements;
  const axis = (first.p / (1 - first.f ** 2 - first.g ** 2)) * (stretch ?? 1);
  // The last unknown is the axis over `axis`.
  const orbitAt = (unknowns: readonly number[]): Parameters<FitProblem['lineariseIn']>[0] => {
    const [f, g, h, k, L, size] = sixVariables(1).identity(stretch ? [...unknowns, 1] : unknowns);
    const p = f.square().add(g.square()).neg().add(1).mul(size).mul(axis);
    if (!(p.value > 0 && size.value > 0)) throw new OrbitError('The trial orbit is no ellipse');
    return { state: fromEquinoctial({ p, f, g, h, k, L, form }), seconds };
  };
  const linearise = (unknowns: readonly number[]): Linearisation => {
    const { residuals, columns } = problem.lineariseIn(orbitAt(unknowns), unknowns.length);
    // A tether on f and g, and rows of zeros for a problem with fewer measurements than unknowns.
    const weights = unknowns.map((_, n) => (stretch && n < 2 ? 1 / ECCENTRICITY_SLACK : 0));
    return {
      residuals: [...residuals, ...weights.map((weight, n) => weight * (from[n] - unknowns[n]))],
      columns: columns.map((column, k) => [...column, ...weights.map((weight, n) => (n === k ? weight : 0))]),
    };
  };
  const from = [first.f, first.g, first.h, first.k, first.L, 1].slice(0, stretch ? 5 : 6);
  const descent = levenbergMarquardt(
    linearise,
    from,
    from.map(() => 0.2),
    { tolerance: TOLERANCE, maxIterations },
  );
  if (!descent) return undefined;
  const { axes, strengths } = descent.factors;
  const spread = stretch ? 0 : Math.sqrt(sumOfSquares(axes.map((along, k) => along[5] / strengths[k])));
  return { state: stateValue(orbitAt(descent.unknowns).state), seconds, cost: descent.cost, spread };
}
