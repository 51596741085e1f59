import {
  cross,
  dot,
  EARTH_MU,
  EARTH_RADIUS,
  eccentricityVector,
  inverseSemiMajorAxis,
  norm,
  realState,
  type State,
} from '@iod/astro';
import type { Scalar } from '@iod/da';
import { requireOption, requirePositive, sumOfSquares } from '@iod/solvers/internal';

/** What is known of an orbit before the track. Its density is proportional to exp(−½ Σ residual²). */
export interface Prior {
  /** For messages. */
  readonly name: string;
  /** How many sigmas a GCRF state (km, km/s) is from what is expected, in one or more independent ways. */
  residuals<T extends Scalar<T>>(state: State<T>): readonly T[];
  /** True for a one-sided limit. It moves the estimate, but does not narrow an orbit set as a measurement would. */
  readonly isLimit?: boolean;
  /** @hidden The radius of a perigee floor, km, which sampling takes as a sharp edge. */
  readonly perigee?: number;
}

// Beyond this many km under the floor the penalty grows as a square, so that it cannot overflow.
const EXPONENTIAL_DEPTH = 2;
// Beyond this multiple of its mean, a is continued along its tangent in 1/a, through the parabola.
const FARTHEST_MULTIPLE = 4;

/**
 * The perigee is at least `height` km above the equatorial radius. The density is exp(−exp(depth)), with the depth
 * under that floor in km (Tao et al., equation 33).
 */
export function perigeeFloor(height = 100): Prior {
  const isHeight = Number.isFinite(height) && height > -EARTH_RADIUS;
  requireOption(isHeight, 'The perigee floor', 'a height in km, above the centre of the Earth', height);
  return {
    name: `a perigee above ${height} km`,
    isLimit: true,
    perigee: EARTH_RADIUS + height,
    residuals(state) {
      const depth = perigeeRadius(state)
        .sub(EARTH_RADIUS + height)
        .neg();
      const half = depth.min(EXPONENTIAL_DEPTH).div(2);
      return [half.exp().mul(depth.div(2).sub(half).add(1)).mul(Math.SQRT2)];
    },
  };
}

/** The semi-major axis is Gaussian, km (Tao et al., equation 22). */
export function semiMajorAxisPrior(mean: number, sigma: number): Prior {
  requirePositive('The mean of the prior on a', mean);
  requirePositive('The sigma of the prior on a', sigma);
  const farthest = FARTHEST_MULTIPLE * (mean + sigma);
  return {
    name: `a = ${mean} ± ${sigma} km`,
    residuals(state) {
      const inverse = inverseSemiMajorAxis(state);
      const isNear = inverse.value * farthest > 1;
      const a = isNear ? inverse.reciprocal() : inverse.mul(-(farthest ** 2)).add(2 * farthest);
      return [a.sub(mean).div(sigma)];
    },
  };
}

/** The two components of the eccentricity vector in the orbit's plane are Gaussian about zero, with this sigma. */
export function nearCircular(sigma = 0.01): Prior {
  requirePositive('The sigma of the near-circular prior', sigma);
  return {
    name: `a near-circular orbit (sigma ${sigma})`,
    residuals({ position, velocity }) {
      const [radius, momentum] = [norm(position), norm(cross(position, velocity))];
      const eCos = momentum.square().div(radius.mul(EARTH_MU)).sub(1);
      const eSin = momentum.mul(dot(position, velocity)).div(radius.mul(EARTH_MU));
      return [eCos.div(sigma), eSin.div(sigma)];
    },
  };
}

/** The logarithm of the priors' joint density at a GCRF state (km, km/s). It is 0 where all are met exactly. */
export function logPrior(priors: readonly Prior[], state: State): number {
  return -sumOfSquares(priorResiduals(priors, realState(state)).map(({ value }) => value)) / 2;
}

export function priorResiduals<T extends Scalar<T>>(priors: readonly Prior[], state: State<T>): T[] {
  return priors.flatMap((prior) => {
    const residuals = prior.residuals(state);
    const isValid = Array.isArray(residuals) && residuals.every((x) => typeof x?.value === 'number');
    const expected = 'an array of values computed from the state with its own methods';
    requireOption(isValid, `The residuals of the prior "${prior.name}"`, expected, residuals);
    return residuals;
  });
}

/** @hidden Throws `SolveError` unless this is a list of priors. */
export function checkPriors(priors: readonly Prior[]): void {
  const isValid =
    Array.isArray(priors) &&
    priors.every((prior) => typeof prior?.name === 'string' && typeof prior.residuals === 'function');
  requireOption(isValid, 'priors', 'an array of { name, residuals(state) }', priors);
}

function perigeeRadius<T extends Scalar<T>>(state: State<T>): T {
  const [momentum, toPerigee] = [cross(state.position, state.velocity), eccentricityVector(state)];
  // The length of a vector has no derivative at zero. This moves the perigee by under a metre.
  const e = dot(toPerigee, toPerigee).add(1e-16).sqrt();
  return dot(momentum, momentum).div(e.add(1).mul(EARTH_MU));
}

/** −2 log of a prior's density, or of the likelihood that it costs, beyond which the track contradicts it. */
export const STRAINED_PRIOR = 20;
