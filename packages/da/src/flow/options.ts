import { checkInteger, expected, oneEach } from '../checks.js';
import type { SplitOptions } from '../splitting/options.js';

/** The span of an integration and the control of its steps. Times are in the field's own unit. */
export interface StepOptions {
  /** The time of the initial state, 0 by default. */
  readonly from?: number;
  /** The time to reach. It may be earlier than `from`. */
  readonly to: number;
  /**
   * A step's error may be `absoluteTolerance` + `relativeTolerance` × size, in each degree of each component.
   * The size of a degree is the sum of its coefficients' magnitudes. 1e-12 by default.
   */
  readonly relativeTolerance?: number;
  /** In the state's units: one positive number for all components, or one each. 1e-12 by default. */
  readonly absoluteTolerance?: number | readonly number[];
  /** The length of the first step to try. By default it is guessed from the first derivative. */
  readonly initialStep?: number;
  /** The longest step. Set it if the field has a brief feature that a long step could pass over. */
  readonly maxStep?: number;
  /** The most steps from the start to the end, rejected ones included. 100,000 by default. */
  readonly maxSteps?: number;
  /**
   * Traces the whole step once with {@link Algebra.compile}, which is faster. The field then works on traced
   * values, so it may use only the methods of `Scalar` and cannot read `value`. It does nothing for floats.
   * `'keep'` also keeps the trace for later calls with the same field, which must then never change.
   */
  readonly compile?: boolean | 'keep';
  /** Stops the work with a `CancelledError`. It is read before each step. */
  readonly signal?: SplitOptions['signal'];
}

export interface StepSettings extends Pick<StepOptions, 'initialStep' | 'signal'> {
  readonly operation: string;
  readonly from: number;
  readonly to: number;
  readonly relativeTolerance: number;
  readonly absoluteTolerances: readonly number[];
  readonly maxStep: number;
  readonly maxSteps: number;
  readonly compile: boolean | 'keep';
}

// prettier-ignore
export const STEP_KEYS: readonly (keyof StepOptions)[] = [
  'from', 'to', 'relativeTolerance', 'absoluteTolerance', 'initialStep', 'maxStep', 'maxSteps', 'compile', 'signal',
];

export function readStepOptions(operation: string, options: StepOptions, components: number): StepSettings {
  const { from = 0, to, relativeTolerance = 1e-12, absoluteTolerance = 1e-12, initialStep, signal } = options;
  const { maxStep = Infinity, maxSteps = 100_000, compile = false } = options;
  const checkPositive = (name: string, value: number): number => {
    if (typeof value === 'number' && value > 0) return value;
    throw expected(operation, `a positive ${name}`, value);
  };
  if (!Number.isFinite(from)) throw expected(operation, 'a finite time `from`', from);
  if (!Number.isFinite(to) || !Number.isFinite(to - from))
    throw expected(operation, 'a finite time `to`', to);
  if (!(Number.isFinite(relativeTolerance) && relativeTolerance >= 0))
    throw expected(operation, 'a relativeTolerance of 0 or more', relativeTolerance);
  return {
    operation,
    from,
    to,
    relativeTolerance,
    absoluteTolerances: Array.from(
      oneEach(operation, 'absoluteTolerance', absoluteTolerance, components),
      (each) => checkPositive('absoluteTolerance', each),
    ),
    initialStep: initialStep === undefined ? undefined : checkPositive('initialStep', initialStep),
    maxStep: checkPositive('maxStep', maxStep),
    maxSteps: checkInteger(operation, 'maxSteps', maxSteps, 1),
    compile,
    signal,
  };
}
