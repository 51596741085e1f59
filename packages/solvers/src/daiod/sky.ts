// Directions as a longitude and a latitude in any frame, and back to the angles that the radar measures.

import {
  azElOf,
  cross,
  dot,
  lineOfSight,
  raDecOf,
  realVector,
  unit,
  vectorValue,
  type Matrix3,
  type Vec3,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { Algebra } from '@iod/da';
import { times, type Rows } from '../numerics/matrices.js';
import { named, type Sighting } from '../solving/sightings.js';

/** A direction in a frame. */
export interface SkyPoint {
  /** Longitude and latitude, rad. */
  readonly angles: readonly number[];
  /** Their derivatives with respect to the sighting's own two angles. */
  readonly partials: Rows;
}

/** The frame of right ascension and declination. A frame is its axes in the GCRF, as rows. */
export const CELESTIAL: Matrix3 = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
// rad. Directions nearer than this to parallel fix no plane.
const PARALLEL = 1e-9;

let twoAngles: Algebra | undefined;

/** The direction that a sighting would have with these values of its angles. */
export function toSky(frame: Matrix3, sighting: Sighting, values: readonly number[]): SkyPoint {
  twoAngles ??= new Algebra({ variables: 2, order: 1 });
  const sight = lineOfSight(named(sighting, twoAngles.identity(values.slice(0, 2))), sighting.observer);
  const [x, y, z] = frame.map((axis) => dot(sight, axis));
  const angles = [y.atan2(x), z.atan2(x.hypot(y))];
  return { angles: angles.map(({ value }) => value), partials: angles.map((angle) => angle.gradient()) };
}

/** The GCRF unit vector at these angles. */
export function directionOf(frame: Matrix3, [longitude, latitude]: readonly number[]): Vec3 {
  const flat = Math.cos(latitude);
  return combine([flat * Math.cos(longitude), flat * Math.sin(longitude), Math.sin(latitude)], frame);
}

/** The sighting's own two angles for a GCRF direction, next to those observed. */
export function ownAngles({ kinds, observation, observer }: Sighting, direction: Vec3): number[] {
  const [around, above] = (kinds[0] === 'ra' ? raDecOf : azElOf)(realVector(direction), observer);
  return [wrapAngle(around.value, observation[kinds[0]]), above.value];
}

/**
 * The tAOS frame at each sighting. It is fixed to the ground, and its equator holds the first and last lines of
 * sight, so a pass runs nearly along it.
 */
export function passFrames(sightings: readonly Sighting[]): Matrix3[] {
  const [first, last] = [sightings[0], sightings[sightings.length - 1]].map(({ observation, observer }) => {
    const [east, north, up] = times(observer.horizon, lineOfSight(observation, observer));
    return realVector([east, north, up]);
  });
  const normals = [vectorValue(last), ...CELESTIAL].map((other) => cross(first, other));
  const pole = unit(normals.find((normal) => Math.hypot(...vectorValue(normal)) > PARALLEL) ?? normals[0]);
  const [x, y, z] = [first, cross(pole, first), pole].map(vectorValue);
  return sightings.map(({ observer: { horizon } }) => [
    combine(x, horizon),
    combine(y, horizon),
    combine(z, horizon),
  ]);
}

/** The inverse of a direction's `partials`, with the range rate carried along: three rows. */
export function toOwnRows([[a, b], [c, d]]: Rows): Rows {
  const determinant = a * d - b * c;
  return [
    [d / determinant, -b / determinant, 0],
    [-c / determinant, a / determinant, 0],
    [0, 0, 1],
  ];
}

function combine(parts: Vec3, axes: Matrix3): Vec3 {
  const along = (k: number): number => parts[0] * axes[0][k] + parts[1] * axes[1][k] + parts[2] * axes[2][k];
  return [along(0), along(1), along(2)];
}
