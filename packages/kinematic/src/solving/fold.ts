// Near the coplanar case the measurements fix only the square of the velocity's turn from the vertical plane:
// t² = m + z, with z standard normal, in a suitable unit of t. The root √(m + z) has no polynomial, and for
// z < −m no value. So there the set takes t itself from a variable s, by
//
//   ψ(t) = ψ(√m) + λ s,    ψ(t) = t √(t² + 2).
//
// Far from the fold that is t² = m + λ s again. But it passes smoothly through t = 0, and λ ≥ 1 makes
// s² less than z² + 0.6 for every t ≥ 0: the region is the exact one, a little wider.

import { real, type Scalar } from '@iod/da';

/** The turn as a smooth function of a standard-normal variable, and its inverse. */
export interface Unfolding {
  turnAt<T extends Scalar<T>>(variable: T): T;
  variableOf(turn: number): number;
}

const MOST_STRETCH = 1.5;

/**
 * @param square The measured square of the turn, which noise can make negative.
 * @param sigma Its standard deviation.
 */
export function unfold(square: number, sigma: number): Unfolding {
  const unit = Math.sqrt(sigma);
  const margin = Math.max(0, square / sigma);
  const straighten = (t: number): number => t * Math.sqrt(t * t + 2);
  const centre = straighten(Math.sqrt(margin));
  // This puts the fold as many sigmas away as it is.
  const stretch = Math.min(MOST_STRETCH, Math.sqrt(1 + 2 / margin));
  return {
    turnAt(variable) {
      const straight = variable.mul(stretch).add(centre);
      return straight.mul(unit).div(straight.square().add(1).sqrt().add(1).sqrt());
    },
    variableOf: (turn) => (straighten(turn / unit) - centre) / stretch,
  };
}

/** The largest turn within this many sigmas. */
export function widestTurn(unfolding: Unfolding, sigmas: number): number {
  return unfolding.turnAt(real(sigmas)).value;
}
