/** Values and derivatives at a point. */
import { checkPoint } from '../checks.js';
import { DomainError } from '../errors.js';
import type { Monomials } from '../kernels/monomials.js';
import { checkCoefficients, type Coefficients } from './polynomial.js';
import { substituteAffine } from './substitute.js';

let scratch = new Float64Array(0);

/** Every monomial's value at a point. The next call overwrites them. */
export function monomialValues(monomials: Monomials, point: ArrayLike<number>): Float64Array {
  if (scratch.length < monomials.size) scratch = new Float64Array(monomials.size);
  return monomials.valuesAt(point, scratch);
}

/** Sums from the highest degree down, so that the small terms are not lost against the constant part. */
export function sumTerms(coefficients: ArrayLike<number>, values: Float64Array): number {
  let [even, odd] = [0, 0];
  let m = coefficients.length - 1;
  for (; m > 1; m -= 2) {
    even += coefficients[m] * values[m];
    odd += coefficients[m - 1] * values[m - 1];
  }
  if (m === 1) even += coefficients[1] * values[1];
  return even + odd + coefficients[0];
}

export function evaluateAll(
  monomials: Monomials,
  polynomials: readonly Coefficients[],
  point: ArrayLike<number>,
): number[] {
  checkPoint('evaluate', point, monomials.variables);
  const values = monomialValues(monomials, point);
  return polynomials.map((coefficients) => {
    const value = sumTerms(coefficients, values);
    if (Number.isFinite(value)) return value;
    throw new DomainError(
      'evaluate',
      Array.from(point),
      `the value overflows at [${Array.from(point).join(', ')}]`,
    );
  });
}

/** The coefficients about another point, whose low degrees are the derivatives there. */
export function recentre(
  operation: string,
  monomials: Monomials,
  coefficients: Coefficients,
  point?: ArrayLike<number>,
): Coefficients {
  if (point === undefined) return coefficients;
  checkPoint(operation, point, monomials.variables);
  const shifted = coefficients.slice();
  for (let v = 0; v < monomials.variables; v++) substituteAffine(monomials, shifted, v, point[v], 1);
  checkCoefficients(operation, shifted);
  return shifted;
}

export function gradientOf({ variables, order }: Monomials, coefficients: ArrayLike<number>): number[] {
  const gradient: number[] = [];
  for (let v = 0; v < variables; v++) gradient.push(order < 1 ? 0 : coefficients[1 + v] + 0);
  return gradient;
}

export function hessianOf(
  { variables, order, timesVariable }: Monomials,
  coefficients: ArrayLike<number>,
): number[][] {
  const entry = (i: number, j: number): number =>
    order < 2 ? 0 : (i === j ? 2 : 1) * coefficients[timesVariable[(1 + i) * variables + j]] + 0;
  return Array.from({ length: variables }, (_, i) =>
    Array.from({ length: variables }, (_, j) => entry(i, j)),
  );
}
