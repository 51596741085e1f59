import type { Scalar } from '@iod/da';
import { EARTH_MU } from '../constants.js';
import { positiveAngle } from '../geometry/angle.js';
import { checkedRealState, fieldValues, isPlainState, realFields } from '../geometry/floats.js';
import { stateValue, type State } from '../geometry/state.js';
import { constantVector, cross, dot, norm, type Vec3 } from '../geometry/vector.js';
import { checkPositive, outOfDomain } from './checks.js';
import { angularMomentum, eccentricityVector, inverseSemiMajorAxis, stateOnConic } from './conic.js';

/** The classical elements. Angles are in rad. */
export interface KeplerianElements<T = number> {
  /** Semi-major axis, km: negative on a hyperbola, infinite on a parabola. */
  readonly a: T;
  /** Eccentricity. */
  readonly e: T;
  /** Inclination, rad, 0 to π. */
  readonly i: T;
  /** Right ascension of the ascending node, rad; 0 on an equatorial orbit. */
  readonly raan: T;
  /** Argument of perigee, rad; 0 on a circular orbit. */
  readonly argp: T;
  /** True anomaly, rad. */
  readonly nu: T;
}

/** The angles that need no perigee, rad. */
export interface PlaneAngles<T = number> {
  /** Inclination, rad, 0 to π. */
  readonly i: T;
  /** Right ascension of the ascending node, rad; 0 on an equatorial orbit. */
  readonly raan: T;
  /** Argument of latitude, argp + nu, rad. */
  readonly u: T;
}

/** An eccentricity or a sine of the inclination below this is round-off, and has no direction. */
const ROUND_OFF = 1e-14;

/** i, raan and u, the last two in [0, 2π). They expand on a circular orbit, but not on an equatorial one. */
export function planeAngles(state: State): PlaneAngles;
export function planeAngles<T extends Scalar<T>>(state: State<T>): PlaneAngles<T>;
export function planeAngles<T extends Scalar<T>>(state: State | State<T>): PlaneAngles | PlaneAngles<T> {
  if (isPlainState(state)) return fieldValues(planeAngles(checkedRealState(state)));
  const { normal } = angularMomentum(state);
  const [x, y, z] = normal;
  const sinI = x.hypot(y);
  const node: Vec3<T> = vanishes(sinI, 'sine of the inclination')
    ? constantVector([1, 0, 0], x)
    : [y.neg(), x, x.constant(0)];
  return {
    i: sinI.atan2(z),
    raan: positiveAngle(node[1].atan2(node[0])),
    u: angleInPlane(node, state.position, normal),
  };
}

/**
 * The osculating elements and u, with angles in [0, 2π). Floats are safe on circular and equatorial orbits.
 * Polynomials have no expansion there: use `toEquinoctial`, or `eccentricityVector` and `planeAngles`.
 */
export function toKeplerian(state: State, mu?: number): KeplerianElements & PlaneAngles;
export function toKeplerian<T extends Scalar<T>>(
  state: State<T>,
  mu?: number,
): KeplerianElements<T> & PlaneAngles<T>;
export function toKeplerian<T extends Scalar<T>>(
  state: State | State<T>,
  mu = EARTH_MU,
): KeplerianElements<number | T> & PlaneAngles<number | T> {
  if (isPlainState(state)) return fieldValues(toKeplerian(checkedRealState(state), mu));
  const { i, raan, u } = planeAngles(state);
  const toPerigee = eccentricityVector(state, mu);
  const e = norm(toPerigee);
  const nu = vanishes(e, 'eccentricity')
    ? u
    : angleInPlane(toPerigee, state.position, angularMomentum(state).normal);
  return {
    a: inverseSemiMajorAxis(state, mu).reciprocal(),
    e,
    i,
    raan,
    argp: positiveAngle(u.sub(nu)),
    nu,
    u,
  };
}

/**
 * The state (km, km/s) on an ellipse or a hyperbola. A parabola has no a: use `fromEquinoctial`.
 * `mu` is in km³/s², and by default the Earth's.
 */
export function fromKeplerian(elements: KeplerianElements, mu?: number): State;
export function fromKeplerian<T extends Scalar<T>>(elements: KeplerianElements<T>, mu?: number): State<T>;
export function fromKeplerian<T extends Scalar<T>>(
  elements: KeplerianElements | KeplerianElements<T>,
  mu = EARTH_MU,
): State | State<T> {
  if (isPlain(elements))
    return stateValue(fromKeplerian(realFields(elements, ['a', 'e', 'i', 'raan', 'argp', 'nu']), mu));
  const { a, e, i, raan, argp, nu } = elements;
  if (e.value < 0) throw outOfDomain(e, 'An orbit', 'an eccentricity of 0 or more');
  const p = checkPositive(a.mul(e.add(1)).mul(e.neg().add(1)), 'An orbit', 'a(1 − e²)');
  const [sinI, cosI] = i.sincos();
  const [sinRaan, cosRaan] = raan.sincos();
  const [sinArgp, cosArgp] = argp.sincos();
  const node: Vec3<T> = [cosRaan, sinRaan, a.constant(0)];
  const apex: Vec3<T> = [sinRaan.mul(cosI).neg(), cosRaan.mul(cosI), sinI];
  return stateOnConic(
    { axes: [node, apex], p, f: e.mul(cosArgp), g: e.mul(sinArgp), angle: argp.add(nu) },
    mu,
  );
}

function isPlain<T>(elements: KeplerianElements | KeplerianElements<T>): elements is KeplerianElements {
  return typeof elements.a !== 'object';
}

function vanishes<T extends Scalar<T>>(size: T, name: string): boolean {
  if (size.value > ROUND_OFF) return false;
  if (size.order === 0) return true;
  throw outOfDomain(size, 'Expanding Keplerian elements', `a non-zero ${name}`);
}

function angleInPlane<T extends Scalar<T>>(from: Vec3<T>, to: Vec3<T>, normal: Vec3<T>): T {
  return positiveAngle(dot(cross(from, to), normal).atan2(dot(from, to)));
}
