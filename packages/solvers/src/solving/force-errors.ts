// What the force model leaves out, as columns: what one sigma of it adds to every measurement, in its sigmas.

import {
  airDensity,
  DEFAULT_SPACECRAFT,
  EARTH_J2,
  EARTH_MU,
  EARTH_RADIUS,
  toKeplerian,
  type Dynamics,
  type Force,
  type State,
  type Vec3,
} from '@iod/astro';
import { fullSettings, meanMotionOf, orbitalPeriod, SOLAR_PRESSURE } from '@iod/astro/internal';
import type { LinearSighting } from './linearise.js';
import { SHORTEST_PERIOD } from './method.js';
import type { Settings } from './options.js';
import type { Orbit } from './sightings.js';

// The higher harmonics, as a share of J2's acceleration.
const HARMONICS_SHARE = 0.01;
// Kaula's rule: a normalised coefficient of degree n is about this over n².
const KAULA = 1e-5;
// The solid Earth's tides, as a normalised coefficient of degree 2.
const SOLID_TIDE = 1e-8;
// μ/d³ of the Moon and of the Sun, s⁻²: times the radius, their tidal acceleration.
const TIDAL_GRADIENTS = { moon: 0.9e-13, sun: 0.4e-13 };
// km. An orbit that goes lower is about to fall, whatever we allow for.
const LOWEST_HEIGHT = 150;
// km: of the air's density, near the perigees where drag matters.
const SCALE_HEIGHT = 60;
// A shift of more than this share of the distance from the site is no longer a small error of a measurement.
const LINEAR_REACH = 0.1;

// The plane and the perigee drift too, by about this share of the drift along the track.
const ACROSS_SHARE = 0.05;

/** Where an orbit goes during a solve. */
interface Extent {
  /** Radii, km. */
  readonly lowest: number;
  readonly highest: number;
  /** The share of the time that it spends near the lowest. */
  readonly dwell: number;
}

/**
 * A column for each axis along which the object may drift from `orbit`, which is exact at its own time.
 * Undefined if the drift is too large for that to describe it, or the orbit lacks the dynamics of the solve.
 */
export function forceErrors(
  sightings: readonly LinearSighting[],
  orbit: Orbit,
  { dynamics }: Settings,
): number[][] | undefined {
  if (dynamics === 'kepler') return [];
  if (!orbit.motion) return undefined;
  const spans = sightings.map(({ seconds }) => Math.abs(seconds - orbit.seconds));
  const extent = extentOf(sightings, orbit, Math.max(...spans));
  const [conservative, drag] = [omittedAcceleration(dynamics, extent), dragAcceleration(dynamics, extent)];
  const radian = 1 / meanMotionOf(extent.highest);
  // After about a revolution the drift is along the track. Only that from drag still grows with the square of time.
  const drifts = spans.map((t) => conservative * t * Math.min(t / 2, 3 * radian) + 1.5 * drag * t * t);
  const isSmall = sightings.every(
    ({ state, observer }, n) =>
      drifts[n] <= LINEAR_REACH * distance(state.position, observer.receiver.position),
  );
  // The drift's own speed, which range rate sees, is at most that of a parabola.
  const rates = sightings.map(({ seconds }, n) =>
    spans[n] > 0 ? (2 * drifts[n]) / (seconds - orbit.seconds) : 0,
  );
  const along = (axis: number): number[] =>
    sightings.flatMap(({ partials }, n) =>
      partials.map((row) => row[axis] * drifts[n] + row[axis + 3] * rates[n]),
    );
  return isSmall ? [0, 1, 2].map(along) : undefined;
}

/** 1σ of how far the omitted forces carry an object from its modelled orbit in a time, km. */
export function driftAfter(
  state: State,
  seconds: number,
  dynamics: Dynamics,
): { along: number; across: number } {
  if (dynamics === 'kepler') return { along: 0, across: 0 };
  const span = Math.abs(seconds);
  const extent = extentOf([], { state, seconds: 0 }, span);
  const acceleration = omittedAcceleration(dynamics, extent);
  const radian = 1 / meanMotionOf(extent.highest);
  const steady = acceleration * span * Math.min(span / 2, 3 * radian);
  return {
    along: steady + 1.5 * dragAcceleration(dynamics, extent) * span ** 2,
    across: Math.max(acceleration * Math.min(span ** 2 / 2, radian ** 2), ACROSS_SHARE * steady),
  };
}

export function extentOf(sightings: readonly LinearSighting[], orbit: Orbit, span: number): Extent {
  const radii = [orbit, ...sightings].map(({ state }) => Math.hypot(...state.position));
  const [lowest, highest] = [Math.min(...radii), Math.max(...radii)];
  const seen = { lowest, highest, dwell: 1 };
  if (span < SHORTEST_PERIOD / 2) return seen;
  const { a, e } = toKeplerian(orbit.state);
  if (e >= 1 || span < orbitalPeriod(a) / 2) return seen;
  return {
    lowest: Math.min(lowest, a * (1 - e)),
    highest: Math.max(highest, a * (1 + e)),
    dwell: Math.min(1, Math.sqrt(SCALE_HEIGHT / (2 * Math.PI * a * e))),
  };
}

/** Of all that the model omits but drag, km/s². Sunlight counts whole even if modelled, as the object is unknown. */
export function omittedAcceleration(
  dynamics: Exclude<Dynamics, 'kepler'>,
  { lowest, highest }: Extent,
): number {
  const full = dynamics === 'j2' ? undefined : fullSettings(dynamics);
  const has = (force: Force): boolean => full?.forces.includes(force) ?? false;
  const { areaToMassM2PerKg, reflectivity } = full?.spacecraft ?? DEFAULT_SPACECRAFT;
  const gravity = EARTH_MU / lowest ** 2;
  const ratio = Math.min(1, EARTH_RADIUS / lowest);
  const ofDegree = (n: number, coefficient: number): number =>
    gravity * ratio ** n * Math.sqrt(n + 1) * (2 * n + 1) * coefficient;
  let harmonics = 1.5 * EARTH_J2 * gravity * ratio ** 2 * (full ? 1 : HARMONICS_SHARE);
  if (full && has('geopotential')) {
    const next = full.gravity.cosine.length;
    const omitted = Array.from({ length: 30 }, (_, k) => ofDegree(next + k, KAULA / (next + k) ** 2));
    harmonics = Math.hypot(ofDegree(2, SOLID_TIDE), ...omitted);
  }
  const tides = (has('moon') ? 0 : TIDAL_GRADIENTS.moon) + (has('sun') ? 0 : TIDAL_GRADIENTS.sun);
  return harmonics + tides * highest + (SOLAR_PRESSURE * reflectivity * areaToMassM2PerKg) / 1000;
}

/** km/s². It counts whole even if modelled, since the air's density varies by as much as its average. */
export function dragAcceleration(dynamics: Exclude<Dynamics, 'kepler'>, { lowest, dwell }: Extent): number {
  const { areaToMassM2PerKg, dragCoefficient } =
    dynamics === 'j2' ? DEFAULT_SPACECRAFT : fullSettings(dynamics).spacecraft;
  const height = Math.max(LOWEST_HEIGHT, lowest - EARTH_RADIUS);
  const squaredSpeed = EARTH_MU / (EARTH_RADIUS + height);
  return 500 * dragCoefficient * areaToMassM2PerKg * airDensity(height) * squaredSpeed * dwell;
}

function distance(a: Vec3, b: Vec3): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}
