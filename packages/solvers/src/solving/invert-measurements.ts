import { stateFromArray, stateToArray, type State } from '@iod/astro';
import { TaylorMap, type Taylor } from '@iod/da';
import { advance } from './method.js';
import { measure, type Orbit, type Sighting } from './sightings.js';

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
  const { algebra } = values[0];
  const centre = stateToArray(orbit.state);
  const at = (state: readonly Taylor[], time: number): State<Taylor> =>
    advance(stateFromArray(state), algebra.constant(time - orbit.seconds));
  const varied = algebra.identity(centre);
  const measured = new TaylorMap(
    chosen.flatMap((sighting) => measure(sighting, at(varied, sighting.seconds))),
  );
  const change = measured.invert().compose(values.map((value) => value.sub(value.value)));
  return at(
    change.components.map((component, n) => component.add(centre[n])),
    seconds,
  );
}
