// Tracks whose fit has no useful orbit set.

import { firstFits, fitOrbit, nearCircular, perigeeFloor, type Fit, type FitProblem, type Prior, type SettledFit, type TimedState } from '@iod/fit';
import { sampleProblem, type CloudSolution } from '@iod/sampling';
import { isLasting } from '@iod/solvers';

const FLOOR = perigeeFloor();
const FLOORED = 'The cloud leaves out orbits whose perigee is under 100 km';

/** By how many of the ball's radii the nearest orbit that a satellite could keep is from the fit. */
export function distanceToLasting(fit: SettledFit): number {
  if (isLasting(fit.state)) return 0;
  const { problem, widening } = fit;
  const priors = withFloor(fit.priors);
  const near = fitOrbit(problem, fit, { priors, tolerance: 0.05 });
  const radiusOf = ({ cost }: { cost: number }): number =>
    Math.sqrt(Math.max(0, cost - fit.cost)) / (problem.parts.settings.reach * widening);
  if (near && isLasting(near.state) && radiusOf(near) <= 1) return radiusOf(near);
  const lasting = [near, ...firstFits(problem, priors), ...firstFits(problem, [...priors, nearCircular(0.3)])].filter(
    (each) => each !== undefined && isLasting(each.state),
  );
  return Math.min(...lasting.map((each) => radiusOf(each as Fit)));
}

/** The posterior of a problem. Nearly every tracked object stays up, so with `isLastingLikely` only such orbits count. */
export function sampled(
  problem: FitProblem,
  starts: readonly TimedState[],
  priors: readonly Prior[],
  isLastingLikely: boolean,
): CloudSolution {
  const own = isLastingLikely ? withFloor(priors) : priors;
  const solution = sampleProblem(problem, { priors: own, starts });
  return own === priors ? solution : { ...solution, warnings: [...solution.warnings, FLOORED] };
}

/** The problem with its sigmas widened for the few degrees of freedom that they were estimated with. */
export function widened({ problem, widening }: SettledFit): FitProblem {
  return widening === 1 ? problem : problem.withSigmas(problem.measurements.map(({ sigma }) => sigma * widening));
}

function withFloor(priors: readonly Prior[]): readonly Prior[] {
  return priors.some(({ isLimit }) => isLimit) ? priors : [...priors, FLOOR];
}
