import type { Scalar } from '@iod/da';
import type { State } from '../geometry/state.js';
import { add, scale, squaredNorm, type Vec3 } from '../geometry/vector.js';
import { checkPositive } from '../orbits/checks.js';
import { twoBodyAcceleration, twoBodyJerk } from '../orbits/gravity.js';
import type { SiteMotion } from './observer.js';

/** A position and its first few time derivatives: enough to follow a body through a light time. */
export type Motion<T> = readonly Vec3<T>[];

export function siteMotion({ position, velocity, acceleration, jerk }: SiteMotion): Motion<number> {
  return [position, velocity, acceleration, jerk];
}

/** Two-body motion, with derivatives up to at least `order`, or the third. */
export function orbitMotion<T extends Scalar<T>>(state: State<T>, order: number): Motion<T> {
  const motion = [state.position, state.velocity];
  if (order < 2) return motion;
  checkPositive(squaredNorm(state.position), 'Gravity', 'distance from the centre');
  motion.push(twoBodyAcceleration(state.position));
  if (order >= 3) motion.push(twoBodyJerk(state));
  return motion;
}

/** The derivative of the given order, `delay` seconds earlier, by Taylor's series. */
export function earlier<T extends Scalar<T>>(
  motion: Motion<T | number>,
  delay: T,
  order = 0,
): Vec3<T | number> {
  let sum = motion[motion.length - 1];
  for (let k = motion.length - 2; k >= order; k--) sum = add(scale(sum, delay.div(order - k - 1)), motion[k]);
  return sum;
}
