import { real, type Scalar } from '@iod/da';
import { TrackError } from '../errors.js';
import { positiveAngle } from '../geometry/angle.js';
import { rotate, transpose } from '../geometry/rotation.js';
import {
  add,
  constantVector,
  dot,
  mapVector,
  scale,
  squaredNorm,
  unit,
  vectorValue,
  type Vec3,
} from '../geometry/vector.js';
import type { Observer, ObserverOf } from './observer.js';

/** Measured angles, rad. RA/Dec is used if both are there, and otherwise az/el. An `Observation` will do. */
export interface Angles<T = number> {
  /** Topocentric right ascension in GCRF axes, rad. */
  readonly ra?: T;
  /** Topocentric declination in GCRF axes, rad. */
  readonly dec?: T;
  /** Azimuth from north through east, rad. */
  readonly az?: T;
  /** Elevation, rad. */
  readonly el?: T;
}

/**
 * The GCRF unit vector from the receiver, at the time tag, to where the object was when the signal left it.
 * With `'astrometric'` corrections, annual aberration is taken out of RA/Dec.
 */
export function lineOfSight(angles: Angles, observer: Observer): Vec3;
export function lineOfSight<T extends Scalar<T>>(angles: Angles<T>, observer: Observer): Vec3<T>;
export function lineOfSight<T extends Scalar<T>>(
  angles: Angles<number | T>,
  observer: Observer,
): Vec3 | Vec3<T> {
  const celestial = angles.ra !== undefined && angles.dec !== undefined;
  const [around, above] = celestial ? [angles.ra, angles.dec] : [angles.az, angles.el];
  if (around === undefined || above === undefined) {
    throw new TrackError(
      `The observation at ${observer.epoch} has neither RA and Dec nor azimuth and elevation`,
    );
  }
  const directionOf = <S extends Scalar<S>>(longitude: S, latitude: S): Vec3<S> => {
    const [x, y, z] = fromSpherical(longitude, latitude);
    if (!celestial) return rotate(transpose(observer.horizon), [y, x, z]);
    return observer.aberration ? aberrate([x, y, z], constantVector(observer.aberration, x)) : [x, y, z];
  };
  if (typeof around !== 'number') return directionOf(around, above as T);
  if (!Number.isFinite(around) || !Number.isFinite(above)) {
    throw new TrackError(
      `The angles at ${observer.epoch} must be finite numbers, not ${around} and ${above}`,
    );
  }
  return vectorValue(directionOf(real(around), real(above as number)));
}

/**
 * Right ascension and declination (rad) of a GCRF vector. The object shares the Earth's motion and the stars do not,
 * so reducing it against their catalogue places shifts it away from the apex of that motion.
 */
export function raDecOf<T extends Scalar<T>>(sight: Vec3<T>, observer: Observer): [T, T] {
  const [ra, dec] = celestialAngles(sight, observer);
  return [positiveAngle(ra), dec];
}

/** Azimuth and elevation (rad) of a GCRF vector, at the receiver. */
export function azElOf<T extends Scalar<T>>(sight: Vec3<T>, observer: Observer): [T, T] {
  const [az, el] = horizonAngles(sight, observer);
  return [positiveAngle(az), el];
}

/** `raDecOf` with the first from −π to π. It reads no value, so it can be compiled. */
export function celestialAngles<T extends Scalar<T>>(
  sight: Vec3<T>,
  { aberration }: ObserverOf<T | number>,
): [T, T] {
  if (!aberration) return toSpherical(sight);
  const direction = unit(sight);
  return toSpherical(aberrate(direction, scale(aberration, direction[0].constant(-1))));
}

/** The same for `azElOf`. */
export function horizonAngles<T extends Scalar<T>>(
  sight: Vec3<T>,
  { horizon }: ObserverOf<T | number>,
): [T, T] {
  const [east, north, zenith] = mapVector(horizon, (axis) => dot(sight, axis));
  return toSpherical([north, east, zenith]);
}

/** A unit vector as seen when moving at `beta` times the speed of light. Negating `beta` undoes it exactly. */
function aberrate<T extends Scalar<T>>(direction: Vec3<T>, beta: Vec3<T>): Vec3<T> {
  const inverseGamma = squaredNorm(beta).neg().add(1).sqrt();
  const along = dot(direction, beta);
  const shifted = add(scale(direction, inverseGamma), scale(beta, along.div(inverseGamma.add(1)).add(1)));
  return scale(shifted, along.add(1).reciprocal());
}

function toSpherical<T extends Scalar<T>>([x, y, z]: Vec3<T>): [T, T] {
  return [y.atan2(x), z.atan2(x.hypot(y))];
}

function fromSpherical<T extends Scalar<T>>(longitude: T, latitude: T): Vec3<T> {
  const [sinLongitude, cosLongitude] = longitude.sincos();
  const [sinLatitude, cosLatitude] = latitude.sincos();
  return [cosLatitude.mul(cosLongitude), cosLatitude.mul(sinLongitude), sinLatitude];
}
