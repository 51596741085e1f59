import type { Scalar } from '@iod/da';
import { TWO_PI } from '../constants.js';

/** The angle (rad) moved by whole turns into [centre − π, centre + π). A polynomial is placed by its constant part. */
export function wrapAngle(angle: number, centre?: number): number;
export function wrapAngle<T extends Scalar<T>>(angle: T, centre?: number): T;
export function wrapAngle<T extends Scalar<T>>(angle: number | T, centre = 0): number | T {
  if (typeof angle !== 'number') {
    const value = wrapAngle(angle.value, centre);
    // Setting the constant part outright keeps rounding from pushing it back out of the interval.
    return value === angle.value ? angle : angle.sub(angle.value).add(value);
  }
  const low = centre - Math.PI;
  const wrapped = angle - TWO_PI * Math.floor((angle - low) / TWO_PI);
  return wrapped < low || wrapped >= low + TWO_PI ? low : wrapped;
}

/** The angle in [0, 2π). */
export function positiveAngle<T extends Scalar<T>>(angle: T): T {
  return wrapAngle(angle, Math.PI);
}
