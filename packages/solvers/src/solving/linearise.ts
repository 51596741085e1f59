import { stateFromArray, stateToArray, type Noise, type State } from '@iod/astro';
import type { Taylor } from '@iod/da';
import { Matrix } from 'ml-matrix';
import { sixVariables } from '../numerics/algebras.js';
import { times, type Rows } from '../numerics/matrices.js';
import {
  follow,
  measure,
  observedValues,
  sigmasOf,
  statesAt,
  timesOf,
  type Orbit,
  type Sighting,
} from './sightings.js';

/** A sighting, to first order about an orbit. Its measurements are in sigmas. */
export interface LinearSighting extends Sighting {
  /** At the sighting's time. */
  readonly state: State;
  readonly sigmas: readonly number[];
  /** Observed minus computed. */
  readonly residuals: readonly number[];
  /** The derivatives of the measurements with respect to `state`. */
  readonly partials: Rows;
}

export function linearise(sightings: readonly Sighting[], orbit: Orbit, noise: Noise): LinearSighting[] {
  return statesAt(orbit, timesOf(sightings)).map((state, place) => {
    const sighting = sightings[place];
    const computed = measure(sighting, varied(state));
    const sigmas = sigmasOf([sighting], noise);
    return {
      ...sighting,
      state,
      sigmas,
      residuals: observedValues([sighting]).map((value, n) => (value - computed[n].value) / sigmas[n]),
      partials: computed.map((value, n) => value.gradient().map((slope) => slope / sigmas[n])),
    };
  });
}

/** The derivatives of all the measurements, in sigmas, with respect to the orbit's state. */
export function jacobianOf(sightings: readonly LinearSighting[], orbit: Orbit): Matrix {
  const moved = follow({ ...orbit, state: varied(orbit.state) }, timesOf(sightings));
  const rows = sightings.flatMap(({ seconds, partials }, n) => {
    if (seconds === orbit.seconds) return partials;
    const transition = stateToArray(moved[n]).map((x) => x.gradient());
    const columns = transition.map((_, k) => transition.map((row) => row[k]));
    return partials.map((row) => times(columns, row));
  });
  return new Matrix(rows as number[][]);
}

/** The state to first order in its own components. */
export function varied(state: State): State<Taylor> {
  return stateFromArray(sixVariables(1).identity(stateToArray(state)));
}
