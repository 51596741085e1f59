import { inner, orUndefined, sumOfSquares } from '@iod/solvers/internal';
import type { Linearisation } from '../problem/problem.js';
import { combination, factorsOf, type Factors } from './factors.js';

/** When a descent stops. */
export interface DescentOptions {
  /** It has converged when the minimum is nearer than this many sigmas. Default 0.001. */
  readonly tolerance?: number;
  /** Default 100. */
  readonly maxIterations?: number;
}

/** Where a descent ended. */
export interface Descent {
  readonly unknowns: readonly number[];
  /** At `unknowns`. */
  readonly linearisation: Linearisation;
  /** The sum of its squared residuals. */
  readonly cost: number;
  /** Of its Jacobian. */
  readonly factors: Factors;
  readonly iterations: number;
  readonly converged: boolean;
}

type Point = Pick<Descent, 'unknowns' | 'linearisation' | 'cost'>;

// The longest first step and the longest step, in the units of the unknowns.
const FIRST_RADIUS = 0.5;
const LARGEST_RADIUS = 4;
const SMALLEST_RADIUS = 1e-14;
// Round-off in the residuals can stall a descent. This near the minimum (sigmas) that does no harm.
const STALLED_SIGMAS = 0.05;
const MAX_BENDS = 3;
// With residuals of over 30 sigmas, a descent that gains under a tenth in six steps is in the wrong valley.
const LOST = { meanSquare: 900, gain: 0.1, steps: 6 };

/**
 * Minimises a sum of squares by Levenberg-Marquardt steps in a trust region. Undefined if `linearise` fails at the
 * start, by throwing an `OrbitError`, `TrackError` or `DomainError`. There must be as many residuals as unknowns.
 * @param units For each unknown, a change over which the problem is far from linear.
 */
export function levenbergMarquardt(
  linearise: (unknowns: readonly number[]) => Linearisation,
  start: readonly number[],
  units: readonly number[],
  { tolerance = 1e-3, maxIterations = 100 }: DescentOptions = {},
): Descent | undefined {
  const visit = (unknowns: readonly number[]): Point | undefined => {
    const linearisation = unknowns.every(Number.isFinite)
      ? orUndefined(() => linearise(unknowns))
      : undefined;
    const cost = linearisation ? sumOfSquares(linearisation.residuals) : NaN;
    return linearisation && cost < Infinity ? { unknowns, linearisation, cost } : undefined;
  };
  let point = visit(start);
  if (!point) return undefined;
  let factors = factorsOf(point.linearisation.columns, units);
  let radius = FIRST_RADIUS;
  const costs: number[] = [];
  for (let iterations = 0; ; iterations++) {
    const { unknowns, cost, linearisation }: Point = point;
    const pull = factors.images.map((image) => inner(image, linearisation.residuals));
    // Where the sigmas are too small for the residuals, so is the distance that they measure.
    const distance = Math.sqrt(sumOfSquares(pull) / Math.max(1, cost / linearisation.residuals.length));
    costs.push(cost);
    const isLost =
      cost > LOST.meanSquare * linearisation.residuals.length &&
      cost > (1 - LOST.gain) * costs[iterations - LOST.steps];
    if (
      distance <= tolerance ||
      (isLost && distance > 1) ||
      iterations === maxIterations ||
      radius < SMALLEST_RADIUS
    )
      return { ...point, factors, iterations, converged: distance <= Math.max(tolerance, STALLED_SIGMAS) };

    const damping = dampingFor(pull, factors.strengths, radius);
    const step = dampedStep(pull, factors.strengths, damping);
    const left = pull.map((value, k) => value - factors.strengths[k] * step[k]);
    const promised = sumOfSquares(pull) - sumOfSquares(left);
    const gainOf = (trial?: Point): number => (trial ? (cost - trial.cost) / promised : -1);
    let trial = visit(moved(unknowns, factors, step));
    // A straight step leaves a curved valley. Steps down its steep sides, from the trial, come back to the floor.
    for (
      let bends = 0;
      trial && gainOf(trial) < 0.25 && bends < MAX_BENDS && distance > STALLED_SIGMAS;
      bends++
    ) {
      const bent = visit(sidestep(trial, units, Math.hypot(...step) / 2));
      if (!bent || bent.cost >= trial.cost) break;
      trial = bent;
    }
    const gain = gainOf(trial);
    if (gain < 0.25) radius = Math.hypot(...step) / 4;
    else if (gain > 0.5) radius = Math.min(LARGEST_RADIUS, Math.max(radius, 2 * Math.hypot(...step)));
    if (trial && gain > 0) [point, factors] = [trial, factorsOf(trial.linearisation.columns, units)];
    else if (distance <= STALLED_SIGMAS && promised < 1e-6) radius = 0;
  }
}

function sidestep({ unknowns, linearisation }: Point, units: readonly number[], radius: number): number[] {
  const factors = factorsOf(linearisation.columns, units);
  const pull = factors.images.map((image) => inner(image, linearisation.residuals));
  const { strengths } = factors;
  return moved(unknowns, factors, dampedStep(pull, strengths, dampingFor(pull, strengths, radius)));
}

function moved(unknowns: readonly number[], { axes }: Factors, step: readonly number[]): number[] {
  return combination(axes, step).map((change, n) => unknowns[n] + change);
}

/** The step along each axis. */
function dampedStep(pull: readonly number[], strengths: readonly number[], damping: number): number[] {
  return pull.map((value, k) => value / (strengths[k] + damping / strengths[k]));
}

/** The least damping whose step is about within `radius`. Newton's method on 1 ÷ length approaches it from below. */
function dampingFor(pull: readonly number[], strengths: readonly number[], radius: number): number {
  let damping = 0;
  for (let count = 0; count < 50; count++) {
    const step = dampedStep(pull, strengths, damping);
    const length = Math.hypot(...step);
    if (!(length > 1.1 * radius)) break;
    const slope = step.reduce((sum, x, k) => sum + (x / length) ** 2 / (strengths[k] ** 2 + damping), 0);
    damping += (length / radius - 1) / slope;
  }
  return damping;
}
