/**
 * Lower bounds from a quadratic that lies under the polynomial on [−1, 1]ⁿ.
 *
 * About any point, with d the step from it and |dᵢ| ≤ Dᵢ, a term of degree k ≥ 2 obeys
 * |dᵅ| ≤ Dᵅ·Σ (αᵢ/k)·(dᵢ/Dᵢ)², by the inequality of means. So the polynomial lies above a sum of parabolas in
 * one variable each, which touches it at the point. At the true minimum of a nearly linear polynomial that is exact.
 */
import type { Monomials } from '../kernels/monomials.js';
import { gradientOf, monomialValues, sumTerms } from '../taylor/evaluate.js';
import { substituteAffine } from '../taylor/substitute.js';
import type { Ellipsoid } from './region.js';
import { minimiseSeparable, type Separable, type SeparableMinimum } from './separable.js';
import { evenMonomials } from './term-bound.js';

/** Lifts a semidefinite quadratic clear of round-off, relative to its size. */
const DEFINITE_MARGIN = 1e-9;

/** Σ over monomials of weight·exponent, for each variable. Sums up the tree, and so spoils `weights`. */
export function sumByVariable({ size, parent, last, variables }: Monomials, weights: Float64Array): number[] {
  const sums = new Array<number>(variables).fill(0);
  for (let m = size - 1; m > 0; m--) {
    sums[last[m]] += weights[m];
    weights[parent[m]] += weights[m];
  }
  return sums;
}

const squareOf = ({ timesVariable, variables }: Monomials, v: number): number =>
  timesVariable[(1 + v) * variables + v];

/** The curvatures of parabolas that lie under the terms of degree `lowest` and above, for |d| ≤ reach. */
function curvatureUnder(
  monomials: Monomials,
  coefficients: readonly number[],
  reach: readonly number[],
  lowest: number,
): number[] {
  const { size, degree, start, order, variables } = monomials;
  const even = evenMonomials(monomials);
  const weights = monomialValues(monomials, reach).fill(0, 0, start[Math.min(lowest, order + 1)]);
  for (let m = 1; m < size; m++)
    weights[m] *= even[m] && coefficients[m] > 0 ? 0 : Math.abs(coefficients[m]) / degree[m];
  const curvature = sumByVariable(monomials, weights);
  for (let v = 0; v < variables; v++) {
    curvature[v] /= -(reach[v] * reach[v]);
    if (lowest === 2 && order >= 2) curvature[v] += Math.max(0, coefficients[squareOf(monomials, v)]);
  }
  return curvature;
}

/** A bound on the round-off in any sum of the terms at points within `reach`. */
export function roundOff(
  monomials: Monomials,
  coefficients: readonly number[],
  reach?: readonly number[],
): number {
  const values = reach && monomialValues(monomials, reach);
  let magnitude = 0;
  for (let m = 0; m < coefficients.length; m++)
    magnitude += Math.abs(coefficients[m]) * (values ? values[m] : 1);
  return (monomials.size + 4 * monomials.order + 16) * Number.EPSILON * magnitude;
}

/** A sum of parabolas plus a constant, written about `point`, as one written about the origin. */
function aboutOrigin(
  slope: readonly number[],
  curvature: readonly number[],
  point: readonly number[],
): Separable & { constant: number } {
  let constant = 0;
  point.forEach((x, v) => (constant += (curvature[v] * x - slope[v]) * x));
  return { slope: slope.map((s, v) => s - 2 * curvature[v] * point[v]), curvature, constant };
}

/** A lower bound that is tight about `point`, and a step from there towards the minimum. */
export function lowAbout(
  monomials: Monomials,
  coefficients: readonly number[],
  point: readonly number[],
  ellipsoid?: Ellipsoid,
): SeparableMinimum {
  const shifted = coefficients.slice();
  point.forEach((x, v) => substituteAffine(monomials, shifted, v, x, 1));
  const slope = gradientOf(monomials, shifted);
  const under = aboutOrigin(
    slope,
    curvatureUnder(
      monomials,
      shifted,
      point.map((x) => 1 + Math.abs(x)),
      2,
    ),
    point,
  );
  const error = roundOff(
    monomials,
    coefficients,
    point.map((x) => 1 + 2 * Math.abs(x)),
  );
  const low = shifted[0] + under.constant + minimiseSeparable(under, ellipsoid).low - error;
  // The polynomial's own curvatures point to its minimum better than the cautious ones do.
  const curvature = slope.map((_, v) => (monomials.order < 2 ? 0 : shifted[squareOf(monomials, v)]));
  return { low, point: minimiseSeparable(aboutOrigin(slope, curvature, point), ellipsoid).point };
}

/**
 * Where the quadratic part is convex, its minimum over all space, with the cross terms kept whole.
 * That closes in on a minimum at the bottom of a slanted valley, where parabolas in one variable do not.
 */
export function convexLow(
  monomials: Monomials,
  coefficients: readonly number[],
): SeparableMinimum | undefined {
  const { variables, order, timesVariable } = monomials;
  if (order < 2) return undefined;
  const squares = Array.from({ length: variables }, (_, v) => coefficients[squareOf(monomials, v)]);
  if (squares.some((square) => square < 0)) return undefined;
  const higher = curvatureUnder(
    monomials,
    coefficients,
    squares.map(() => 1),
    3,
  );
  const margin = DEFINITE_MARGIN * Math.max(...squares);
  // Completing the square in each variable in turn, on the rows [H | g/2].
  const rows = squares.map((square, i) => [
    ...squares.map((_, j) =>
      i === j ? square + higher[i] + margin : coefficients[timesVariable[(1 + i) * variables + j]] / 2,
    ),
    coefficients[1 + i] / 2,
  ]);
  let drop = variables * margin;
  for (let i = 0; i < variables; i++) {
    const pivot = rows[i][i];
    if (!(pivot > 0)) return undefined;
    drop += rows[i][variables] ** 2 / pivot;
    for (let j = i + 1; j < variables; j++) {
      for (let k = j; k <= variables; k++) rows[j][k] -= (rows[i][j] / pivot) * rows[i][k];
    }
  }
  const point = squares.map(() => 0);
  for (let i = variables - 1; i >= 0; i--) {
    point[i] =
      -point.reduce((sum, x, j) => (j > i ? sum + rows[i][j] * x : sum), rows[i][variables]) / rows[i][i];
  }
  const low =
    coefficients[0] - drop * (1 + 4 * variables * Number.EPSILON) - roundOff(monomials, coefficients);
  return { low, point: point.map((x) => Math.max(-1, Math.min(1, x))) };
}

export function valueAt(
  monomials: Monomials,
  coefficients: readonly number[],
  point: readonly number[],
): number {
  return sumTerms(coefficients, monomialValues(monomials, point));
}
