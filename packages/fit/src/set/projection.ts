// z(x) = Qᵀ W (h(x) − h(x̂)): all the measurements of a track, as six numbers that are standard normal at the truth.

import { realState, type State } from '@iod/astro';
import { weightedSum, type Scalar } from '@iod/da';
import { difference, times, unitsOf, type Rows } from '@iod/solvers/internal';
import { factorsOf, sigmaAxes } from '../estimate/factors.js';
import { lineariseWith, tooFew, type Fit } from '../estimate/fit-orbit.js';
import { priorResiduals, type Prior } from '../priors/priors.js';
import type { FitProblem } from '../problem/problem.js';

/** The function z of a fit. States hold at the fit's own time. The least certain direction comes first. */
export class Projection {
  /** What a unit of each z adds to the state, to first order. */
  readonly axes: Rows;
  readonly #problem: FitProblem;
  readonly #seconds: number;
  readonly #priors: readonly Prior[];
  /** The rows of Qᵀ W, over the measurements and then the priors. */
  readonly #weights: Rows;
  readonly #centre: readonly number[];

  constructor(fit: Fit) {
    const { problem, state, seconds } = fit;
    // An estimate that a limit has moved is no farther from a truth that keeps the limit, so the ball still holds.
    const priors = fit.priors.filter(({ isLimit }) => !isLimit);
    let { factors } = fit;
    if (priors.length < fit.priors.length) {
      const { columns } = lineariseWith(problem, fit, priors);
      if (columns[0].length < 6) throw tooFew(problem);
      factors = factorsOf(columns, unitsOf(state));
    }
    const { length } = problem.measurements;
    this.axes = sigmaAxes(factors).reverse();
    [this.#problem, this.#seconds, this.#priors] = [problem, seconds, priors];
    this.#weights = factors.images
      .map((image) => [...problem.whitening.applyTransposed(image.slice(0, length)), ...image.slice(length)])
      .reverse();
    const computed = difference(
      problem.measurements.map(({ observed }) => observed),
      problem.offsets(fit),
    );
    this.#centre = [...computed, ...priorResiduals(priors, realState(state)).map(({ value }) => value)];
  }

  /** z, for floats or polynomials. */
  of<T extends Scalar<T>>(state: State<T>): T[] {
    const values = [
      ...this.#problem.computed({ state, seconds: this.#seconds }),
      ...priorResiduals(this.#priors, state),
    ];
    const changes = values.map((value, n) => value.sub(this.#centre[n]));
    return this.#weights.map((row) => weightedSum(changes, row));
  }

  at(state: State): number[] {
    return this.of(realState(state)).map(({ value }) => value);
  }

  /** What an error of the measurements, in their units, adds to z. */
  ofError(column: readonly number[]): number[] {
    return times(
      this.#weights.map((row) => row.slice(0, column.length)),
      column,
    );
  }
}
