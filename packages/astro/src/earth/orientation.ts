import { ARCSECOND } from '../constants.js';
import { FrameError } from '../errors.js';
import type { Epoch } from '../time/epoch.js';

/** Earth orientation at one instant. A value left out is zero. */
export interface EarthOrientationValues {
  /** UT1 − UTC, s. */
  readonly ut1MinusUtc?: number;
  /** Polar motion towards Greenwich, rad. */
  readonly xp?: number;
  /** Polar motion towards 90° west, rad. */
  readonly yp?: number;
}

/** Constant values, or a function that looks them up, as in a table read from a file. */
export type EarthOrientation = EarthOrientationValues | ((epoch: Epoch) => EarthOrientationValues);

// Far beyond any real value, and far below a value given in the wrong unit.
const MAX_POLAR_MOTION = 10 * ARCSECOND;
const MAX_UT1_MINUS_UTC = 100;

export function orientationAt(
  epoch: Epoch,
  earthOrientation: EarthOrientation = {},
): Required<EarthOrientationValues> {
  const {
    ut1MinusUtc = 0,
    xp = 0,
    yp = 0,
  } = typeof earthOrientation === 'function' ? earthOrientation(epoch) : earthOrientation;
  if (!(Math.abs(ut1MinusUtc) <= MAX_UT1_MINUS_UTC)) {
    throw new FrameError(`UT1 − UTC must be within ${MAX_UT1_MINUS_UTC} s, not ${ut1MinusUtc}`);
  }
  if (!(Math.hypot(xp, yp) <= MAX_POLAR_MOTION)) {
    throw new FrameError(`Polar motion is in radians and must be within 10″, not xp = ${xp}, yp = ${yp}`);
  }
  return { ut1MinusUtc, xp, yp };
}
