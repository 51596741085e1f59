import type { Scalar } from '@iod/da';
import type { State } from '../geometry/state.js';
import { add, scale, subtract, type Vec3 } from '../geometry/vector.js';
import { j2Jerk, oblateness, twoBodyAcceleration, twoBodyJerk, twoBodySnap } from '../orbits/gravity.js';
import type { SiteMotionOf } from './observer.js';

/** A position and its first few time derivatives: enough to follow a body through a light time. */
export type Motion<T> = readonly Vec3<T>[];

export function siteMotion<N>({ position, velocity, acceleration, jerk }: SiteMotionOf<N>): Motion<N> {
  return [position, velocity, acceleration, jerk];
}

/**
 * Free fall, with derivatives up to at least `order`, or the fourth. If there is a pole, those up to `oblateOrder`
 * have J2, but never the fourth, which only carries the third through a light time.
 */
export function orbitMotion<T extends Scalar<T>>(
  state: State<T>,
  order: number,
  pole?: Vec3<T | number>,
  oblateOrder = order,
): Motion<T> {
  const motion = [state.position, state.velocity];
  if (order < 2) return motion;
  motion.push(twoBodyAcceleration(state.position));
  if (order >= 3) motion.push(twoBodyJerk(state));
  if (order >= 4) motion.push(twoBodySnap(state));
  if (pole && oblateOrder >= 2) motion[2] = add(motion[2], oblateness(state.position, pole));
  if (pole && Math.min(order, oblateOrder) >= 3) motion[3] = add(motion[3], j2Jerk(state, pole));
  return motion;
}

/**
 * The motion t ↦ r(t − τ(t)), given τ (s) and up to three of its derivatives. It has as many derivatives as τ.
 * Taylor's series moves r back by τ, and the chain rule allows for τ's own change.
 */
export function delayed<T extends Scalar<T>>(
  motion: Motion<T | number>,
  delay: readonly T[],
): Motion<T | number> {
  const [position, velocity, acceleration, jerk] = delay.map((_, order) => earlier(motion, delay[0], order));
  const result = [position];
  if (delay.length === 1) return result;
  const rate = delay[1].neg().add(1);
  result.push(scale(velocity, rate));
  if (delay.length > 2) result.push(subtract(scale(acceleration, rate.square()), scale(velocity, delay[2])));
  if (delay.length > 3) {
    const lag = add(scale(acceleration, rate.mul(delay[2]).mul(3)), scale(velocity, delay[3]));
    result.push(subtract(scale(jerk, rate.square().mul(rate)), lag));
  }
  return result;
}

function earlier<T extends Scalar<T>>(motion: Motion<T | number>, delay: T, order: number): Vec3<T | number> {
  let sum = motion[motion.length - 1];
  for (let k = motion.length - 2; k >= order; k--) sum = add(scale(sum, delay.div(order - k - 1)), motion[k]);
  return sum;
}
