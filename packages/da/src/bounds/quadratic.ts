/**
 * Lower bounds from a quadratic that lies under the polynomial on [−1, 1]ⁿ.
 *
 * About any point, with d the step from it and |dᵢ| ≤ Dᵢ, a term of degree k ≥ 2 obeys
 * |dᵅ| ≤ Dᵅ·Σ (αᵢ/k)·(dᵢ/Dᵢ)², by the inequality of means. So the polynomial lies above a quadratic that
 * touches it at the point. About the true minimum of a nearly linear polynomial, that bound is exact.
 */
import type { Monomials } from '../kernels/monomials.js';
import { gradientOf, monomialValues } from '../taylor/evaluate.js';
import type { Coefficients } from '../taylor/polynomial.js';
import { substituteAffine } from '../taylor/substitute.js';
import { clampToUnit, innermostPoint, walkOut, type Form } from './region.js';
import { aboutOrigin, FORM_ERROR, minimiseSeparable } from './separable.js';
import { oddVariables, roundOffWithin, variablesOnFaces } from './term-bound.js';

/** A polynomial in the step from a point of [−1, 1]ⁿ. */
export interface Expansion {
  readonly point: readonly number[];
  readonly coefficients: Coefficients;
  /** The longest step within the box, signed, in each variable. */
  readonly reach: readonly number[];
  /** Covers the round-off of the expansion and of the sums made from it. */
  readonly error: number;
}

/** A pivot below this share of the rest of its row would throw the minimum far outside the box. */
const WEAK_PIVOT = 1 / 8;

/** About a point, or else about the centre. */
export function expandAbout(monomials: Monomials, original: Coefficients, at?: readonly number[]): Expansion {
  const point = at ?? new Array<number>(monomials.variables).fill(0);
  const reach: number[] = [];
  let coefficients = original;
  if (at) {
    const shifted = (coefficients = original.slice());
    for (let v = 0; v < at.length; v++) substituteAffine(monomials, shifted, v, at[v], 1);
  }
  let farthest = 0;
  for (const x of point) {
    reach.push(x > 0 ? -1 - x : 1 - x);
    farthest = Math.max(farthest, Math.abs(x));
  }
  return { point, coefficients, reach, error: roundOffWithin(monomials, original, 1 + 2 * farthest) };
}

/** Σ over monomials of weight·exponent, for each variable. Sums up the tree, and so spoils `weights`. */
export function sumByVariable({ size, parent, last, variables }: Monomials, weights: Float64Array): number[] {
  const sums: number[] = [];
  for (let v = 0; v < variables; v++) sums.push(0);
  for (let m = size - 1; m > 0; m--) {
    sums[last[m]] += weights[m];
    weights[parent[m]] += weights[m];
  }
  return sums;
}

/** The coefficient of the product of two variables. */
export function quadraticTerm(
  monomials: Monomials,
  coefficients: Coefficients,
  i: number,
  j: number,
): number {
  return monomials.order < 2 ? 0 : coefficients[monomials.timesVariable[(1 + i) * monomials.variables + j]];
}

/** The curvatures of parabolas that lie under the terms of degree `lowest` and above. */
function curvatureUnder(
  monomials: Monomials,
  { point, coefficients, reach }: Expansion,
  lowest: number,
): number[] {
  const { size, degree, start, order } = monomials;
  const odd = oddVariables(monomials);
  // A step from a face has one sign, so more terms than the even ones are known to be positive.
  const twoSided = ~variablesOnFaces(point);
  const first = start[Math.min(lowest, order + 1)];
  const weights = monomialValues(monomials, reach).fill(0, 0, first);
  for (let m = first; m < size; m++) {
    const term = coefficients[m] * weights[m];
    const magnitude = Math.abs(term);
    weights[m] = ((odd[m] & twoSided) === 0 ? (magnitude - term) / 2 : magnitude) / degree[m];
  }
  return sumByVariable(monomials, weights).map((sum, v) => -sum / (reach[v] * reach[v]));
}

/** A bound from parabolas in one variable each, with the box and the ellipsoid kept whole. */
export function separableLow(monomials: Monomials, expansion: Expansion, form: Form | undefined): number {
  const { point, coefficients, error } = expansion;
  const curvature = curvatureUnder(monomials, expansion, 2).map(
    (under, v) => under + Math.max(0, quadraticTerm(monomials, coefficients, v, v)),
  );
  const under = aboutOrigin({ slope: gradientOf(monomials, coefficients), curvature }, point);
  return coefficients[0] + under.constant + minimiseSeparable(under, form).low - error;
}

/**
 * The quadratic under the polynomial as rows [H | g/2] and a constant. Multiples of the constraints that hold
 * at the point are added: they are never positive in the region, and they level the slope at a minimum.
 */
function lagrangian(
  monomials: Monomials,
  expansion: Expansion,
  form: Form | undefined,
  multiplier: number,
): { rows: number[][]; constant: number } {
  const { point, coefficients } = expansion;
  const higher = curvatureUnder(monomials, expansion, 3);
  let constant = coefficients[0] - multiplier;
  const rows = point.map((x, i) => {
    const row = point.map((_, j) => quadraticTerm(monomials, coefficients, i, j) / (i === j ? 1 : 2));
    const scale = form ? form.scale[i] : 0;
    const radial = form ? scale * x + form.offset[i] : 0;
    const halfSlope = coefficients[1 + i] / 2 + multiplier * scale * radial;
    const face = Math.abs(x) === 1 ? Math.max(0, -halfSlope * x) : 0;
    constant += multiplier * radial * radial;
    row[i] += higher[i] + multiplier * scale * scale + face;
    row.push(halfSlope + face * x);
    return row;
  });
  return { rows, constant: constant - 16 * FORM_ERROR * multiplier };
}

/**
 * A bound with the cross terms kept whole, by completing the square in each variable in turn, and Newton's step.
 * It closes in on a minimum in a slanted valley or on a sphere, where parabolas in one variable do not.
 */
export function coupledLow(
  monomials: Monomials,
  expansion: Expansion,
  form: Form | undefined,
  multiplier: number,
): { low: number; point: number[] } {
  const { variables } = monomials;
  const { point, error } = expansion;
  const { rows, constant } = lagrangian(monomials, expansion, form, multiplier);
  const reach = [...expansion.reach.map(Math.abs), 1];
  let magnitude = rows.reduce((sum, row, i) => sum + Math.abs(row[i]) * reach[i] ** 2, 0);
  let drop = 0;
  rows.forEach((row, i) => {
    let rest = 0;
    for (let j = i + 1; j <= variables; j++) rest += (Math.abs(row[j]) * reach[j]) / reach[i];
    if (row[i] <= WEAK_PIVOT * rest) {
      // Adding a multiple of d² − reach², which is never positive, strengthens the pivot.
      drop += (rest - row[i]) * reach[i] ** 2;
      row[i] = rest;
    }
    if (rest === 0) return;
    drop += (row[variables] / row[i]) * row[variables];
    for (let j = i + 1; j < variables; j++) {
      const factor = row[j] / row[i];
      for (let k = j; k <= variables; k++) rows[j][k] -= factor * row[k];
    }
  });
  const step = point.map(() => 0);
  for (let i = variables - 1; i >= 0; i--) {
    let sum = rows[i][variables];
    for (let j = i + 1; j < variables; j++) sum += rows[i][j] * step[j];
    step[i] = -sum / rows[i][i] || 0;
  }
  const next = point.map((x, v) => clampToUnit(x + step[v]));
  // The backward error of a Cholesky factorisation.
  magnitude = (variables + 2) ** 2 * Number.EPSILON * (magnitude + 2 * drop);
  return {
    low: constant - drop - magnitude - error,
    point: form ? walkOut(form, innermostPoint(form), next) : next,
  };
}
