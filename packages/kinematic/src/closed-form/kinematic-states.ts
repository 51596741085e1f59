import {
  stateValue,
  TrackError,
  type MeasurementKind,
  type Observation,
  type Observer,
  type State,
} from '@iod/astro';
import { real, type Scalar } from '@iod/da';
import { circleOf, hasLag, lagOf, type Lag } from './lag.js';
import { named, requireOneSite, sixKinds, type Measured } from './measurements.js';
import { discriminant, rootOn, SIDES, type Side, type VelocityCircle } from './velocity-circle.js';

/** Two angles (RA/Dec, or else az/el), the range and its three derivatives. An `Observation` will do. */
export type KinematicMeasurements = Pick<Observation, MeasurementKind>;

// Each gains a factor of v/c times the dilution of precision.
const LAG_PASSES = 3;
// km/s. No orbit is this fast, and light time would not converge for it.
const HIGHEST_SPEED = 1000;

/**
 * The GCRF states (km, km/s) at the observer's epoch that give these six measurements, with no iteration but for
 * light time. The first moves to the right as seen from the site, and the second to the left. Where the roots are
 * imaginary there is one state, which meets all the measurements but the jerk, if any state can.
 * @throws `TrackError` if a measurement is missing or impossible, or the radar is bistatic.
 */
export function kinematicStates(measurements: KinematicMeasurements, observer: Observer): State[] {
  const kinds = sixKinds(measurements as Observation);
  if (!kinds?.every((kind) => Number.isFinite(measurements[kind]))) {
    throw new TrackError(
      `The observation at ${observer.epoch} needs two angles, range, and range rate, acceleration and jerk, all finite`,
    );
  }
  requireOneSite(observer);
  const measured = named(
    kinds,
    kinds.map((kind) => real(measurements[kind] as number)),
  );
  const first = circleOf(measured, observer);
  const circles = SIDES.map((side) => settle(first, measured, observer, side).circle);
  const isReal = circles.every((circle) => discriminant(circle).value > 0);
  return circles.slice(0, isReal ? 2 : 1).map((circle, n) => stateValue(rootOn(circle, SIDES[n])));
}

/** From the circle that ignores light time to the one that allows for it, on one side. */
export function settle<T extends Scalar<T>>(
  first: VelocityCircle<T>,
  measured: Measured<T>,
  observer: Observer,
  side: Side,
): { circle: VelocityCircle<T>; lag?: Lag<T> } {
  const rate = measured.rangeRate.value;
  if (!(
    Math.max(first.squaredRadius.value, rate ** 2) < HIGHEST_SPEED ** 2 && isFinite(first.descent.value)
  )) {
    throw new TrackError(
      `The range and its derivatives at ${observer.epoch} give a speed above ${HIGHEST_SPEED} km/s. ` +
        'Check that they are in km and s',
    );
  }
  let [circle, lag]: [VelocityCircle<T>, Lag<T>?] = [first];
  for (let pass = 0; hasLag(observer) && pass < LAG_PASSES; pass++) {
    lag = lagOf(rootOn(circle, side), observer);
    circle = circleOf(measured, observer, lag);
  }
  return { circle, lag };
}
