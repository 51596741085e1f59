import {
  EARTH_RADIUS,
  propagateKepler,
  toKeplerian,
  type MeasurementKind,
  type Observation,
  type State,
} from '@iod/astro';
import { orbitalPeriod } from '@iod/astro/internal';
import type { Scalar, Taylor } from '@iod/da';
import type { Rows } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { OrbitSetOptions } from '../orbit-set/options.js';
import type { Evidence } from './evidence.js';
import type { Finding } from './findings.js';
import { stateAt, type Orbit, type Sighting } from './sightings.js';

/** Six values that a method derived from the observations, in the kinds and units of the chosen sightings. */
export interface Processing {
  /** They stand for the observed values. */
  readonly observed: readonly number[];
  /** The columns of their independent random errors, which will be widened by `excess`. */
  errors(excess: number): Rows;
  /** Their derivatives with respect to six quantities. The set's variables are then those, taken as independent. */
  readonly axes?: Rows;
}

/** An orbit through six measurements, and its continuation to other values of them. */
export interface Root {
  /** At the first chosen sighting. */
  readonly orbit: Orbit;
  /** The six values that it passes through. */
  readonly values: readonly number[];
  readonly revolutions: number;
  readonly processing?: Processing;
  /** True if it was a root in two-body motion, and under the perturbations only passes near the same values. */
  readonly isDisplaced?: boolean;
  /** The state at a time for other values, or undefined if this root has none there. */
  solve(values: readonly number[], seconds: number): State | undefined;
  /** The same for polynomials. */
  expand(values: readonly Taylor[], seconds: number): State<Taylor> | undefined;
}

/** What a search for orbits through the chosen measurements found. */
export interface Roots {
  /** The admissible orbits through the observed values. */
  readonly exact: readonly Root[];
  /** Orbits that only pass near them, or are not admissible. One is the estimate if there is no better. */
  readonly near: readonly Root[];
  /** The search did not cover every number of revolutions that the time allows: it stopped at this one. */
  readonly stoppedAt?: number;
  /** What the user must be told about the search. */
  readonly findings?: readonly Finding[];
}

/** A method that passes an orbit exactly through six measurements of a track. */
export interface Method {
  readonly name: string;
  /** What it needs of an observation, in words. */
  readonly needs: string;
  /** What to try on a track that has none of that, as a sentence. */
  readonly otherwise: string;
  /** How many observations at distinct times it takes. */
  readonly count: 2 | 3;
  /** The measurements that it would use of an observation, or undefined if they are not there. */
  kindsOf(observation: Observation): readonly MeasurementKind[] | undefined;
  search(chosen: readonly Sighting[], evidence: Evidence): Roots;
  /** The names of its own options. */
  readonly keys?: readonly string[];
  /** What replaces the usual options of the orbit set. */
  readonly set?: OrbitSetOptions;
  /** A doubtful track that is longer than this (s) is also tried on its first part, however brief that is. */
  readonly shortenFrom?: number;
  /** Asked when there is no sound orbit: a likely mistake in the data, as a sentence, if it finds one. */
  misreadingOf?(evidence: Evidence): string | undefined;
}

// Below the surface at any latitude.
const LOWEST_RADIUS = 6350;
// Nothing bound to the Sun meets the Earth faster than about 73 km/s.
const HIGHEST_SPEED = 100;

/** The period of an orbit at the surface, s. No revolution is quicker. */
export const SHORTEST_PERIOD = orbitalPeriod(LOWEST_RADIUS);

/** Whether an object could fly this orbit until `end`: above the ground, at a possible speed. */
export function isAdmissible(orbit: Orbit, end: number): boolean {
  const verdict = orUndefined(() => {
    const states = [orbit.state, stateAt(orbit, end)];
    if (states.some(({ position }) => Math.hypot(...position) < LOWEST_RADIUS)) return false;
    if (Math.hypot(...orbit.state.velocity) > HIGHEST_SPEED) return false;
    const [first, last] = states.map((state) => toKeplerian(state));
    const period = orbitalPeriod(first.a);
    const passesPerigee = last.nu < first.nu || end - orbit.seconds >= period;
    return !passesPerigee || first.a * (1 - first.e) >= LOWEST_RADIUS;
  });
  return verdict ?? false;
}

/** Whether a satellite could stay in this orbit: it is closed, and clears the ground. */
export function isLasting(state: State): boolean {
  const elements = orUndefined(() => toKeplerian(state));
  return elements !== undefined && elements.e < 1 && elements.a * (1 - elements.e) > EARTH_RADIUS;
}

/** The state `seconds` later. With no time to cover, that saves a propagation. */
export function advance<T extends Scalar<T>>(state: State<T>, seconds: T): State<T> {
  return seconds.value === 0 ? state : propagateKepler(state, seconds);
}
