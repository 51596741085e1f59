// Section IV of Zhang et al. (2020): a pass over a sphere at rest, in the frame of the orbit's plane.

import {
  cross,
  DEGREE,
  dot,
  EARTH_MU,
  EARTH_RADIUS,
  fromKeplerian,
  measurementSigma,
  norm,
  realState,
  toKeplerian,
  type Noise,
  type Observation,
  type Observer,
  type State,
} from '@iod/astro';
import { requireChoice, requireOption } from '@iod/solvers/internal';
import { ANY_SITE, dilutionOfPrecision } from './dilution.js';
import { idealObserver } from './ideal-observer.js';
import { minimise } from './minimise.js';

/** Where a site and an object are, relative to the orbit's plane. */
export interface PassGeometry {
  /** The object's distance from the Earth's centre, km. */
  readonly radius: number;
  /** From the plane to the site, rad, positive on the side of the angular momentum. */
  readonly alpha: number;
  /** In the plane, from the site's projection on it to the object, rad. It is 0 at the top of a circular pass. */
  readonly beta: number;
}

/** An object and who sees it. */
export interface Scene {
  /** At the observer's epoch, km and km/s. */
  readonly state: State;
  readonly observer: Observer;
}

/** The α at which a circular pass gives the best velocity, rad, and that VDOP, km/s. −α is as good. */
export interface BestAlpha {
  /** From the orbit's plane to the site, seen from the Earth's centre, rad. */
  readonly alpha: number;
  /** km/s. */
  readonly vdop: number;
}

const SCAN_STEPS = 40;

/** The (r, α, β) of an object in this state (km, km/s), as the observer's site is placed at its epoch. */
export function passGeometry(state: State, observer: Observer): PassGeometry {
  // This refuses a state that has no plane.
  toKeplerian(state);
  const { position, velocity } = realState(state);
  const momentum = cross(position, velocity);
  const [radius, spin] = [norm(position).value, norm(momentum).value];
  const site = observer.receiver.position;
  const outward = dot(position, site).value / radius;
  const forward = dot(cross(momentum, position), site).value / (spin * radius);
  const above = dot(momentum, site).value / spin;
  return {
    radius,
    alpha: Math.atan2(above, Math.hypot(outward, forward)),
    beta: Math.atan2(-forward, outward),
  };
}

/** A circular orbit with this geometry, (68) to (70): in the equator, with the site at latitude α. */
export function circularPass({ radius, alpha, beta }: PassGeometry): Scene {
  requireAboveGround('The radius', radius);
  const state = fromKeplerian({ a: radius, e: 0, i: 0, raan: 0, argp: 0, nu: beta });
  return { state, observer: idealObserver({ latitudeDeg: alpha / DEGREE, longitudeDeg: 0, heightM: 0 }) };
}

/**
 * The best α for a circular orbit of this radius (km), among those at which it rises.
 * @param formula `'approximate'` minimises the paper's (79), which needs one sigma for both angles.
 */
export function bestAlpha(
  radius: number,
  noise: Noise,
  formula: 'exact' | 'approximate' = 'exact',
): BestAlpha {
  requireAboveGround('The radius', radius);
  requireChoice('The formula', formula, ['exact', 'approximate']);
  const vdopAt = (alpha: number): number =>
    formula === 'exact' ? topVdop(radius, alpha, noise) : approximateTopVdop(radius, alpha, noise);
  const horizon = Math.acos(EARTH_RADIUS / radius);
  const alpha = minimise(vdopAt, horizon / 1e4, horizon, SCAN_STEPS);
  return { alpha, vdop: vdopAt(alpha) };
}

export function topVdop(radius: number, alpha: number, noise: Noise): number {
  const { state, observer } = circularPass({ radius, alpha, beta: 0 });
  return dilutionOfPrecision(state, observer, noise).vdop;
}

export function requireAboveGround(name: string, radius: number): void {
  const isAbove = radius > EARTH_RADIUS && radius < Infinity;
  requireOption(isAbove, name, `more than the Earth's ${EARTH_RADIUS} km`, radius);
}

/** (77b), (78c) and (79). */
function approximateTopVdop(r: number, alpha: number, noise: Noise): number {
  const sigmaOf = (kind: 'el' | 'rangeJerk'): number =>
    measurementSigma({ site: ANY_SITE } as Observation, kind, noise);
  const [sin, cos, earth] = [Math.sin(alpha), Math.cos(alpha), EARTH_RADIUS];
  const speed = Math.sqrt(EARTH_MU / r);
  const normError = (speed * earth * (3 * cos * earth - 2 * r) * sin * sigmaOf('el')) / (2 * r ** 2);
  const squaredRange = r ** 2 - 2 * r * cos * earth + earth ** 2;
  const directionError =
    (r ** 3 * squaredRange * sigmaOf('rangeJerk')) / (3 * EARTH_MU * earth ** 2 * sin * cos);
  return Math.hypot(normError, directionError, speed * sigmaOf('el'));
}
