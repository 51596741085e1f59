import { real, type Real, type Scalar } from '@iod/da';
import { OrbitError } from '../errors.js';
import { realState, stateToArray, type State } from './state.js';
import type { Vec3 } from './vector.js';

// Each public formula has an overload for plain numbers, which wraps them as `Real`s and calls the generic one.

export function isPlainVector<T>(vector: Vec3 | Vec3<T>): vector is Vec3 {
  return typeof vector[0] === 'number';
}

export function isPlainState<T>(state: State | State<T>): state is State {
  return isPlainVector(state.position);
}

export function checkedRealState(state: State): State<Real> {
  const components = stateToArray(state);
  if (components.length === 6 && components.every(Number.isFinite)) return realState(state);
  throw new OrbitError(`A state must be 6 finite numbers, not [${components.join(', ')}]`);
}

export function realFields<K extends string>(
  record: Readonly<Record<K, number>>,
  keys: readonly K[],
): Record<K, Real> {
  const fields = {} as Record<K, Real>;
  for (const key of keys) {
    if (!Number.isFinite(record[key]))
      throw new OrbitError(`${key} must be a finite number, not ${record[key]}`);
    fields[key] = real(record[key]);
  }
  return fields;
}

export function fieldValues<K extends string, T extends Scalar<T>>(
  record: Readonly<Record<K, T>>,
): Record<K, number> {
  const values = {} as Record<K, number>;
  for (const key in record) values[key] = record[key].value;
  return values;
}
