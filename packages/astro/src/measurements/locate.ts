import { real, type Scalar } from '@iod/da';
import { SPEED_OF_LIGHT } from '../constants.js';
import { TrackError } from '../errors.js';
import {
  add,
  dot,
  realVector,
  scale,
  squaredNorm,
  subtract,
  vectorValue,
  type Vec3,
} from '../geometry/vector.js';
import { outOfDomain } from '../orbits/checks.js';
import { lineOfSight, type Angles } from './angles.js';
import { delayed, siteMotion } from './motion.js';
import type { Observer } from './observer.js';

/** Where an object was when the signal left it. */
export interface PositionFix<T = number> {
  /** GCRF, km. */
  readonly position: Vec3<T>;
  /** The seconds before the observer's epoch at which it was there; 0 with no corrections. */
  readonly lightTime: T;
}

/** The point at `distance` km from the receiver along a `lineOfSight`. */
export function positionAlongSight(sight: Vec3, distance: number, observer: Observer): PositionFix;
export function positionAlongSight<T extends Scalar<T>>(
  sight: Vec3<NoInfer<T> | number>,
  distance: T,
  observer: Observer,
): PositionFix<T>;
export function positionAlongSight<T extends Scalar<T>>(
  sight: Vec3<T | number>,
  distance: T | number,
  observer: Observer,
): PositionFix | PositionFix<T> {
  if (typeof distance === 'number') {
    if (![...sight, distance].every(Number.isFinite))
      throw new TrackError(
        `The sight and distance at ${observer.epoch} must be finite, not [${sight}] and ${distance}`,
      );
    return fixValue(positionAlongSight(sight as Vec3, real(distance), observer));
  }
  return {
    position: add(scale(sight, distance), observer.receiver.position),
    lightTime: delayOver(distance, observer),
  };
}

/** The position from two angles (rad) and a range (km): with a transmitter, the sum of both legs. */
export function positionFromRange(
  measured: Angles & { readonly range?: number },
  observer: Observer,
): PositionFix;
export function positionFromRange<T extends Scalar<T>>(
  measured: Angles<T> & { readonly range: T },
  observer: Observer,
): PositionFix<T>;
export function positionFromRange<T extends Scalar<T>>(
  measured: Angles<number | T> & { readonly range?: number | T },
  observer: Observer,
): PositionFix | PositionFix<T> {
  const { range } = measured;
  if (range === undefined) throw new TrackError(`The observation at ${observer.epoch} has no range`);
  if (typeof range !== 'number') return fixAt(lineOfSight(measured as Angles<T>, observer), range, observer);
  return fixValue(fixAt(realVector(lineOfSight(measured as Angles, observer)), real(range), observer));
}

function fixAt<T extends Scalar<T>>(sight: Vec3<T>, range: T, observer: Observer): PositionFix<T> {
  checkRange(range, 0, observer);
  if (!observer.transmitter) return positionAlongSight(sight, range, observer);
  // The whole path dates the transmission, and the object is where the sight meets the ellipsoid about both sites.
  const [sender] = delayed(siteMotion(observer.transmitter), [delayOver(range, observer)]) as Vec3<T>[];
  const baseline = subtract(sender, observer.receiver.position);
  const baseline2 = squaredNorm(baseline);
  checkRange(range, Math.sqrt(baseline2.value), observer);
  const distance = range
    .square()
    .sub(baseline2)
    .div(range.sub(dot(sight, baseline)).mul(2));
  return positionAlongSight(sight, distance, observer);
}

function checkRange<T extends Scalar<T>>(range: T, baseline: number, observer: Observer): void {
  if (range.value > baseline && range.value < Infinity) return;
  const expected =
    baseline > 0 ? `longer than the ${baseline.toFixed(3)} km between the sites` : 'positive and finite';
  if (range.order > 0) throw outOfDomain(range, 'positionFromRange', `a range that is ${expected}`);
  throw new TrackError(`The range at ${observer.epoch} must be ${expected}, not ${range.value} km`);
}

function delayOver<T extends Scalar<T>>(distance: T, observer: Observer): T {
  return observer.corrections === 'none' ? distance.constant(0) : distance.div(SPEED_OF_LIGHT);
}

function fixValue<T extends Scalar<T>>({ position, lightTime }: PositionFix<T>): PositionFix {
  return { position: vectorValue(position), lightTime: lightTime.value };
}
