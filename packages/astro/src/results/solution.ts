import type { State } from '../geometry/state.js';
import type { Epoch } from '../time/epoch.js';
import type { MeasurementKind } from '../tracks/track.js';

/** Low and high ends of a range. `null` is an open end. */
export type Interval = readonly [low: number | null, high: number | null];

/** Ranges of osculating GCRF elements. Angles are unwrapped about the estimate, so they may leave [0, 2π). */
export interface ElementBounds {
  /** Semi-major axis, km. */
  readonly a: Interval;
  /** Eccentricity. */
  readonly e: Interval;
  /** Inclination, rad. */
  readonly i: Interval;
  /** Right ascension of the ascending node, rad. */
  readonly raan: Interval;
  /** Argument of latitude, rad. */
  readonly u: Interval;
}

/** An orbit and its uncertainty: what every method returns. States are GCRF, km and km/s, at `epoch`. */
export interface OrbitDistribution {
  /** When its states hold. */
  readonly epoch: Epoch;
  /** The best estimate: GCRF, km and km/s. */
  readonly state: State;
  /** The probability, between 0 and 1, that the region behind `bounds` holds the true orbit. */
  readonly confidence: number;
  /** The 6×6 covariance of x, y, z (km) and vx, vy, vz (km/s). */
  covariance(): number[][];
  /** The range of each element over the confidence region. */
  bounds(): ElementBounds;
  /** Equally weighted draws. The same seed gives the same draws. */
  sample(count: number, seed?: number): State[];
  /** The lowest confidence whose region holds `state`: 0 at the estimate, towards 1 far from it. */
  confidenceLevelOf(state: State): number;
}

/** One measurement minus its model. */
export interface Residual {
  /** The observation's place in its track. */
  readonly index: number;
  /** The observation's time tag. */
  readonly epoch: Epoch;
  /** The id of the receiving site. */
  readonly site: string;
  readonly kind: MeasurementKind;
  /** Observed minus computed, in the unit of the kind. For `ra` and `az` it is wrapped, and an arc on the sky. */
  readonly value: number;
  /** The noise of `value`, 1σ, in the same measure. Absent if no noise was given. */
  readonly sigma?: number;
  /** True if the measurement was set aside, and so did not shape the orbit. */
  readonly isOutlier?: boolean;
}

/** White noise that was estimated from the residuals, and used in place of a stated sigma. */
export interface EstimatedSigma {
  /** The id of the receiving site. Absent if the estimate is for all sites. */
  readonly site?: string;
  /** `'angle'` stands for all four angles. */
  readonly kind: 'angle' | MeasurementKind;
  /** 1σ, in the unit and measure of `Noise`. */
  readonly sigma: number;
  /** The degrees of freedom of the estimate. The distribution allows for how few they are. */
  readonly freedom: number;
}

/** The answer for one track. */
export interface Solution {
  /** The track's id. */
  readonly track: string;
  /** The method that answered, as `iod solve --method` names it. */
  readonly method: string;
  /** `'weak'`: the data do not fix an orbit, and the distribution says how little is known. */
  readonly status: 'ok' | 'weak';
  /** The estimate and its uncertainty. */
  readonly distribution: OrbitDistribution;
  /** Other orbits that fit as well, at the distribution's epoch. */
  readonly alternatives: readonly State[];
  /** Of the whole track against the estimate, outliers included. */
  readonly residuals: readonly Residual[];
  /** Present if some sigmas come from the residuals. */
  readonly estimatedSigmas?: readonly EstimatedSigma[];
  /** The method that gave a fit its first orbit. */
  readonly startedFrom?: string;
  /** What was assumed or is in doubt, for a person to read. They say why a status is `'weak'`. */
  readonly warnings: readonly string[];
}
