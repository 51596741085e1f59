import { EARTH_ROTATION_RATE, SECONDS_PER_DAY, TWO_PI } from '../constants.js';
import { product, rotate, rotationX, rotationY, rotationZ, transpose } from '../geometry/rotation.js';
import { cross, mapVector, realVector, vectorValue, type Matrix3, type Vec3 } from '../geometry/vector.js';
import type { Epoch } from '../time/epoch.js';
import { orientationAt, type EarthOrientation } from './orientation.js';
import { arcPolynomial, trueEquatorAt } from './precession-nutation.js';

/** The Earth's attitude at one instant. */
export interface EarthRotation {
  readonly gcrfToItrf: Matrix3;
  /** The angular velocity in the GCRF, rad/s. */
  readonly spin: Vec3;
}

/** Greenwich mean sidereal time of 1982, less one turn a day: arcseconds against Julian centuries of UT1. */
const GMST_1982 = [67310.54841, 8640184.812866, 0.093104, -6.2e-6].map((seconds) => 15 * seconds);

export function earthRotationAt(epoch: Epoch, earthOrientation?: EarthOrientation): EarthRotation {
  const values = orientationAt(epoch, earthOrientation);
  const equator = trueEquatorAt(epoch);
  const siderealTime = earthRotationAngle(epoch, values) + equator.siderealLead;
  return {
    gcrfToItrf: product(
      rotationX(-values.yp),
      rotationY(-values.xp),
      rotationZ(siderealTime),
      equator.fromGcrf,
    ),
    spin: mapVector(equator.fromGcrf[2], (x) => x * EARTH_ROTATION_RATE),
  };
}

/** The Earth rotation angle, rad. */
export function earthRotationAngle(epoch: Epoch, earthOrientation?: EarthOrientation): number {
  return rotationAngle(ut1Days(epoch, earthOrientation));
}

/** The Earth's axis of rotation (the celestial intermediate pole) as a unit vector in the GCRF. */
export function earthPole(epoch: Epoch): Vec3 {
  return trueEquatorAt(epoch).fromGcrf[2];
}

/** TEME is the frame that the sidereal time of 1982 turns into the Earth-fixed one. UT1 cancels out. */
export function gcrfToTeme(epoch: Epoch): Matrix3 {
  const equator = trueEquatorAt(epoch);
  const days = ut1Days(epoch);
  const gmst = TWO_PI * (days % 1) + arcPolynomial(GMST_1982, days / 36525);
  return product(rotationZ(rotationAngle(days) + equator.siderealLead - gmst), equator.fromGcrf);
}

/** The GCRF position (km) of a point fixed in the ITRF, and its first three time derivatives. */
export function fixedPointMotion(itrfPosition: Vec3, earth: EarthRotation): Vec3[] {
  const motion = [rotate(transpose(earth.gcrfToItrf), itrfPosition)];
  const spin = realVector(earth.spin);
  for (let order = 0; order < 3; order++) motion.push(vectorValue(cross(spin, motion[order])));
  return motion;
}

/** Days of UT1 since J2000, to 0.3 µs: 0.15 mm at the equator. */
function ut1Days(epoch: Epoch, earthOrientation?: EarthOrientation): number {
  return epoch.toModifiedJulianDate('UT1', earthOrientation) - 51544.5;
}

function rotationAngle(days: number): number {
  return TWO_PI * 0.779057273264 + ((EARTH_ROTATION_RATE * SECONDS_PER_DAY * days) % TWO_PI);
}
