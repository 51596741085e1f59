// Phase 1: the angles and the range rate that the method takes for each sighting, and their errors.

import type { MeasurementKind, Noise, Observation } from '@iod/astro';
import { sumOfSquares, times, type Rows } from '../numerics/matrices.js';
import { anglePair, observedValues, sigmasOf, type Orbit, type Sighting } from '../solving/sightings.js';
import { CELESTIAL, toOwnRows, toSky } from './sky.js';

/** Raw or regressed measurements. Values come three to a sighting, in its own kinds and their units. */
export interface Measurements {
  valuesAt(sightings: readonly Sighting[]): number[];
  /**
   * The independent errors of those values, as columns: what one sigma of each adds to them all.
   * @param orbit An orbit that fits, which shows what a regression leaves out.
   * @param excess How many times too small the sigmas are known to be. The caller widens the columns by it.
   */
  errorsAt(sightings: readonly Sighting[], orbit?: Orbit, excess?: number): Rows;
}

/** Right ascension and declination, rad. */
export interface CelestialAngles {
  readonly angles: readonly number[];
  readonly sigmas: readonly number[];
}

/** The measurements that DAIOD uses of an observation, if it has them all. */
export function dopplerKinds(observation: Observation): MeasurementKind[] | undefined {
  const angles = anglePair(observation);
  return angles && observation.rangeRate !== undefined ? [...angles, 'rangeRate'] : undefined;
}

export function rawMeasurements(noise: Noise): Measurements {
  return {
    valuesAt: observedValues,
    errorsAt: (sightings) =>
      sigmasOf(sightings, noise).map((sigma, n, all) => all.map((_, k) => (k === n ? sigma : 0))),
  };
}

/** Equation 9. The errors are a fraction of a degree, so we map them linearly where the paper draws samples. */
export function celestialAngles(measurements: Measurements, sighting: Sighting): CelestialAngles {
  const { angles, partials } = toSky(CELESTIAL, sighting, measurements.valuesAt([sighting]));
  const errors = measurements.errorsAt([sighting]).map((column) => times(partials, column));
  return { angles, sigmas: [0, 1].map((k) => Math.sqrt(sumOfSquares(errors.map((error) => error[k])))) };
}

/** The derivatives of the sightings' values with respect to their right ascensions, declinations and range rates. */
export function celestialAxes(sightings: readonly Sighting[], values: readonly number[]): Rows {
  return sightings.flatMap((sighting, n) =>
    toOwnRows(toSky(CELESTIAL, sighting, values.slice(3 * n)).partials).map((row) =>
      sightings.flatMap((_, k) => (k === n ? row : [0, 0, 0])),
    ),
  );
}
