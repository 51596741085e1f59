import type { Corrections, Dynamics, EarthOrientation, Epoch, Refraction, Site } from '@iod/astro';

/** From where and when to look. */
export interface PredictOptions {
  readonly site: Site;
  /** At most 2,000, within 60 days of the distribution's epoch. */
  readonly epochs: readonly Epoch[];
  /** By default those of the distribution. The patch allows for the forces that they omit. */
  readonly dynamics?: Dynamics;
  /** What the angles are to include, unless the site's sensor says. Default `'light-time'`. */
  readonly corrections?: Corrections;
  /** What elevations are to include, unless the site's sensor says. Default `'none'`. */
  readonly refraction?: Refraction;
  readonly earthOrientation?: EarthOrientation;
  /** The probability that the patch holds the object, 0.5 to 0.999. By default the distribution's. */
  readonly confidence?: number;
  /** Times at which the predicted elevation is lower (rad) are left out, and cost little. By default none is. */
  readonly minElevation?: number;
  /** Of the draws that the patch is fitted to. Default 0. */
  readonly seed?: number;
}

/** A direction from a site, rad: topocentric RA and Dec in GCRF axes, azimuth and elevation. */
export interface SkyDirection {
  /** Topocentric right ascension in the GCRF, rad. */
  readonly ra: number;
  /** Declination, rad. */
  readonly dec: number;
  /** Azimuth from north through east, rad. */
  readonly az: number;
  /** Elevation, rad. */
  readonly el: number;
}

/** The part of the sky to search. It may reach below the horizon. */
export interface SkyPatch {
  /** The probability that the object is in it. */
  readonly confidence: number;
  /** From end to end along its middle, rad. */
  readonly length: number;
  /** At its widest, rad. */
  readonly width: number;
  /** Of the circle about the predicted direction that holds all of it, rad. */
  readonly radius: number;
  /** sr. */
  readonly area: number;
  /** Its corners in order; the last joins the first. Empty if `isWholeSky`. */
  readonly outline: readonly SkyDirection[];
  /** True if the orbit is too little known to say where to look. */
  readonly isWholeSky: boolean;
  /** The interval that holds the range with the same probability, km. */
  readonly rangeBounds: readonly [low: number, high: number];
}

/** Where the estimate is seen at one time, and how far from that the object may be. */
export interface SkyPrediction extends SkyDirection {
  readonly epoch: Epoch;
  /** km. */
  readonly range: number;
  /** km/s. */
  readonly rangeRate: number;
  readonly isAboveHorizon: boolean;
  /** The probability that the object is above the horizon. */
  readonly shareAboveHorizon: number;
  /** Whether the object sees at least half of the Sun. */
  readonly isSunlit: boolean;
  /** At the site, rad. */
  readonly sunElevation: number;
  readonly patch: SkyPatch;
  readonly warnings: readonly string[];
}
