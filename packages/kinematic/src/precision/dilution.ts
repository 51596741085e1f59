import {
  dot,
  EARTH_MU,
  measurementSigma,
  predictMeasurements,
  Site,
  type MeasurementKind,
  type Noise,
  type Observation,
  type Observer,
  type State,
} from '@iod/astro';
import { noiseAt } from '@iod/astro/internal';
import type { Taylor } from '@iod/da';
import { affine, sixVariables } from '@iod/solvers/internal';
import { settle } from '../closed-form/kinematic-states.js';
import { circleOf } from '../closed-form/lag.js';
import { named, RATES, requireOneSite, type Measured } from '../closed-form/measurements.js';
import {
  discriminant,
  rightwardSpeed,
  rootOn,
  type Side,
  type VelocityCircle,
} from '../closed-form/velocity-circle.js';
import { whiteErrors } from '../radar/white-errors.js';

/** The root-mean-square errors of an orbit from one observation, to first order in its white noise. */
export interface Dilution {
  /** Of the position, km. */
  readonly pdop: number;
  /** Of the velocity, km/s. It is `Infinity` where the two roots meet, and at the zenith. */
  readonly vdop: number;
}

/** The solution to first order in six independent standard-normal errors, in the order of `RADAR_KINDS`. */
export interface LinearSolution {
  readonly measured: Measured<Taylor>;
  readonly circle: VelocityCircle<Taylor>;
  /** Absent at a singular geometry. */
  readonly root?: State<Taylor>;
}

export const RADAR_KINDS = ['az', 'el', 'range', ...RATES] as const;

/** A sigma is looked up by site, and this one has none of its own. */
export const ANY_SITE = new Site({ id: 'any', latitudeDeg: 0, longitudeDeg: 0, heightM: 0 });

// Below this share of the squared speed, the discriminant is round-off.
const ROUND_OFF = 1e-11;
// rad. Nearer than this to the direction of no leverage, so is the jerk's plane.
const ZENITH = 1e-9;

/**
 * PDOP and VDOP, (35) of Zhang et al. (2020), of an object in this state seen in azimuth, elevation, range and its
 * three derivatives. They are the exact derivatives of the solution, for whichever Earth the observer is on.
 */
export function dilutionOfPrecision(state: State, observer: Observer, noise: Noise): Dilution {
  const { circle, root } = linearSolutionFor(state, observer, noise);
  return { pdop: spreadOf(circle.position), vdop: root ? spreadOf(root.velocity) : Infinity };
}

/** The root of the summed variances of first-order polynomials in standard-normal variables. */
export function spreadOf(components: readonly Taylor[]): number {
  return Math.hypot(...components.flatMap((component) => component.gradient()));
}

export function linearSolutionFor(state: State, observer: Observer, noise: Noise): LinearSolution {
  requireOneSite(observer);
  const exact = {
    ...predictMeasurements(state, observer, RADAR_KINDS),
    epoch: observer.epoch,
    site: ANY_SITE,
  };
  const measured = withNoise(exact, RADAR_KINDS, noise);
  const first = circleOf(measured, observer);
  const side = rightwardSpeed(first, state.velocity) > 0 ? 1 : -1;
  const { circle } = settle(first, measured, observer, side);
  return { measured, circle, root: regularRoot(circle, side) };
}

/** A root, unless it has no derivatives. */
export function regularRoot(circle: VelocityCircle<Taylor>, side: Side): State<Taylor> | undefined {
  const gravity = EARTH_MU / dot(circle.position, circle.position).value;
  const isRegular =
    discriminant(circle).value > ROUND_OFF * Math.abs(circle.squaredRadius.value) &&
    circle.leverage.value > ZENITH * gravity;
  return isRegular ? rootOn(circle, side) : undefined;
}

/** An observation's measurements, to first order in its white noise. */
export function withNoise(
  observation: Observation,
  kinds: readonly MeasurementKind[],
  noise: Noise,
): Measured<Taylor> {
  const errors = whiteErrors(kinds, noiseAt(observation.site, noise));
  const slopes = kinds.map((kind, n) => {
    const sigma = measurementSigma(observation, kind, noise);
    return errors.map((source) => source[n] * sigma);
  });
  const values = kinds.map((kind) => observation[kind] as number);
  return named(kinds, affine(slopes, sixVariables(1).identity([0, 0, 0, 0, 0, 0]), values));
}
