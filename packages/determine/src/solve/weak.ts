// Tracks whose fit has no useful orbit set.

import { nearCircular, perigeeFloor, type Prior } from '@iod/fit';
import { firstFits, fitOrbit, type Fit, type FitProblem, type TimedState } from '@iod/fit/internal';
import type { SettledFit } from '@iod/fit/internal';
import type { CloudSolution } from '@iod/sampling';
import { sampleProblem } from '@iod/sampling/internal';
import { isLasting } from '@iod/solvers/internal';

const FLOOR = perigeeFloor();
const ANY_ELLIPSE = 0.3;
// In χ²: two sigmas.
const CLEARLY_WORSE = 4;
const FLOORED = 'The cloud leaves out orbits whose perigee is under 100 km';

/** How an orbit that a satellite could keep fits the track. */
export interface Lasting {
  /** From the fit, in radii of the confidence ball. Infinite if none was found. */
  readonly distance: number;
  readonly chiSquare: number;
}

export function nearestLasting(fit: SettledFit): Lasting {
  if (isLasting(fit.state)) return { distance: 0, chiSquare: fit.chiSquare };
  const { problem, widening } = fit;
  const priors = withFloor(fit.priors);
  const judged = (other?: Fit): Lasting => {
    const chiSquare = other && isLasting(other.state) ? other.chiSquare : Infinity;
    const rise = Math.max(0, chiSquare - fit.chiSquare);
    return { distance: Math.sqrt(rise) / (problem.parts.settings.reach * widening), chiSquare };
  };
  // The floor alone does not stop an orbit from escaping.
  const bound = [...priors, nearCircular(ANY_ELLIPSE)];
  const near = judged(fitOrbit(problem, fit, { priors, tolerance: 0.05 }));
  const others = near.distance <= 1 ? [] : firstFits(problem, bound).map(judged);
  return others.reduce((a, b) => (b.distance < a.distance ? b : a), near);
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

/**
 * The problem with its sigmas widened for the few degrees of freedom that they were estimated with. If the orbits
 * to be sampled fit clearly worse than the best, that is evidence of more noise, and it is widened for that too.
 */
export function widened(fit: SettledFit, sampledChiSquare: number): FitProblem {
  const { problem, widening, chiSquare } = fit;
  const isWorse = sampledChiSquare > chiSquare + CLEARLY_WORSE;
  const factor = Math.max(
    widening,
    isWorse ? Math.sqrt(sampledChiSquare / Math.max(1, problem.size - 5)) : 1,
  );
  return factor === 1 ? problem : problem.withSigmas(problem.measurements.map(({ sigma }) => sigma * factor));
}

function withFloor(priors: readonly Prior[]): readonly Prior[] {
  return priors.some(({ isLimit }) => isLimit) ? priors : [...priors, FLOOR];
}
