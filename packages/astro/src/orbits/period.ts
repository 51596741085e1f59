import { EARTH_MU } from '../constants.js';

/** Of an ellipse about the Earth with this semi-major axis (km), rad/s. */
export function meanMotionOf(a: number): number {
  return Math.sqrt(EARTH_MU / a ** 3);
}

/** Of an ellipse about the Earth with this semi-major axis (km), s. */
export function orbitalPeriod(a: number): number {
  return (2 * Math.PI) / meanMotionOf(a);
}
