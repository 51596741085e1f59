/** The control of the step size. It judges each degree apart, so that no degree can hide another's error. */
import type { CompiledFormula } from '../compile/compile.js';
import { DomainError } from '../errors.js';
import { degreeSizes } from '../matrices/entries.js';
import type { Scalar } from '../scalar/scalar.js';
import { checkNotCancelled } from '../splitting/subdivide.js';
import type { Algebra } from '../taylor/algebra.js';
import { Taylor } from '../taylor/taylor.js';
import { dormandPrinceStep, slopeAt, type VectorField } from './dormand-prince.js';
import { FlowError } from './flow-error.js';
import type { StepSettings } from './options.js';

/** A point of an integration, with all that is needed to resume from it. */
export interface Checkpoint<T> {
  readonly time: number;
  readonly state: readonly T[];
  /** The length of the next step to try. */
  readonly stride: number;
  /** The steps tried so far. */
  readonly steps: number;
}

type Stepper<T> = (state: readonly T[], time: number, step: number) => T[];

const SAFETY = 0.85;
const MAX_GROWTH = 5;
const MAX_SHRINKING = 0.2;
/** Against the time, a step this short no longer has distinct stages. */
const SHORTEST_STEP = 16 * Number.EPSILON;

/** By field, algebra and length of the state. */
const keptSteps = new WeakMap<object, WeakMap<Algebra, CompiledFormula[]>>();

function stepperFor<T extends Scalar<T>>(
  field: VectorField<T>,
  sample: readonly T[],
  compile: StepSettings['compile'],
): Stepper<T> {
  const [first]: readonly unknown[] = sample;
  if (!compile || !(first instanceof Taylor))
    return (state, time, step) =>
      dormandPrinceStep(field, state, state[0].constant(time), state[0].constant(step));
  const { algebra } = first;
  const kept = (compile === 'keep' && keptSteps.get(field)) || new WeakMap<Algebra, CompiledFormula[]>();
  const byLength = kept.get(algebra) ?? [];
  if (compile === 'keep') keptSteps.set(field, kept.set(algebra, byLength));
  // The types cannot say that the field serves traced values as well: `compile` promises it.
  const compiled = (byLength[sample.length] ??= algebra.compile(sample.length + 2, ([time, step, ...state]) =>
    dormandPrinceStep(field as unknown as VectorField<typeof time>, state, time, step),
  ));
  return (state, time, step) => compiled([time, step, ...(state as unknown as Taylor[])]) as unknown as T[];
}

export class Integrator<T extends Scalar<T>> {
  readonly #field: VectorField<T>;
  readonly #settings: StepSettings;
  readonly #stepper: Stepper<T>;

  /** `sample` is any state of the kind and length to integrate. */
  constructor(field: VectorField<T>, sample: readonly T[], settings: StepSettings) {
    this.#field = field;
    this.#settings = settings;
    this.#stepper = stepperFor(field, sample, settings.compile);
  }

  start(state: readonly T[]): Checkpoint<T> {
    const { from, to, initialStep } = this.#settings;
    const stride = initialStep ?? (from === to ? 0 : this.#guessStride(state));
    return { time: from, state, stride: Math.max(stride, 64 * SHORTEST_STEP * Math.abs(from)), steps: 0 };
  }

  isDone({ time }: Checkpoint<T>): boolean {
    return time === this.#settings.to;
  }

  /** Takes one step, as many times over as it needs to meet the tolerance. */
  advance({ time, state, stride, steps }: Checkpoint<T>): Checkpoint<T> {
    const { operation, to, maxStep, maxSteps } = this.#settings;
    let cause = 'the solution may be singular there';
    for (let growth = MAX_GROWTH; ; growth = 1) {
      checkNotCancelled(this.#settings);
      if (steps++ >= maxSteps) {
        const problem = `${maxSteps} steps did not reach ${to}; raise maxSteps or the tolerances`;
        throw new FlowError(operation, time, 'step-limit', problem);
      }
      const length = Math.min(stride, maxStep);
      const isLast = length >= Math.abs(to - time);
      if (!isLast && length <= SHORTEST_STEP * Math.abs(time))
        throw new FlowError(
          operation,
          time,
          'singular',
          `the step is too short for the time's digits; ${cause}`,
        );
      const end = isLast ? to : time + Math.sign(to - time) * length;
      let [next, excess] = [state, Infinity];
      try {
        const result = this.#stepper(state, time, end - time);
        next = result.slice(0, state.length);
        excess = this.#againstTolerance(result.slice(state.length), state, next);
      } catch (error) {
        // A step that is too long can put a stage outside the field's domain.
        if (!(error instanceof DomainError) || error instanceof FlowError) throw error;
        cause = error.message;
      }
      stride = Math.abs(end - time) * Math.min(growth, Math.max(MAX_SHRINKING, SAFETY * excess ** (-1 / 8)));
      if (excess <= 1) return { time: end, state: next, stride, steps };
    }
  }

  /** The worst ratio of a degree of `values` to what is allowed in it. Infinite if anything is not finite. */
  #againstTolerance(values: readonly T[], before: readonly T[], after: readonly T[]): number {
    const { absoluteTolerances, relativeTolerance } = this.#settings;
    let worst = 0;
    values.forEach((value, i) => {
      const [old, fresh] = [degreeSizes(before[i]), degreeSizes(after[i])];
      degreeSizes(value).forEach((size, d) => {
        const allowed = absoluteTolerances[i] + relativeTolerance * Math.max(old[d], fresh[d]);
        worst = Math.max(worst, Number.isFinite(size + fresh[d]) ? size / allowed : Infinity);
      });
    });
    return worst;
  }

  /** A hundredth of the time in which the state would change by its own size. */
  #guessStride(state: readonly T[]): number {
    const { operation, from, to } = this.#settings;
    const rate = this.#againstTolerance(slopeAt(this.#field, state, state[0].constant(from)), state, state);
    if (rate === Infinity) throw new FlowError(operation, from, 'singular', 'the field is not finite there');
    const size = this.#againstTolerance(state, state, state);
    return size > 1 && rate > 0 ? (0.01 * size) / rate : 1e-6 * Math.abs(to - from);
  }
}
