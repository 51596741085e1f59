/** A cheap local search. It proves nothing, but a bound is tightest about the minimum. */
import type { Monomials } from '../kernels/monomials.js';
import { gradientOf, monomialValues } from '../taylor/evaluate.js';
import type { Coefficients } from '../taylor/polynomial.js';
import { quadraticTerm } from './quadratic.js';
import type { Form } from './region.js';
import { aboutOrigin, minimiseSeparable } from './separable.js';

/** A point of the region, the value there, and an estimate of the ellipsoid's Lagrange multiplier. */
export interface LowPoint {
  readonly point: number[];
  readonly value: number;
  readonly multiplier: number;
}

const MAX_STEPS = 4;

/** The value at a point, by Horner's rule up the tree. The gradient there replaces `slope`. */
function valueAndSlope(
  monomials: Monomials,
  coefficients: Coefficients,
  point: number[],
  slope: number[],
): number {
  const { size, parent, last } = monomials;
  const values = monomialValues(monomials, point);
  const sums = coefficients.slice();
  for (let v = 0; v < slope.length; v++) slope[v] = 0;
  for (let m = size - 1; m > 0; m--) {
    slope[last[m]] += sums[m] * values[parent[m]];
    sums[parent[m]] += sums[m] * point[last[m]];
  }
  return sums[0];
}

/** Steps to the lowest point of the polynomial's parabolas, again and again, until a step gains under `enough`. */
export function descend(
  monomials: Monomials,
  coefficients: Coefficients,
  form: Form | undefined,
  enough: number,
): LowPoint {
  const slope = gradientOf(monomials, coefficients);
  const parabolas = { slope, curvature: slope.map((_, v) => quadraticTerm(monomials, coefficients, v, v)) };
  let { point, multiplier } = minimiseSeparable(parabolas, form);
  let value = valueAndSlope(monomials, coefficients, point, slope);
  for (let step = 0, gain = Infinity; step < MAX_STEPS && gain > enough; step++) {
    const next = minimiseSeparable(aboutOrigin(parabolas, point), form);
    multiplier = next.multiplier;
    if (next.point.every((x, v) => x === point[v])) break;
    const nextValue = valueAndSlope(monomials, coefficients, next.point, slope);
    gain = value - nextValue;
    if (gain > 0) [point, value] = [next.point, nextValue];
  }
  return { point, value, multiplier };
}
