import { stateFromArray, stateToArray, type State } from '@iod/astro';
import { TaylorMap, type Taylor } from '@iod/da';
import { times } from '../numerics/matrices.js';
import { follow, measureAll, type Orbit, type Sighting } from './sightings.js';

// km and km/s. Larger deviations would make an integrator take needless steps.
const UNITS = [1, 1, 1, 1e-3, 1e-3, 1e-3];

// A miss is slight if the curved part of its correction is under this share of the whole.
const SLIGHT_BEND = 1e-3;

/**
 * The state at `seconds` as polynomials of six measurements, about the orbit that gives their constant parts.
 * Measurements follow from a state without iteration, so we expand that map and invert it.
 */
export function invertMeasurements(
  chosen: readonly Sighting[],
  orbit: Orbit,
  values: readonly Taylor[],
  seconds: number,
): State<Taylor> {
  const changes = values.map((value) => value.sub(value.value));
  return changed(orbit, measuredAbout(chosen, orbit, values).invert().compose(changes), seconds);
}

/** The same about an orbit that misses the constant parts, if so slightly that the inverse map corrects for it. */
export function invertNearby(
  chosen: readonly Sighting[],
  orbit: Orbit,
  values: readonly Taylor[],
  seconds: number,
): State<Taylor> | undefined {
  const measured = measuredAbout(chosen, orbit, values);
  const inverse = measured.invert();
  const changes = values.map((value, n) => value.sub(measured.components[n].value));
  const miss = changes.map(({ value }) => value);
  const linear = times(
    inverse.components.map((component) => component.gradient()),
    miss,
  );
  const bend = inverse.evaluate(miss).map((whole, n) => whole - linear[n]);
  const isSlight = Math.hypot(...bend) <= SLIGHT_BEND * Math.hypot(...linear);
  return isSlight ? changed(orbit, inverse.compose(changes), seconds) : undefined;
}

function measuredAbout(
  chosen: readonly Sighting[],
  orbit: Orbit,
  [{ algebra }]: readonly Taylor[],
): TaylorMap {
  const state = stateFromArray(algebra.identity(stateToArray(orbit.state), UNITS));
  return new TaylorMap(measureAll(chosen, { ...orbit, state }));
}

function changed(orbit: Orbit, { components }: TaylorMap, seconds: number): State<Taylor> {
  const state = stateFromArray(stateToArray(orbit.state).map((x, n) => components[n].mul(UNITS[n]).add(x)));
  return follow({ ...orbit, state }, [seconds])[0];
}
