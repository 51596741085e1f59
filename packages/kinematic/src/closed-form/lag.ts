// The closed form is for the geometry at the time tag. Light time changes the measurements by about v/c of
// themselves, so we take that off with astro's own model at a first solution, and solve again.

import {
  add,
  positionFromRange,
  predictMeasurements,
  scale,
  twoBodyAcceleration,
  type Observer,
  type State,
  type Vec3,
} from '@iod/astro';
import { Real, type Scalar } from '@iod/da';
import { floatCircle } from './float-circle.js';
import { RATES, type Measured } from './measurements.js';
import { velocityCircle, type VelocityCircle } from './velocity-circle.js';

/** What the signal's travel does to the measurements of an orbit. */
export interface Lag<T> {
  /** The orbit's, km/s. */
  readonly velocity: Vec3<T>;
  /** What it adds to the one-way rate, acceleration and jerk. */
  readonly rates: readonly T[];
}

export function hasLag({ corrections, transmitter }: Observer): boolean {
  return corrections !== 'none' || transmitter !== undefined;
}

export function lagOf<T extends Scalar<T>>(state: State<T>, observer: Observer): Lag<T> {
  const seen = predictMeasurements(state, observer, RATES);
  const instant = predictMeasurements(state, instantOf(observer), RATES);
  const rates = RATES.map((kind) => seen[kind].div(legsOf(observer)).sub(instant[kind]));
  return { velocity: state.velocity, rates };
}

/** The same receiver, seeing the geometry at its time tag. */
function instantOf(observer: Observer): Observer {
  return { ...observer, corrections: 'none', transmitter: undefined, aberration: undefined };
}

/** The circle of velocities at the time tag, allowing for a lag if one is known. */
export function circleOf<T extends Scalar<T>>(
  measured: Measured<T>,
  observer: Observer,
  lag?: Lag<T | number>,
): VelocityCircle<T> {
  const { position, lightTime } = positionFromRange<T>(measured, observer);
  const path = [measured.rangeRate, measured.rangeAccel, measured.rangeJerk];
  const rates = observer.transmitter ? path.map((rate) => rate.div(legsOf(observer))) : path;
  if (!lag) return circleAt(position, rates, observer);
  const meanVelocity = add(scale(twoBodyAcceleration(position), lightTime.div(-2)), lag.velocity);
  return circleAt(
    add(position, scale(meanVelocity, lightTime)),
    rates.map((rate, n) => rate.sub(lag.rates[n])),
    observer,
  );
}

function circleAt<T extends Scalar<T>>(
  position: Vec3<T>,
  rates: readonly T[],
  observer: Observer,
): VelocityCircle<T> {
  const formula =
    position[0] instanceof Real ? (floatCircle as unknown as typeof velocityCircle) : velocityCircle;
  return formula(position, rates, observer);
}

function legsOf({ transmitter }: Observer): number {
  return transmitter ? 2 : 1;
}
