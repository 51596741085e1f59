import { stateToArray, type Dynamics, type Epoch, type MeasurementKind, type State } from '@iod/astro';
import type { SplitMap, Taylor } from '@iod/da';
import { AXES } from '../numerics/matrices.js';
import type { SetSettings } from './options.js';

/** The six measurements that an orbit set is expanded in. */
export interface SetMeasurements {
  /** Which they are: an observation's place in its track, and one of its measurements. */
  readonly names: readonly { readonly index: number; readonly kind: MeasurementKind }[];
  /** Their values, in the units of `Observation`, at these variables. It is an affine function. */
  valuesAt(variables: readonly number[]): number[];
}

/** What a method gives `OrbitSet`: its solution as a function of six standard-normal variables. */
export interface OrbitModel {
  /** When the states hold. */
  readonly epoch: Epoch;
  /** The estimate: the state (GCRF, km and km/s) where the variables are zero. */
  readonly state: State;
  /** The 6×6 derivatives of x, y, z, vx, vy, vz with respect to the variables, at zero. */
  readonly jacobian: readonly (readonly number[])[];
  /** What the variables stand for, if they are the errors of six measurements. */
  readonly measurements?: SetMeasurements;
  /** The forces that it assumes, which propagation takes by default. */
  readonly dynamics?: Dynamics;
  /** True if the measurements are known to allow orbits that the model does not give. The bounds are then open. */
  readonly isIncomplete?: boolean;
  /** @hidden True if the method has already found orbits at both ends of the region. */
  readonly spansRegion?: boolean;
  /** The state at these variables, or undefined if there is none. */
  solve(variables: readonly number[]): State | undefined;
  /** The same in polynomials. It may also throw `DomainError`. */
  expand(variables: readonly Taylor[]): State<Taylor> | undefined;
  /** The variables that would give this state's measurements, or undefined if it has none. */
  variablesOf(state: State): number[] | undefined;
  /** @internal The set's map, if it was read from a file. */
  readonly map?: SplitMap;
  /** @hidden A stand-in for `expand` that is quicker when it is called all over this region. */
  expanderOver?(settings: SetSettings): OrbitModel['expand'];
  /** @internal The state of a random draw, for a model that knows better than `OrbitSet.evaluate`. */
  draw?(variables: readonly number[], set: { readonly map: SplitMap }): State | undefined;
}

/** The measurements at the estimate, and their derivatives with respect to the variables. */
export function slopesOf(measurements: SetMeasurements): { values: number[]; slopes: number[][] } {
  const values = measurements.valuesAt([0, 0, 0, 0, 0, 0]);
  const ends = AXES.map((axis) => measurements.valuesAt(axis));
  return { values, slopes: values.map((value, n) => ends.map((end) => end[n] - value)) };
}

// Solving again reproduces a state to round-off, and another root is far more than this share away.
const SAME_STATE = 1e-4;

/** Whether the model gives this state at these variables, and not another root of the same measurements. */
export function reaches(model: OrbitModel, variables: readonly number[], state: State): boolean {
  const solved = model.solve(variables);
  if (!solved) return false;
  const given = stateToArray(state);
  const offset = stateToArray(solved).map((value, n) => value - given[n]);
  return (
    Math.hypot(...offset.slice(0, 3)) <= SAME_STATE * Math.hypot(...state.position) &&
    Math.hypot(...offset.slice(3)) <= SAME_STATE * Math.hypot(...state.velocity)
  );
}
