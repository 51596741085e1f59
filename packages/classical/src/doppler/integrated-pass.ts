import {
  createTrack,
  observerOf,
  positionFromRange,
  propagateKepler,
  type MeasurementOptions,
  type Observation,
  type Observer,
  type PositionFix,
  type State,
  type Track,
} from '@iod/astro';
import {} from '@iod/astro/internal';
import { lambert, SolveError, type RegressedTrack } from '@iod/solvers';
import { runningIntegral } from './quadrature.js';

/** An observation whose range is known up to a constant. */
export interface Sample {
  readonly observation: Observation;
  readonly observer: Observer;
  /** Since the first sample. */
  readonly seconds: number;
  /** The change of range since the first sample, km. */
  readonly change: number;
}

// Two arcs are the fewest whose energies can differ.
const FEWEST_SAMPLES = 3;
// More arcs than this between them add time, and smoothed data have nothing more to tell.
const MOST_SAMPLES = 100;
// The range rate cannot be integrated across a longer silence (s).
const LONGEST_GAP = 600;
const NEEDS = 'The doppler-integration method needs two angles and a range rate';

/** The observations that the method uses, one for each time. Throws `SolveError` unless they are one pass. */
export function dopplerPass({ id, observations }: Track): Track {
  const complete = observations.filter(
    ({ ra, dec, az, el, rangeRate }) =>
      rangeRate !== undefined &&
      ((ra !== undefined && dec !== undefined) || (az !== undefined && el !== undefined)),
  );
  if (complete.length === 0)
    throw new SolveError('wrong-measurements', `${NEEDS}, and no observation has them`);
  const sorted = createTrack(id, complete).observations;
  const [{ site, transmitter }] = sorted;
  sorted.forEach((observation, n) => {
    const gap = observation.epoch.secondsSince(sorted[Math.max(n - 1, 0)].epoch);
    if (observation.site.id !== site.id || observation.transmitter?.id !== transmitter?.id)
      throw new SolveError(
        'wrong-measurements',
        `${NEEDS} from one radar, and it changes at ${observation.epoch}`,
      );
    if (gap > LONGEST_GAP) {
      const fault = `there are none for ${gap.toFixed(0)} s before ${observation.epoch}`;
      throw new SolveError('wrong-measurements', `${NEEDS} at least every ${LONGEST_GAP} s, and ${fault}`);
    }
  });
  const distinct = sorted.filter(({ epoch }, n) => n === 0 || !epoch.equals(sorted[n - 1].epoch));
  if (distinct.length < FEWEST_SAMPLES) {
    const message = `${NEEDS} at ${FEWEST_SAMPLES} different times, and the track has them at ${distinct.length}`;
    throw new SolveError('too-few-observations', message);
  }
  return { id, observations: distinct };
}

/** The pass with its range rate integrated. A long one is thinned evenly, keeping both ends. */
export function integrate({ track, rangeRateAt }: RegressedTrack, options: MeasurementOptions): Sample[] {
  const { observations } = track;
  const times = observations.map(({ epoch }) => epoch.secondsSince(observations[0].epoch));
  const changes = runningIntegral(rangeRateAt, times);
  const count = Math.min(observations.length, MOST_SAMPLES);
  return Array.from({ length: count }, (_, k) => {
    const n = Math.round((k * (observations.length - 1)) / (count - 1));
    const observation = observations[n];
    return { observation, observer: observerOf(observation, options), seconds: times[n], change: changes[n] };
  });
}

/** A sample's position, if the range at the first sample is `firstRange` km. */
export function fixOf({ observation, observer, seconds, change }: Sample, firstRange: number): Fix {
  const { ra, dec, az, el } = observation;
  const { position, lightTime } = positionFromRange(
    { ra, dec, az, el, range: firstRange + change },
    observer,
  );
  return { position, lightTime, seconds };
}

/** A position, and its time tag in seconds since the first sample. */
export interface Fix extends PositionFix {
  readonly seconds: number;
}

/** The two-body state that leads from one fix to another, when the signal left the first. */
export function departure(from: Fix, to: Fix): State {
  const timeOfFlight = to.seconds - to.lightTime - (from.seconds - from.lightTime);
  const velocity = lambert({ from: from.position, to: to.position, timeOfFlight }).departure;
  return { position: from.position, velocity };
}

/** The state at the first sample's time tag, on the orbit through the first and last samples. */
export function stateThroughEnds(samples: readonly Sample[], firstRange: number): State {
  const [first, last] = [samples[0], samples[samples.length - 1]].map((end) => fixOf(end, firstRange));
  return propagateKepler(departure(first, last), first.lightTime);
}
