import {
  stateValue,
  TrackError,
  type MeasurementKind,
  type Observation,
  type Observer,
  type State,
} from '@iod/astro';
import { real, type Real, type Scalar } from '@iod/da';
import { circleOf, hasLag, lagOf, type Lag } from './lag.js';
import { requireOneSite, type Measured } from './measurements.js';
import { discriminant, rootOn, type Side, type VelocityCircle } from './velocity-circle.js';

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
  requireOneSite(observer);
  const measured = realsOf(measurements, observer);
  const first = circleOf(measured, observer);
  const [right, left] = [settle(first, measured, observer, 1), settle(first, measured, observer, -1)];
  const roots = [stateValue(rootOn(right.circle, 1))];
  const isReal = discriminant(right.circle).value > 0 && discriminant(left.circle).value > 0;
  if (isReal) roots.push(stateValue(rootOn(left.circle, -1)));
  return roots;
}

/** Written out, since a loop over the names would cost a tenth of the whole solution. */
function realsOf(given: KinematicMeasurements, { epoch }: Observer): Measured<Real> {
  const checked = (value: number | undefined): Real => {
    if (Number.isFinite(value)) return real(value as number);
    throw new TrackError(
      `The observation at ${epoch} needs two angles, range, and range rate, acceleration and jerk, all finite`,
    );
  };
  const isCelestial = given.ra !== undefined && given.dec !== undefined;
  return {
    ra: isCelestial ? checked(given.ra) : undefined,
    dec: isCelestial ? checked(given.dec) : undefined,
    az: isCelestial ? undefined : checked(given.az),
    el: isCelestial ? undefined : checked(given.el),
    range: checked(given.range),
    rangeRate: checked(given.rangeRate),
    rangeAccel: checked(given.rangeAccel),
    rangeJerk: checked(given.rangeJerk),
  };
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
  let circle = first;
  let lag: Lag<T> | undefined;
  for (let pass = 0; hasLag(observer) && pass < LAG_PASSES; pass++) {
    lag = lagOf(rootOn(circle, side), observer);
    circle = circleOf(measured, observer, lag);
  }
  return { circle, lag };
}
