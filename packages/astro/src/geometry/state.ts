import type { Real, Scalar } from '@iod/da';
import { OrbitError } from '../errors.js';
import { realVector, vectorValue, type Vec3 } from './vector.js';

/** Position (km) and velocity (km/s), in the GCRF unless said otherwise. */
export interface State<T = number> {
  /** km. */
  readonly position: Vec3<T>;
  /** km/s. */
  readonly velocity: Vec3<T>;
}

/** The state from x, y, z (km), vx, vy, vz (km/s). */
export function stateFromArray<T>(components: readonly T[]): State<T> {
  if (components.length !== 6) throw new OrbitError(`A state has 6 components, not ${components.length}`);
  const [x, y, z, vx, vy, vz] = components;
  return { position: [x, y, z], velocity: [vx, vy, vz] };
}

/** x, y, z (km), vx, vy, vz (km/s). */
export function stateToArray<T>(state: State<T>): T[] {
  return [...state.position, ...state.velocity];
}

/** A state of plain numbers as `Real`s, to pass to a generic formula. */
export function realState(state: State): State<Real> {
  return { position: realVector(state.position), velocity: realVector(state.velocity) };
}

/** The constant parts of a state, as plain numbers. */
export function stateValue<T extends Scalar<T>>(state: State<T>): State {
  return { position: vectorValue(state.position), velocity: vectorValue(state.velocity) };
}
