/** The bound term by term, and the round-off that every bound allows for. */
import type { Monomials } from '../kernels/monomials.js';
import { monomialValues } from '../taylor/evaluate.js';
import { MASK_BITS, maskOf, type Coefficients } from '../taylor/polynomial.js';

/** Below this, round-off is absolute. */
const SMALLEST_NORMAL = 2 ** -1022;

const oddTables = new WeakMap<Monomials, Int32Array>();

/** The variables of odd exponent in each monomial, as a mask. A monomial with none is never negative. */
export function oddVariables(monomials: Monomials): Int32Array {
  let odd = oddTables.get(monomials);
  if (odd) return odd;
  const { size, parent, last } = monomials;
  oddTables.set(monomials, (odd = new Int32Array(size)));
  for (let m = 1; m < size; m++) {
    const endsInSquare = parent[m] > 0 && last[parent[m]] === last[m];
    odd[m] = endsInSquare ? odd[parent[parent[m]]] : odd[parent[m]] | maskOf(last[m]);
  }
  return odd;
}

/** The variables that have a bit of their own and lie on a face of [−1, 1]ⁿ, as a mask. */
export function variablesOnFaces(point: readonly number[]): number {
  let mask = 0;
  for (let v = 0; v < Math.min(point.length, MASK_BITS); v++) if (Math.abs(point[v]) === 1) mask |= maskOf(v);
  return mask;
}

function isInexactSum(a: number, b: number): boolean {
  const sum = a + b;
  return sum - a !== b || sum - b !== a;
}

/** a + b, rounded down. */
export function sumDown(a: number, b: number): number {
  return isInexactSum(a, b) ? a + b - 2 * Number.EPSILON * Math.abs(a + b) : a + b;
}

function roundOffOf({ size, order }: Monomials, magnitude: number, growth: number): number {
  return (size + 4 * order + 16) * (Number.EPSILON * (magnitude + SMALLEST_NORMAL * growth));
}

/** A bound on the round-off in any sum of the terms at points within `reach`, underflow included. */
export function roundOff(monomials: Monomials, coefficients: Coefficients, reach: readonly number[]): number {
  const values = monomialValues(monomials, reach);
  let magnitude = 0;
  let growth = 0;
  for (let m = 0; m < coefficients.length; m++) {
    magnitude += Math.abs(coefficients[m]) * values[m];
    growth += values[m];
  }
  return coefficients.some((c) => c !== 0) ? roundOffOf(monomials, magnitude, growth) : 0;
}

/** The same for one reach, of 1 or more, in every variable. That spares the monomials' values. */
export function roundOffWithin(monomials: Monomials, coefficients: Coefficients, reach: number): number {
  const { start, order } = monomials;
  let magnitude = 0;
  let growth = 0;
  for (let d = order; d >= 0; d--) {
    magnitude *= reach;
    growth = growth * reach + 1;
    for (let m = start[d], end = start[d + 1]; m < end; m++) magnitude += Math.abs(coefficients[m]);
  }
  return magnitude && roundOffOf(monomials, magnitude, growth);
}

/** The sum of each term's range over [−1, 1]ⁿ, widened by its round-off if there is any. */
export function termsRange(monomials: Monomials, coefficients: Coefficients): [low: number, high: number] {
  const odd = oddVariables(monomials);
  let fall = 0;
  let rise = 0;
  let rounds = false;
  for (let m = coefficients.length - 1; m > 0; m--) {
    const size = Math.abs(coefficients[m]);
    const down = odd[m] === 0 && coefficients[m] > 0 ? 0 : size;
    const up = odd[m] === 0 ? size - down : size;
    rounds ||= isInexactSum(fall, down) || isInexactSum(rise, up);
    fall += down;
    rise += up;
  }
  const widening = rounds ? 1 + monomials.size * Number.EPSILON : 1;
  return [sumDown(coefficients[0], -fall * widening), -sumDown(-coefficients[0], -rise * widening)];
}
