import { checkKeys, expected } from '../checks.js';
import { lifterFor } from '../matrices/entries.js';
import type { Real } from '../scalar/real.js';
import type { Scalar } from '../scalar/scalar.js';
import type { VectorField } from './dormand-prince.js';
import { Integrator } from './integrator.js';
import { readStepOptions, STEP_KEYS, type StepOptions } from './options.js';

/** The options of `flow`. */
export interface FlowOptions<T> extends StepOptions {
  /** Called after each accepted step, with the state and the time that it reached. */
  readonly onStep?: (state: readonly T[], time: number) => void;
}

/** Integrates dx/dt = field(x, t) in floats, from a state of numbers. Read the result with `.value`. */
export function flow(field: VectorField<Real>, state: readonly number[], options: FlowOptions<Real>): Real[];
/**
 * Integrates dx/dt = field(x, t) by the adaptive Dormand-Prince 8(7) method, and returns the state at `to`.
 * A state of polynomials gives the expansion of the flow.
 * The method is explicit, so a stiff problem takes many steps.
 * @throws {@link FlowError} at a singularity or at the cap on steps.
 */
export function flow<T extends Scalar<T>>(
  field: VectorField<NoInfer<T>>,
  state: readonly (T | number)[],
  options: FlowOptions<NoInfer<T>>,
): T[];
export function flow<T extends Scalar<T>>(
  field: VectorField<T>,
  state: readonly (T | number)[],
  options: FlowOptions<T>,
): T[] {
  if (typeof field !== 'function') throw expected('flow', 'a function (state, time) => derivatives', field);
  if (!Array.isArray(state) || state.length === 0)
    throw expected('flow', 'a state that is an array of one or more values', state);
  checkKeys('flow', 'the options', options, [...STEP_KEYS, 'onStep']);
  if (options.onStep !== undefined && typeof options.onStep !== 'function')
    throw expected('flow', 'onStep to be a function', options.onStep);
  const initial = Array.from(state, lifterFor<T>('flow', state));
  const integrator = new Integrator(field, initial, readStepOptions('flow', options, state.length));
  let point = integrator.start(initial);
  while (!integrator.isDone(point)) {
    point = integrator.advance(point);
    options.onStep?.(point.state.slice(), point.time);
  }
  return point.state.slice();
}
