// The matrix W that turns the errors of a track's measurements into independent standard-normal variables.

import { inner, sumOfSquares } from '@iod/solvers/internal';

/** Two rows whose white noise is correlated. */
export interface CorrelatedRows {
  readonly first: number;
  readonly second: number;
  readonly correlation: number;
}

/** One factor I − shrink·v vᵀ of W, which undoes the covariance I + v vᵀ. */
interface Factor {
  readonly direction: readonly number[];
  readonly shrink: number;
}

/** W for white noise plus errors that many measurements share. It is never formed, so its cost is linear in the rows. */
export class Whitening {
  readonly #weights: readonly number[];
  readonly #pairs: readonly CorrelatedRows[];
  readonly #factors: Factor[] = [];

  /**
   * @param sigmas An infinite one leaves its row out.
   * @param shared What one sigma of each shared error adds to every measurement.
   */
  constructor(
    sigmas: readonly number[],
    pairs: readonly CorrelatedRows[],
    shared: readonly (readonly number[])[],
  ) {
    this.#weights = sigmas.map((sigma) => 1 / sigma);
    this.#pairs = pairs.filter(({ first, second }) => sigmas[first] + sigmas[second] < Infinity);
    for (const column of shared) {
      const direction = this.apply(column);
      const root = Math.sqrt(1 + sumOfSquares(direction));
      this.#factors.push({ direction, shrink: 1 / (root * (1 + root)) });
    }
  }

  /** W·values. */
  apply(values: readonly number[]): number[] {
    const white = values.map((value, n) => value * this.#weights[n]);
    for (const { first, second, correlation } of this.#pairs)
      white[second] = (white[second] - correlation * white[first]) / Math.sqrt(1 - correlation ** 2);
    for (const factor of this.#factors) reduce(white, factor);
    return white;
  }

  /** Wᵀ·white, or that of W's first few `factors`. */
  applyTransposed(white: readonly number[], factors = this.#factors.length): number[] {
    const values = [...white];
    for (let k = factors - 1; k >= 0; k--) reduce(values, this.#factors[k]);
    for (const { first, second, correlation } of this.#pairs) {
      values[second] /= Math.sqrt(1 - correlation ** 2);
      values[first] -= correlation * values[second];
    }
    return values.map((value, n) => value * this.#weights[n]);
  }

  /** The diagonal of WᵀW, which is the inverse of the errors' covariance. */
  precisions(): number[] {
    const diagonal = this.#weights.map((weight) => weight ** 2);
    for (const { first, second, correlation } of this.#pairs)
      for (const row of [first, second]) diagonal[row] /= 1 - correlation ** 2;
    this.#factors.forEach(({ direction }, k) => {
      const size = 1 + sumOfSquares(direction);
      this.applyTransposed(direction, k).forEach((value, n) => (diagonal[n] -= value ** 2 / size));
    });
    return diagonal;
  }
}

function reduce(values: number[], { direction, shrink }: Factor): void {
  const along = shrink * inner(direction, values);
  for (let n = 0; n < values.length; n++) values[n] -= along * direction[n];
}
