import type { Scalar } from '@iod/da';
import { EARTH_MU } from '../constants.js';
import { checkedRealState, isPlainState } from '../geometry/floats.js';
import type { State } from '../geometry/state.js';
import {
  add,
  cross,
  norm,
  scale,
  squaredNorm,
  subtract,
  vectorValue,
  type Vec3,
} from '../geometry/vector.js';
import { checkMu, checkPositive } from './checks.js';

/** 1/a, km⁻¹. Unlike a it is smooth through the parabola, and negative beyond. `mu` is in km³/s². */
export function inverseSemiMajorAxis(state: State, mu?: number): number;
export function inverseSemiMajorAxis<T extends Scalar<T>>(state: State<T>, mu?: number): T;
export function inverseSemiMajorAxis<T extends Scalar<T>>(
  state: State | State<T>,
  mu = EARTH_MU,
): number | T {
  if (isPlainState(state)) return inverseSemiMajorAxis(checkedRealState(state), mu).value;
  checkMu(mu);
  return radiusOf(state).reciprocal().mul(2).sub(squaredNorm(state.velocity).div(mu));
}

/** The vector of length e towards perigee. Unlike e it is smooth through the circle. `mu` is in km³/s². */
export function eccentricityVector(state: State, mu?: number): Vec3;
export function eccentricityVector<T extends Scalar<T>>(state: State<T>, mu?: number): Vec3<T>;
export function eccentricityVector<T extends Scalar<T>>(
  state: State | State<T>,
  mu = EARTH_MU,
): Vec3 | Vec3<T> {
  if (isPlainState(state)) return vectorValue(eccentricityVector(checkedRealState(state), mu));
  checkMu(mu);
  const { position, velocity } = state;
  return subtract(
    scale(cross(velocity, cross(position, velocity)), 1 / mu),
    scale(position, radiusOf(state).reciprocal()),
  );
}

export function radiusOf<T extends Scalar<T>>(state: State<T>): T {
  return checkPositive(norm(state.position), 'An orbit', 'distance from the centre');
}

/** The unit normal of the orbit's plane, and the angular momentum per unit mass (km²/s). */
export function angularMomentum<T extends Scalar<T>>(state: State<T>): { normal: Vec3<T>; size: T } {
  const vector = cross(state.position, state.velocity);
  const size = checkPositive(norm(vector), 'An orbital plane', 'angular momentum');
  return { normal: scale(vector, size.reciprocal()), size };
}

/** A point of a conic, in a plane spanned by two unit vectors: the eccentricity vector is (f, g) along them. */
export interface ConicPoint<T> {
  readonly axes: readonly [Vec3<T>, Vec3<T>];
  readonly p: T;
  readonly f: T;
  readonly g: T;
  /** From the first axis. */
  readonly angle: T;
}

export function stateOnConic<T extends Scalar<T>>(
  { axes, p, f, g, angle }: ConicPoint<T>,
  mu: number,
): State<T> {
  checkMu(mu);
  const [sin, cos] = angle.sincos();
  const speed = p.reciprocal().mul(mu).sqrt();
  const radius = p.div(checkBetweenAsymptotes(f.mul(cos).add(g.mul(sin)).add(1)));
  const inPlane = (x: T, y: T): Vec3<T> => add(scale(axes[0], x), scale(axes[1], y));
  return {
    position: inPlane(radius.mul(cos), radius.mul(sin)),
    velocity: inPlane(speed.mul(g.add(sin)).neg(), speed.mul(f.add(cos))),
  };
}

export function checkBetweenAsymptotes<T extends Scalar<T>>(onePlusECosNu: T): T {
  return checkPositive(onePlusECosNu, 'A point between the asymptotes', '1 + e cos ν');
}
