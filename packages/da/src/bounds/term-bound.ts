import type { Monomials } from '../kernels/monomials.js';

const evenTables = new WeakMap<Monomials, Uint8Array>();

/** 1 for each monomial whose exponents are all even, and which is therefore never negative. */
export function evenMonomials(monomials: Monomials): Uint8Array {
  let even = evenTables.get(monomials);
  if (even) return even;
  const { size, parent, last } = monomials;
  evenTables.set(monomials, (even = new Uint8Array(size)));
  even[0] = 1;
  for (let m = 1; m < size; m++) {
    if (parent[m] > 0 && last[parent[m]] === last[m]) even[m] = even[parent[parent[m]]];
  }
  return even;
}

/** Whether a + b rounds. */
export function isInexactSum(a: number, b: number): boolean {
  const sum = a + b;
  return sum - a !== b || sum - b !== a;
}

/** The sum of each non-constant term's minimum over [−1, 1]ⁿ, lowered by its round-off if there is any. */
export function termsLow(monomials: Monomials, coefficients: readonly number[]): number {
  const even = evenMonomials(monomials);
  let [low, magnitude, rounds] = [0, 0, false];
  for (let m = coefficients.length - 1; m > 0; m--) {
    const size = Math.abs(coefficients[m]);
    rounds ||= isInexactSum(magnitude, size);
    magnitude += size;
    if (!even[m] || coefficients[m] < 0) low -= size;
  }
  return rounds ? low - monomials.size * Number.EPSILON * magnitude : low;
}
