// A force model has two parts: floats that follow from the time and the centre of a set, and a formula of those
// and the state. The formula never reads a value, so one compilation serves every time and every propagator.

import { Taylor, type Algebra, type CompiledFormula, type Scalar } from '@iod/da';
import { earthPole } from '../earth/rotation.js';
import { stateFromArray, stateToArray, type State } from '../geometry/state.js';
import { add, type Vec3 } from '../geometry/vector.js';
import { oblateness, twoBodyAcceleration } from '../orbits/gravity.js';
import type { Epoch } from '../time/epoch.js';
import { interpolated } from './interpolated.js';

/** The acceleration (km/s²) from a GCRF state and the conditions. */
export type ForceFormula = <T extends Scalar<T>>(
  state: State<T>,
  conditions: readonly (T | number)[],
) => Vec3<T>;

/** The forces from one epoch on. */
export interface Forces {
  /** The floats that the formula needs at a time (s) and position (km). The first three are the Earth's pole. */
  conditionsAt(seconds: number, position: Vec3): readonly number[];
  readonly formula: ForceFormula;
}

const pointMass: ForceFormula = ({ position }) => twoBodyAcceleration(position);

const oblateEarth: ForceFormula = ({ position }, conditions) =>
  add(twoBodyAcceleration(position), oblateness(position, vectorAt(conditions, 0)));

export function simpleForces(name: 'kepler' | 'j2', epoch: Epoch): Forces {
  return { conditionsAt: interpolated(epoch, earthPole), formula: name === 'j2' ? oblateEarth : pointMass };
}

export function vectorAt<T>(list: readonly T[], start: number): Vec3<T> {
  return [list[start], list[start + 1], list[start + 2]];
}

const compilations = new WeakMap<ForceFormula, WeakMap<Algebra, CompiledFormula>>();

/** The formula's result. Polynomials go through its compiled form. */
export function evaluate<T extends Scalar<T>>(
  formula: ForceFormula,
  state: State<T>,
  conditions: readonly number[],
): Vec3<T> {
  const first: unknown = state.position[0];
  if (!(first instanceof Taylor)) return formula(state, conditions);
  const { algebra } = first;
  let known = compilations.get(formula);
  if (!known) compilations.set(formula, (known = new WeakMap()));
  let compiled = known.get(algebra);
  if (!compiled) {
    compiled = algebra.compile(6 + conditions.length, (inputs) =>
      formula(stateFromArray(inputs.slice(0, 6)), inputs.slice(6)),
    );
    known.set(algebra, compiled);
  }
  return compiled([...(stateToArray(state) as unknown as Taylor[]), ...conditions]) as unknown as Vec3<T>;
}
