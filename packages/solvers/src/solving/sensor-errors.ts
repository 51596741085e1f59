// Errors that many measurements share. Each is a column: what one sigma of it adds to every measurement,
// in that measurement's sigmas.

import {
  ARCSECOND,
  cross,
  EARTH_ROTATION_RATE,
  earthPole,
  realVector,
  twoBodyAcceleration,
  vectorValue,
  type Vec3,
} from '@iod/astro';
import { coordinatePerError } from '@iod/astro/internal';
import { times } from '../numerics/matrices.js';
import type { LinearSighting } from './linearise.js';
import { biasesAt, type Settings } from './options.js';
import { isAngle } from './sightings.js';

// The pole wanders about this far from the ITRF's, on each axis.
const POLAR_MOTION_SIGMA = 0.3 * ARCSECOND;

/** The columns of each site's biases, and of the Earth's unknown orientation. */
export function sensorErrors(sightings: readonly LinearSighting[], settings: Settings): number[][] {
  const { ut1Sigma, noise } = settings;
  const columns = new Map<string, number[]>();
  const length = sightings.reduce((sum, { kinds }) => sum + kinds.length, 0);
  const pole = earthPole(settings.epoch);
  let row = 0;
  for (const sighting of sightings) {
    const { observation, kinds, sigmas, state, partials } = sighting;
    const record = (name: string, sigma: number, effect: readonly number[]): void => {
      if (sigma === 0) return;
      const column = columns.get(name) ?? new Array<number>(length).fill(0);
      effect.forEach((value, n) => (column[row + n] = sigma * value));
      columns.set(name, column);
    };
    const site = observation.site.id;
    const biases = biasesAt(observation.site, settings);
    kinds.forEach((kind, n) => {
      // A bias is on the sky or on the coordinate, as the noise is.
      const effect = coordinatePerError(observation, kind, noise) / sigmas[n];
      const sigma = isAngle(kind)
        ? biases.angle
        : kind === 'range' || kind === 'rangeRate'
          ? biases[kind]
          : 0;
      record(`${kind} at ${site}`, sigma, sigmas.map(() => 0).with(n, effect));
    });
    if (biases.time > 0 || ut1Sigma > 0) {
      const spin = turnEffect(sighting, pole).map((value) => value * EARTH_ROTATION_RATE);
      const motion = times(partials, [...state.velocity, ...twoBodyAcceleration(state.position)]);
      const rates = motion.map((rate, n) => rate + spin[n]);
      const polarMotion = ut1Sigma > 0 ? POLAR_MOTION_SIGMA : 0;
      record(`clock at ${site}`, biases.time, rates);
      record('UT1', ut1Sigma, spin);
      record('pole x', polarMotion, turnEffect(sighting, [1, 0, 0]));
      record('pole y', polarMotion, turnEffect(sighting, [0, 1, 0]));
    }
    row += kinds.length;
  }
  return [...columns.values()];
}

/** The change in the measurements for each radian that the Earth is turned about an axis. */
function turnEffect({ state, observer, kinds, partials }: LinearSighting, axis: Vec3): number[] {
  const against = (arm: Vec3): Vec3 => vectorValue(cross(realVector(arm), axis));
  // To the site it is the object that turns, the other way. But RA and Dec keep their axes: only the site moves.
  const local = times(partials, [...against(state.position), ...against(state.velocity)]);
  const celestial = times(partials, [...against(observer.receiver.position), 0, 0, 0]);
  return kinds.map((kind, n) => (kind === 'ra' || kind === 'dec' ? celestial : local)[n]);
}
