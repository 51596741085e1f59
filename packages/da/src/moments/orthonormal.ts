/**
 * Rewrites a polynomial in the polynomials that are orthonormal for its inputs: Hermite's for a Gaussian and
 * Legendre's for a uniform one. There the mean is the first coefficient and a covariance is a dot product.
 */
import type { Monomials } from '../kernels/monomials.js';

/** How an input δ is spread: standard normal, or uniform on [−1, 1]. */
export type InputDistribution = 'gaussian' | 'uniform';

/** bₖ of the recurrence x·φₖ = bₖ₊₁·φₖ₊₁ + bₖ·φₖ₋₁. */
export const RECURRENCES: Record<InputDistribution, (k: number) => number> = {
  gaussian: Math.sqrt,
  uniform: (k) => k / Math.sqrt(4 * k * k - 1),
};

/** Row n holds xⁿ as a sum of φ₀ to φₙ. No entry is negative, so none suffers cancellation. */
function powersInBasis(distribution: InputDistribution, order: number): number[][] {
  const b = RECURRENCES[distribution];
  const rows = [[1]];
  for (let n = 1; n <= order; n++) {
    const row = new Array<number>(n + 1).fill(0);
    for (let k = n - 1; k >= 0; k -= 2) {
      row[k + 1] += b(k + 1) * rows[n - 1][k];
      if (k > 0) row[k - 1] += b(k) * rows[n - 1][k];
    }
    rows.push(row);
  }
  return rows;
}

/** Changes the basis in place, one variable at a time. `coefficients` may stop at the end of any degree. */
export function toOrthonormal(
  monomials: Monomials,
  coefficients: Float64Array,
  distributions: readonly InputDistribution[],
): Float64Array {
  const { variables, start, degree, timesVariable } = monomials;
  const order = degree[coefficients.length - 1];
  const tables = new Map([...new Set(distributions)].map((kind) => [kind, powersInBasis(kind, order)]));
  // The indices of m, m·δ, m·δ², … for a monomial m that is free of this δ.
  const chain = new Int32Array(order + 1);
  for (let v = 0; v < variables; v++) {
    const powers = tables.get(distributions[v]) as number[][];
    for (let m = 0; m < start[order]; m++) {
      if (monomials.exponentOf(m, v) > 0) continue;
      chain[0] = m;
      for (let n = 1; n <= order - degree[m]; n++) {
        chain[n] = timesVariable[chain[n - 1] * variables + v];
        const coefficient = coefficients[chain[n]];
        if (coefficient === 0) continue;
        coefficients[chain[n]] = 0;
        for (let k = n; k >= 0; k -= 2) coefficients[chain[k]] += coefficient * powers[n][k];
      }
    }
  }
  return coefficients;
}
