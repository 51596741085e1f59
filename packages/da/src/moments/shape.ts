/** The third and fourth moments, from the whole square of a polynomial: E[q³] = ⟨q, q²⟩ and E[q⁴] = ⟨q², q²⟩. */
import { AlgebraSizeError } from '../errors.js';
import { countMonomials, Monomials } from '../kernels/monomials.js';
import { dot } from '../matrices/products.js';
import { toOrthonormal, type InputDistribution } from './orthonormal.js';

/** These keep one output under about a second and 100 MB. */
const MAX_TERMS = 20_000;
const MAX_SQUARE_TERMS = 2 ** 20;

/** The variables and the degree that the polynomial really has. */
function extentOf(monomials: Monomials, coefficients: Float64Array): { used: number[]; degree: number } {
  const used = new Set<number>();
  let degree = 0;
  coefficients.forEach((coefficient, index) => {
    if (coefficient === 0) return;
    degree = monomials.degree[index];
    for (let m = index; m > 0; m = monomials.parent[m]) used.add(monomials.last[m]);
  });
  return { used: [...used].sort((a, b) => a - b), degree };
}

function checkSize(operation: string, variables: number, degree: number): void {
  for (const [what, count, limit] of [
    ['terms', countMonomials(variables, degree), MAX_TERMS],
    ['terms in its square', countMonomials(variables, 2 * degree), MAX_SQUARE_TERMS],
  ] as const) {
    if (count <= limit) continue;
    const need = `a polynomial of degree ${degree} in ${variables} variables has ${count} ${what}`;
    throw new AlgebraSizeError(operation, count, `${need}; the limit is ${limit}`);
  }
}

function wholeSquare(
  { size, parent, last, timesVariable, variables }: Monomials,
  q: Float64Array,
): Float64Array {
  const square = new Float64Array(size);
  // products[j] is the index of monomial i times monomial j.
  const products = new Int32Array(q.length);
  for (let i = 0; i < q.length; i++) {
    if (q[i] === 0) continue;
    products[0] = i;
    for (let j = 1; j <= i; j++) products[j] = timesVariable[products[parent[j]] * variables + last[j]];
    for (let j = 0; j < i; j++) square[products[j]] += 2 * q[i] * q[j];
    square[products[i]] += q[i] * q[i];
  }
  return square;
}

/** E[q³] and E[q⁴] of a polynomial that is not constant. */
export function thirdAndFourth(
  operation: string,
  monomials: Monomials,
  coefficients: Float64Array,
  distributions: readonly InputDistribution[],
): [third: number, fourth: number] {
  const { used, degree } = extentOf(monomials, coefficients);
  checkSize(operation, used.length, degree);
  const wide = new Monomials(used.length, 2 * degree);
  const sources = new Int32Array(wide.start[degree + 1]);
  for (let m = 1; m < sources.length; m++)
    sources[m] = monomials.timesVariable[sources[wide.parent[m]] * monomials.variables + used[wide.last[m]]];
  const q = Float64Array.from(sources, (source) => coefficients[source]);
  const kinds = used.map((v) => distributions[v]);
  const square = toOrthonormal(wide, wholeSquare(wide, q), kinds);
  return [dot(toOrthonormal(wide, q, kinds), square), dot(square, square)];
}
