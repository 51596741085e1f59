import { real, type Scalar } from '@iod/da';
import { TrackError } from '../errors.js';
import { positiveAngle } from '../geometry/angle.js';
import { rotate, transpose } from '../geometry/rotation.js';
import { add, dot, mapVector, scale, unit, vectorValue, type Vec3 } from '../geometry/vector.js';
import type { Observer } from './observer.js';

/** Measured angles, rad. RA/Dec is used if both are there, and otherwise az/el. An `Observation` will do. */
export interface Angles<T = number> {
  readonly ra?: T;
  readonly dec?: T;
  readonly az?: T;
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
    return observer.aberration ? aberrate([x, y, z], observer.aberration) : [x, y, z];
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
export function raDecOf<T extends Scalar<T>>(sight: Vec3<T>, { aberration }: Observer): [T, T] {
  return toSpherical(
    aberration
      ? aberrate(
          unit(sight),
          mapVector(aberration, (x) => -x),
        )
      : sight,
  );
}

/** Azimuth and elevation (rad) of a GCRF vector, at the receiver. */
export function azElOf<T extends Scalar<T>>(sight: Vec3<T>, { horizon }: Observer): [T, T] {
  const [east, north, zenith] = rotate(horizon, sight);
  return toSpherical([north, east, zenith]);
}

/** A unit vector as seen when moving at `beta` times the speed of light. Negating `beta` undoes it exactly. */
function aberrate<T extends Scalar<T>>(direction: Vec3<T>, beta: Vec3): Vec3<T> {
  const inverseGamma = Math.sqrt(1 - Math.hypot(...beta) ** 2);
  const along = dot(direction, beta);
  const shifted = add(scale(direction, inverseGamma), scale(beta, along.div(1 + inverseGamma).add(1)));
  return scale(shifted, along.add(1).reciprocal());
}

function toSpherical<T extends Scalar<T>>([x, y, z]: Vec3<T>): [T, T] {
  return [positiveAngle(y.atan2(x)), z.atan2(x.hypot(y))];
}

function fromSpherical<T extends Scalar<T>>(longitude: T, latitude: T): Vec3<T> {
  const [sinLongitude, cosLongitude] = longitude.sincos();
  const [sinLatitude, cosLatitude] = latitude.sincos();
  return [cosLatitude.mul(cosLongitude), cosLatitude.mul(sinLongitude), sinLatitude];
}
