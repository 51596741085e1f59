// How far off the constant of integration may be. The least spread of energy does not tell: noise biases it.
// But the orbit through the ends must also show the measured change of range rate, which depends on the range.

import {
  EARTH_J2,
  EARTH_MU,
  EARTH_RADIUS,
  measurementSigma,
  predictMeasurements,
  propagateKepler,
  type Noise,
} from '@iod/astro';
import { ifPossible } from '@iod/astro/internal';
import { stateThroughEnds, type Sample } from './integrated-pass.js';

// The most that oblateness adds to the acceleration of a low orbit, km/s².
const OBLATENESS = (3 * EARTH_J2 * EARTH_MU) / EARTH_RADIUS ** 2;
// The step of the derivative, as a share of the range.
const STEP = 1e-3;

/** 1σ of the range's change over the pass, km: the sum of the rates' noise, and of their bias (km/s). */
export function changeSigma(samples: readonly Sample[], noise: Noise, rateBias: number): number {
  const gaps = samples.slice(1).map(({ seconds }, n) => seconds - samples[n].seconds);
  const walk = measurementSigma(samples[0].observation, 'rangeRate', noise) * Math.hypot(...gaps);
  return Math.hypot(walk, rateBias * samples[samples.length - 1].seconds);
}

/** The likely size of the error in `firstRange`, km. It is at most `firstRange`, which means that nothing is known. */
export function firstRangeError(
  samples: readonly Sample[],
  firstRange: number,
  noise: Noise,
  sigmaOfChange: number,
): number {
  const ends = [samples[0], samples[samples.length - 1]];
  const error = ifPossible(() => {
    const miss = rateMiss(ends, firstRange);
    const slope = (rateMiss(ends, firstRange * (1 + STEP)) - miss) / (firstRange * STEP);
    const effects = disturbed(ends, noise, sigmaOfChange).map(
      (others) => rateMiss(others, firstRange) - miss,
    );
    const legs = ends[0].observer.transmitter ? 2 : 1;
    return Math.hypot(miss, ...effects, legs * OBLATENESS * ends[1].seconds) / Math.abs(slope);
  });
  return error !== undefined && error < firstRange ? error : firstRange;
}

/** The change of range rate from end to end, measured minus computed, km/s. */
function rateMiss(ends: readonly Sample[], firstRange: number): number {
  const state = stateThroughEnds(ends, firstRange);
  const [first, last] = ends.map(
    ({ observation, observer, seconds }) =>
      (observation.rangeRate as number) -
      predictMeasurements(propagateKepler(state, seconds), observer, ['rangeRate']).rangeRate,
  );
  return last - first;
}

/** The ends with each of their measurements in turn moved by its sigma. */
function disturbed(ends: readonly Sample[], noise: Noise, sigmaOfChange: number): Sample[][] {
  const moved = ends.flatMap((end, n) =>
    (['ra', 'dec', 'az', 'el', 'rangeRate'] as const).flatMap((kind) => {
      const { observation } = end;
      const value = observation[kind];
      if (value === undefined) return [];
      const shifted = { ...observation, [kind]: value + measurementSigma(observation, kind, noise) };
      return [ends.with(n, { ...end, observation: shifted })];
    }),
  );
  return [...moved, ends.with(1, { ...ends[1], change: ends[1].change + sigmaOfChange })];
}
