// With d the offset from the site R, L = d/ρ, u = v − R′, a = r″ − R″ and G the gradient of gravity, the three
// derivatives of ρ² = d·d give
//
//   L·u = ρ′        |u|² = ρρ″ + ρ′² − a·d        n·u = ρρ‴ + 3ρ′ρ″ − (G d)·R′ + d·R‴,  n = 3a + G d.
//
// The first two put the velocity on a circle about the line of sight, and the third is a plane that cuts it.

import { add, cross, dot, norm, scale, subtract, type Observer, type State, type Vec3 } from '@iod/astro';
import { orbitMotion } from '@iod/astro/internal';
import type { Scalar } from '@iod/da';

/** Which root: 1 moves to the right as seen from the site, so that its azimuth grows, and −1 to the left. */
export type Side = 1 | -1;
export const SIDES: readonly Side[] = [1, -1];

/** The velocities that the range's rate and acceleration allow, and where its jerk cuts them. */
export interface VelocityCircle<T> {
  readonly position: Vec3<T>;
  /** The velocity of an object that would keep its line of sight, km/s. */
  readonly centre: Vec3<T>;
  /** The square of the speed across the line of sight, km²/s². Noise can make it negative. */
  readonly squaredRadius: T;
  /** Unit vectors across the line of sight. On a sphere at rest they are the paper's OBS x and y axes. */
  readonly right: Vec3<T>;
  readonly down: Vec3<T>;
  /** The component along `down` that the jerk asks for, km/s. */
  readonly descent: T;
  /** What 1 km/s along `down` adds to ρρ‴, km/s². It vanishes near the zenith. */
  readonly leverage: T;
}

// A leverage below this share of gravity is round-off.
const LEAST_LEVERAGE = 1e-13;

/** From a GCRF position (km) and the three derivatives of its geometric range. */
export function velocityCircle<T extends Scalar<T>>(
  position: Vec3<T>,
  [rate, accel, jerk]: readonly T[],
  { receiver, pole, horizon }: Observer,
): VelocityCircle<T> {
  const offset = subtract(position, receiver.position);
  const range = norm(offset);
  const sight = scale(offset, range.reciprocal());
  // An orbit's jerk is G times its velocity, so this gives G d.
  const [, , gravity, tide] = orbitMotion({ position, velocity: offset }, 3, pole);
  const acceleration = subtract(gravity, receiver.acceleration);
  const normal = add(scale(acceleration, 3), tide);
  const level = range
    .mul(jerk)
    .add(rate.mul(accel).mul(3))
    .sub(dot(tide, receiver.velocity))
    .add(dot(offset, receiver.jerk));

  const alongSight = dot(normal, sight);
  const least = LEAST_LEVERAGE * Math.abs(alongSight.value);
  let sideways = cross(normal, sight);
  if (sideways.every(({ value }) => Math.abs(value) <= least))
    sideways = scale(cross(sight, horizon[1]), least);
  const leverage = norm(sideways);
  const right = scale(sideways, leverage.reciprocal());
  return {
    position,
    centre: add(scale(sight, rate), receiver.velocity),
    squaredRadius: range.mul(accel).sub(dot(acceleration, offset)),
    right,
    down: cross(sight, right),
    descent: level.sub(alongSight.mul(rate)).div(leverage),
    leverage,
  };
}

/** The square of the roots' speed along `right`, km²/s². They are imaginary where it is negative. */
export function discriminant<T extends Scalar<T>>({ squaredRadius, descent }: VelocityCircle<T>): T {
  return squaredRadius.sub(descent.square());
}

/** The speed across the line of sight, km/s, or zero if its square is negative. */
export function radiusOf<T extends Scalar<T>>({ squaredRadius }: VelocityCircle<T>): T {
  return squaredRadius.value > 0 ? squaredRadius.sqrt() : squaredRadius.constant(0);
}

/** The state with these speeds along `right` and `down`, km/s. */
export function stateOn<T extends Scalar<T>>(circle: VelocityCircle<T>, right: T, down: T): State<T> {
  const across = add(scale(circle.right, right), scale(circle.down, down));
  return { position: circle.position, velocity: add(circle.centre, across) };
}

/** One root. If they are imaginary, the point of the circle that comes nearest to the jerk. */
export function rootOn<T extends Scalar<T>>(circle: VelocityCircle<T>, side: Side): State<T> {
  const { descent } = circle;
  const squared = discriminant(circle);
  if (squared.value > 0) return stateOn(circle, squared.sqrt().mul(side), descent);
  return stateOn(circle, descent.constant(0), radiusOf(circle).mul(Math.sign(descent.value)));
}

/** The component of a velocity along `right`, km/s. Its sign is the side. */
export function rightwardSpeed<T extends Scalar<T>>(circle: VelocityCircle<T>, velocity: Vec3): number {
  return -dot(subtract(circle.centre, velocity), circle.right).value;
}
