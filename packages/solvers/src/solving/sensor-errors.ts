// Errors that many measurements share. Each is a column: what one sigma of it adds to every measurement.

import {
  ARCSECOND,
  cross,
  EARTH_ROTATION_RATE,
  earthPole,
  measurementSigma,
  propagateKepler,
  realVector,
  vectorValue,
  type MeasurementKind,
  type State,
  type Vec3,
} from '@iod/astro';
import type { Settings } from './options.js';
import { isAngle, measureFloats, stateAt, type Orbit, type Sighting } from './sightings.js';

// The pole wanders about this far from the ITRF's, on each axis.
const POLAR_MOTION_SIGMA = 0.3 * ARCSECOND;
// Small enough to be linear, and large enough to keep its digits.
const TIME_STEP = 1e-3;
const ANGLE_STEP = 1e-8;

/** The columns of each site's biases, and of the Earth's unknown orientation. */
export function sensorErrors(sightings: readonly Sighting[], orbit: Orbit, settings: Settings): number[][] {
  const { biases, ut1Sigma, noise } = settings;
  const columns = new Map<string, number[]>();
  const length = sightings.reduce((sum, { kinds }) => sum + kinds.length, 0);
  const pole = earthPole(settings.epoch);
  let row = 0;
  for (const sighting of sightings) {
    const { observation, kinds } = sighting;
    const record = (name: string, sigma: number, effect: () => number[]): void => {
      if (sigma === 0) return;
      const column = columns.get(name) ?? new Array<number>(length).fill(0);
      effect().forEach((value, n) => (column[row + n] = sigma * value));
      columns.set(name, column);
    };
    const site = observation.site.id;
    for (const kind of kinds) {
      const sigma = isAngle(kind) ? biases.angle : kind === 'range' ? biases.range : 0;
      // A bias is on the sky or on the coordinate, as the noise is.
      const unit = (other: MeasurementKind): number =>
        other === kind ? measurementSigma(observation, kind, { ...noise, [kind]: 1 }) : 0;
      record(`${kind} at ${site}`, sigma, () => kinds.map(unit));
    }
    if (biases.time > 0 || ut1Sigma > 0) {
      const state = stateAt(orbit, sighting.seconds);
      const spin = turnEffect(sighting, state, pole).map((value) => value * EARTH_ROTATION_RATE);
      record(`clock at ${site}`, biases.time, () =>
        difference(sighting, state, propagateKepler(state, TIME_STEP)).map((x, n) => x / TIME_STEP + spin[n]),
      );
      record('UT1', ut1Sigma, () => spin);
      const polarMotion = ut1Sigma > 0 ? POLAR_MOTION_SIGMA : 0;
      record('pole x', polarMotion, () => turnEffect(sighting, state, [1, 0, 0]));
      record('pole y', polarMotion, () => turnEffect(sighting, state, [0, 1, 0]));
    }
    row += kinds.length;
  }
  return [...columns.values()];
}

/** The change in a sighting's measurements when the object is in the state `to` instead of `from`. */
export function difference(sighting: Sighting, from: State, to: State): number[] {
  const before = measureFloats(sighting, from);
  return measureFloats(sighting, to).map((value, n) => value - before[n]);
}

/** The change in the measurements for each radian that the Earth is turned about an axis. */
function turnEffect(sighting: Sighting, state: State, axis: Vec3): number[] {
  const against = (vector: Vec3, arm: Vec3): Vec3 => {
    const [x, y, z] = vectorValue(cross(realVector(axis), arm));
    return [vector[0] - ANGLE_STEP * x, vector[1] - ANGLE_STEP * y, vector[2] - ANGLE_STEP * z];
  };
  const { position, velocity } = state;
  // To the site it is the object that turns, the other way. But RA and Dec keep their axes: only the site moves.
  const turned = { position: against(position, position), velocity: against(velocity, velocity) };
  const shifted = { position: against(position, sighting.observer.receiver.position), velocity };
  const isCelestial = sighting.kinds.map((kind) => kind === 'ra' || kind === 'dec');
  const local = isCelestial.includes(false) ? difference(sighting, state, turned) : [];
  const celestial = isCelestial.includes(true) ? difference(sighting, state, shifted) : [];
  return isCelestial.map((is, n) => (is ? celestial : local)[n] / ANGLE_STEP);
}
