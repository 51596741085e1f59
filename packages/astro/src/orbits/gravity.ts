import type { Real, Scalar } from '@iod/da';
import { EARTH_J2, EARTH_MU, EARTH_RADIUS } from '../constants.js';
import { FrameError } from '../errors.js';
import { isPlainVector } from '../geometry/floats.js';
import type { State } from '../geometry/state.js';
import { add, dot, realVector, scale, squaredNorm, vectorValue, type Vec3 } from '../geometry/vector.js';
import { checkMu, checkPositive } from './checks.js';

const J2_STRENGTH = 1.5 * EARTH_J2 * EARTH_MU * EARTH_RADIUS ** 2;

// The generic forms never look at a value, so that they can be traced and compiled.

/** Point-mass gravity, km/s², at a position in km. `mu` is in km³/s², and by default the Earth's. */
export function twoBodyAcceleration(position: Vec3, mu?: number): Vec3;
export function twoBodyAcceleration<T extends Scalar<T>>(position: Vec3<T>, mu?: number): Vec3<T>;
export function twoBodyAcceleration<T extends Scalar<T>>(
  position: Vec3 | Vec3<T>,
  mu = EARTH_MU,
): Vec3 | Vec3<T> {
  if (isPlainVector(position)) return vectorValue(twoBodyAcceleration(checkedPosition(position), mu));
  checkMu(mu);
  return scale(position, squaredNorm(position).pow(-1.5).mul(-mu));
}

/** What the Earth's oblateness adds to point-mass gravity, km/s². `pole` is a unit vector, as from `earthPole`. */
export function j2Acceleration(position: Vec3, pole: Vec3): Vec3;
export function j2Acceleration<T extends Scalar<T>>(position: Vec3<T>, pole: Vec3): Vec3<T>;
export function j2Acceleration<T extends Scalar<T>>(position: Vec3 | Vec3<T>, pole: Vec3): Vec3 | Vec3<T> {
  if (isPlainVector(position)) return vectorValue(j2Acceleration(checkedPosition(position), pole));
  if (!(Math.abs(pole[0] ** 2 + pole[1] ** 2 + pole[2] ** 2 - 1) < 2e-6))
    throw new FrameError(`The pole must be a unit vector, not [${pole.join(', ')}]`);
  return oblateness(position, pole);
}

/** `j2Acceleration` without its checks, so that the pole may be an input of a compiled formula. */
export function oblateness<T extends Scalar<T>>(position: Vec3<T>, pole: Vec3<T | number>): Vec3<T> {
  const r2 = squaredNorm(position);
  const z = dot(position, pole);
  const factor = r2.pow(-2.5).mul(J2_STRENGTH);
  return add(
    scale(position, z.square().div(r2).mul(5).sub(1).mul(factor)),
    scale(pole, z.mul(factor).mul(-2)),
  );
}

/** The rate of change of point-mass gravity along an orbit, km/s³. */
export function twoBodyJerk<T extends Scalar<T>>({ position, velocity }: State<T>): Vec3<T> {
  const r2 = squaredNorm(position);
  return scale(
    add(velocity, scale(position, dot(position, velocity).div(r2).mul(-3))),
    r2.pow(-1.5).mul(-EARTH_MU),
  );
}

/** The rate of change of `twoBodyJerk`, km/s⁴, from Lagrange's invariants u, p and q. */
export function twoBodySnap<T extends Scalar<T>>({ position, velocity }: State<T>): Vec3<T> {
  const r2 = squaredNorm(position);
  const u = r2.pow(-1.5).mul(EARTH_MU);
  const p = dot(position, velocity).div(r2);
  const q = squaredNorm(velocity).div(r2).sub(u);
  const radial = q.mul(3).sub(p.square().mul(15)).add(u);
  return scale(add(scale(position, radial), scale(velocity, p.mul(6))), u);
}

/** The rate of change of `j2Acceleration` along an orbit, km/s³. */
export function j2Jerk<T extends Scalar<T>>(
  { position, velocity }: State<T>,
  pole: Vec3<T | number>,
): Vec3<T> {
  const r2 = squaredNorm(position);
  const [z, zRate] = [dot(position, pole), dot(velocity, pole)];
  const growth = dot(position, velocity).div(r2);
  const radial = z.square().div(r2).mul(5).sub(1);
  const radialRate = zRate.sub(z.mul(growth)).mul(z).div(r2).mul(10);
  const turning = add(add(scale(position, radialRate), scale(velocity, radial)), scale(pole, zRate.mul(-2)));
  return add(
    scale(turning, r2.pow(-2.5).mul(J2_STRENGTH)),
    scale(oblateness(position, pole), growth.mul(-5)),
  );
}

function checkedPosition(position: Vec3): Vec3<Real> {
  const vector = realVector(position);
  checkPositive(squaredNorm(vector), 'Gravity', 'distance from the centre');
  return vector;
}
