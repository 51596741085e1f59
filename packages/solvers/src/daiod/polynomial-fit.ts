// Weighted least squares in the polynomials that are orthonormal on the samples. Unlike powers of time they stay
// well conditioned, and each order adds one term without changing the others.

import { inner, sumOfSquares } from '../numerics/matrices.js';

/** One measurement of a quantity. */
export interface Sample {
  readonly seconds: number;
  readonly value: number;
  readonly sigma: number;
}

// An order must lower χ² by this much, which noise alone does once in 22 times.
const COST_OF_ORDER = 4;
// Neighbours among N independent residuals are correlated by more than this ÷ √N about once in 1,000 times.
const CHANCE_CORRELATION = 3;
const ROUND_OFF = 1e-12;

/** A polynomial in time through samples at distinct, increasing times. */
export class PolynomialFit {
  readonly order: number;
  readonly chiSquare: number;
  /** In sigmas. */
  private readonly residuals: readonly number[];
  private readonly samples: readonly Sample[];
  /** Each polynomial at the samples, over their sigmas: orthonormal vectors. */
  private readonly basis: number[][] = [];
  /** Row k: the parts of (time × polynomial k − 1) along polynomials 0 to k. */
  private readonly recurrence: number[][] = [];
  private readonly coefficients: number[] = [];

  /** Takes the order from `lowest` to `highest` that the samples favour. Both are less than their number. */
  constructor(samples: readonly Sample[], lowest: number, highest: number) {
    this.samples = samples;
    let remaining = samples.map(({ value, sigma }) => value / sigma);
    let best = { order: lowest, chiSquare: Infinity, remaining };
    for (let order = 0; order <= highest; order++) {
      const vector = this.extendBasis();
      const coefficient = inner(vector, remaining);
      this.coefficients.push(coefficient);
      remaining = remaining.map((x, n) => x - coefficient * vector[n]);
      const chiSquare = sumOfSquares(remaining);
      const isBetter = chiSquare + COST_OF_ORDER * (order - best.order) < best.chiSquare;
      if (order >= lowest && isBetter) best = { order, chiSquare, remaining };
    }
    this.order = best.order;
    this.chiSquare = best.chiSquare;
    this.residuals = best.remaining;
  }

  /** The samples less the coefficients. */
  get freedom(): number {
    return this.samples.length - this.order - 1;
  }

  /**
   * How many neighbouring samples are worth one independent one. It is 1 unless their errors clearly run together,
   * as those of a coarsely rounded or filtered measurement do.
   */
  get redundancy(): number {
    const { residuals, chiSquare, order } = this;
    const correlation = inner(residuals.slice(1), residuals) / chiSquare;
    if (!(correlation > CHANCE_CORRELATION / Math.sqrt(residuals.length))) return 1;
    return Math.min((1 + correlation) / (1 - correlation), residuals.length / (order + 1));
  }

  /** By how much the polynomial through the other samples would miss each one, in sigmas of that miss. */
  get misses(): number[] {
    const basis = this.basis.slice(0, this.order + 1);
    return this.residuals.map((residual, n) => {
      const unexplained = 1 - sumOfSquares(basis.map((vector) => vector[n]));
      return unexplained > ROUND_OFF ? residual / Math.sqrt(unexplained) : 0;
    });
  }

  valueAt(seconds: number): number {
    return inner(this.termsAt(seconds), this.coefficients);
  }

  /** The derivative of the value at this time with respect to each sample's value. */
  weightsAt(seconds: number): number[] {
    const terms = this.termsAt(seconds);
    return this.samples.map(
      ({ sigma }, n) => terms.reduce((sum, term, k) => sum + term * this.basis[k][n], 0) / sigma,
    );
  }

  private extendBasis(): number[] {
    const last = this.basis.at(-1);
    const vector = this.samples.map(({ seconds, sigma }, n) =>
      last ? this.scaled(seconds) * last[n] : 1 / sigma,
    );
    const parts = this.basis.map((earlier) => {
      const part = inner(earlier, vector);
      for (let n = 0; n < vector.length; n++) vector[n] -= part * earlier[n];
      return part;
    });
    const length = Math.sqrt(sumOfSquares(vector));
    const unit = vector.map((x) => x / length);
    this.recurrence.push([...parts, length]);
    this.basis.push(unit);
    return unit;
  }

  private termsAt(seconds: number): number[] {
    const terms: number[] = [];
    for (let k = 0; k <= this.order; k++) {
      const raised = k === 0 ? 1 : this.scaled(seconds) * terms[k - 1];
      terms.push((raised - inner(terms, this.recurrence[k])) / this.recurrence[k][k]);
    }
    return terms;
  }

  /** From −1 at the first sample to 1 at the last. */
  private scaled(seconds: number): number {
    const [first, last] = [this.samples[0].seconds, this.samples[this.samples.length - 1].seconds];
    return (2 * seconds - first - last) / (last - first);
  }
}
