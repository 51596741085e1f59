import type { State } from '@iod/astro';
import { noiseAt } from '@iod/astro/internal';
import {
  dragAcceleration,
  forceErrors,
  fullFactor,
  linearise,
  matrixOf,
  omittedAcceleration,
  orUndefined,
  sensorErrors,
  sigmasOf,
  stateAt,
  type LinearSighting,
  type Rows,
  type Settings,
  type Sighting,
} from '@iod/solvers/internal';
import { whiteErrors } from '../radar/white-errors.js';

/** All the errors of the six measurements, about one root. */
export interface Errors {
  /** L, in the units of the measurements, such that L Lᵀ is their covariance. */
  readonly factor: Rows;
  /** False if the root cannot be followed to the epoch, or the omitted forces grow too large on the way. */
  readonly allowsForForces: boolean;
}

/** White noise with its correlation, the site's biases, and the forces that the model omits. */
export function errorsOf(chosen: Sighting, state: State, settings: Settings): Errors {
  const { noise, motion, dynamics } = settings;
  const orbit = { state, seconds: chosen.seconds, motion };
  // At the very zenith the azimuth has no derivatives.
  const linear = orUndefined(() => linearise([chosen], { ...orbit, motion: undefined }, noise)) ?? [];
  const drift = orUndefined(() =>
    forceErrors(linear, { state: stateAt(orbit, 0), seconds: 0, motion }, settings),
  );
  const sources = [
    ...whiteErrors(chosen.kinds, noiseAt(chosen.observation.site, noise)),
    ...sensorErrors(linear, settings),
    ...(linear.length > 0 ? (drift ?? []) : []),
    ...(dynamics === 'kepler' ? [] : omittedForces(linear)),
  ].filter((source) => source.every(Number.isFinite));
  return {
    factor: fullFactor(matrixOf(sources))
      .mulColumnVector(sigmasOf([chosen], noise))
      .to2DArray(),
    allowsForForces: drift !== undefined,
  };
}

/**
 * The range's acceleration and jerk feel every force at once, and their model ends at J2 whatever the dynamics.
 * These are columns for a small force along the first sighting's line of sight, and for one across it.
 */
export function omittedForces(sightings: readonly LinearSighting[]): number[][] {
  if (sightings.length === 0) return [];
  const [{ state, observation }] = sightings;
  const radius = Math.hypot(...state.position);
  const extent = { lowest: radius, highest: radius, dwell: 1 };
  const force = omittedAcceleration('j2', extent) + dragAcceleration('j2', extent);
  const jerk = (3 * force * Math.hypot(...state.velocity)) / (observation.range as number);
  const legs = observation.transmitter ? 2 : 1;
  return [
    { rangeAccel: force * legs, rangeJerk: 0 },
    { rangeAccel: 0, rangeJerk: jerk * legs ** 2 },
  ].map((effect) =>
    sightings.flatMap(({ kinds, sigmas }, place) =>
      kinds.map((kind, n) =>
        place === 0 && (kind === 'rangeAccel' || kind === 'rangeJerk') ? effect[kind] / sigmas[n] : 0,
      ),
    ),
  );
}
