import {
  MEASUREMENT_KINDS,
  measurementSigma,
  NoiseError,
  propagateKepler,
  realState,
  stateValue,
  type MeasurementKind,
  type Noise,
  type Observation,
  type Observer,
  type State,
} from '@iod/astro';
import { measurementsOf, statedSigma, wrapAngle } from '@iod/astro/internal';
import type { Scalar } from '@iod/da';
import { SolveError } from '../errors.js';

/** Some measurements of one observation. Those of a list of sightings are taken as one vector, in order. */
export interface Sighting {
  /** The observation's place in its track. */
  readonly index: number;
  readonly observation: Observation;
  readonly observer: Observer;
  /** After the epoch of the answer, which is the origin of all times in a solve. */
  readonly seconds: number;
  readonly kinds: readonly MeasurementKind[];
}

/** The states of a perturbed orbit at these times. */
export type Motion = <T extends Scalar<T>>(orbit: Orbit<T>, times: readonly number[]) => State<T>[];

/** A state, when it holds, and how it moves. */
export interface Orbit<T = number> {
  readonly state: State<T>;
  readonly seconds: number;
  /** Without it the orbit is two-body. */
  readonly motion?: Motion;
}

const ANGLE_PAIRS = [
  ['ra', 'dec'],
  ['az', 'el'],
] as const;

/** The two angles that give the line of sight, if the observation has them. */
export function anglePair(observation: Observation): readonly [MeasurementKind, MeasurementKind] | undefined {
  return ANGLE_PAIRS.find((pair) => pair.every((kind) => observation[kind] !== undefined));
}

export function isAngle(kind: MeasurementKind): boolean {
  return ANGLE_PAIRS.some(([around, above]) => kind === around || kind === above);
}

/** What was measured and has a sigma. */
export function weighedKinds(observation: Observation, noise: Noise): MeasurementKind[] {
  return MEASUREMENT_KINDS.filter(
    (kind) => observation[kind] !== undefined && statedSigma(observation, kind, noise) !== undefined,
  );
}

export function observedValues(sightings: readonly Sighting[]): number[] {
  return sightings.flatMap(({ observation, kinds }) => kinds.map((kind) => observation[kind] as number));
}

export function sigmasOf(sightings: readonly Sighting[], noise: Noise): number[] {
  try {
    return sightings.flatMap(({ observation, kinds }) =>
      kinds.map((kind) => measurementSigma(observation, kind, noise)),
    );
  } catch (error) {
    throw error instanceof NoiseError ? new SolveError('missing-sigma', error.message, error.kind) : error;
  }
}

/** A sighting's values by name, as the measurement models take them. */
export function named<T>({ kinds }: Sighting, values: readonly T[]): Partial<Record<MeasurementKind, T>> {
  return Object.fromEntries(kinds.map((kind, n) => [kind, values[n]]));
}

/** What would be measured of an object in this state at the sighting's time. Angles are next to the observed. */
export function measure<T extends Scalar<T>>(
  { observation, observer, kinds }: Sighting,
  state: State<T>,
): T[] {
  const predicted = measurementsOf(state, observer, kinds);
  return kinds.map((kind, n) =>
    kind === 'ra' || kind === 'az' ? wrapAngle(predicted[n], observation[kind]) : predicted[n],
  );
}

export function follow<T extends Scalar<T>>(orbit: Orbit<T>, times: readonly number[]): State<T>[] {
  const { state, seconds, motion } = orbit;
  if (motion) return motion(orbit, times);
  return times.map((time) => (time === seconds ? state : propagateKepler(state, time - seconds)));
}

export function statesAt(orbit: Orbit, times: readonly number[]): State[] {
  return follow({ ...orbit, state: realState(orbit.state) }, times).map(stateValue);
}

export function stateAt(orbit: Orbit, time: number): State {
  return time === orbit.seconds ? orbit.state : statesAt(orbit, [time])[0];
}

export function timesOf(sightings: readonly Sighting[]): number[] {
  return sightings.map(({ seconds }) => seconds);
}

/** What would be measured of an orbit at all the sightings. */
export function measureAll<T extends Scalar<T>>(sightings: readonly Sighting[], orbit: Orbit<T>): T[] {
  return follow(orbit, timesOf(sightings)).flatMap((state, n) => measure(sightings[n], state));
}

export function predictedValues(sightings: readonly Sighting[], orbit: Orbit): number[] {
  return measureAll(sightings, { ...orbit, state: realState(orbit.state) }).map(({ value }) => value);
}

/** Observed minus computed, in sigmas. */
export function whiteResiduals(sightings: readonly Sighting[], orbit: Orbit, noise: Noise): number[] {
  const [predicted, sigmas] = [predictedValues(sightings, orbit), sigmasOf(sightings, noise)];
  return observedValues(sightings).map((value, n) => (value - predicted[n]) / sigmas[n]);
}
