import type { Site } from '../earth/site.js';
import { TrackError } from '../errors.js';
import type { Epoch } from '../time/epoch.js';

/** Every kind of measurement, in the order in which results list them. */
export const MEASUREMENT_KINDS = [
  'ra',
  'dec',
  'az',
  'el',
  'range',
  'rangeRate',
  'rangeAccel',
  'rangeJerk',
] as const;

/** The name of a measured field of an `Observation`. */
export type MeasurementKind = (typeof MEASUREMENT_KINDS)[number];

/**
 * What one site measured at one instant. Range and its rates are one-way and positive when receding;
 * with a transmitter they are the sum of both legs.
 */
export interface Observation {
  /** When the signal reached `site`. */
  readonly epoch: Epoch;
  /** The receiver. */
  readonly site: Site;
  /** Of a bistatic radar, or `site` itself if a monostatic one reports the two-way path. */
  readonly transmitter?: Site;
  /** Topocentric right ascension in GCRF axes, rad. */
  readonly ra?: number;
  /** Topocentric declination in GCRF axes, rad. */
  readonly dec?: number;
  /** Azimuth from north through east, rad. */
  readonly az?: number;
  /** Elevation, rad. It is free of refraction unless a `Calibration` says otherwise. */
  readonly el?: number;
  /** km. */
  readonly range?: number;
  /** km/s. */
  readonly rangeRate?: number;
  /** km/s². */
  readonly rangeAccel?: number;
  /** km/s³. */
  readonly rangeJerk?: number;
  /**
   * The accuracy that the observer claims for the angles (rad on the sky) and the time tag (s). Such claims are
   * often far out, so they are no sigma: they only guide the estimate of one.
   */
  readonly claimedAccuracy?: { readonly angle?: number; readonly time?: number };
}

/** Observations of one object, sorted by time. `createTrack` checks and sorts them. */
export interface Track {
  /** The name that its result carries. */
  readonly id: string;
  readonly observations: readonly Observation[];
}

/** A track of the observations in time order (ties keep theirs). Throws `TrackError` at an impossible value. */
export function createTrack(id: string, observations: readonly Observation[]): Track {
  if (observations.length === 0) throw new TrackError(`Track ${id} has no observations`);
  for (const observation of observations) {
    const fault = faultOf(observation);
    if (fault) throw new TrackError(`Track ${id} at ${observation.epoch.toISOString()}: ${fault}`);
  }
  return { id, observations: observations.toSorted((a, b) => a.epoch.secondsSince(b.epoch)) };
}

/** What an observation measured, in the order of `MEASUREMENT_KINDS`. */
export function measuredKinds(observation: Observation): MeasurementKind[] {
  return MEASUREMENT_KINDS.filter((kind) => observation[kind] !== undefined);
}

function faultOf(observation: Observation): string | undefined {
  const kinds = measuredKinds(observation);
  if (kinds.length === 0) return 'nothing was measured';
  for (const kind of kinds) {
    const value = observation[kind] as number;
    if (!Number.isFinite(value)) return `${kind} must be a finite number, not ${value}`;
    if ((kind === 'dec' || kind === 'el') && Math.abs(value) > Math.PI / 2) {
      return `${kind} must be within ±π/2 rad (±90°), not ${value} rad`;
    }
    if (kind === 'range' && value <= 0) return `range must be positive, not ${value} km`;
  }
  return undefined;
}
