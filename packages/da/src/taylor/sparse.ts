/** Shortcuts for operands with few terms or few variables in use. */
import { countMonomials, type Monomials } from '../kernels/monomials.js';
import { workspaceFor, type Workspace } from '../kernels/workspace.js';
import { combineInto } from './linear.js';
import { checkCoefficients, inspect, MASK_BITS, Polynomial } from './polynomial.js';
import type { Coefficients, VariableMask } from './polynomial.js';

/** What a product done here costs, in products of the kernels: with a dense operand, and with a listed one. */
const PRODUCT_COST = { dense: 6, listed: 16 };
/** The fixed cost of working in a smaller algebra, in products. */
const SUBSPACE_COST = 400;

/** a·b term by term, or nothing if the kernels would be as quick. `a` is the one with few terms. */
export function sparseProduct(
  space: Workspace,
  a: Polynomial,
  b: Polynomial,
  subspace?: Subspace,
): Polynomial | undefined {
  const { monomials, order } = space;
  const { start, degree } = monomials;
  if (!a.support) return undefined;
  let cost = 0;
  for (const i of a.support) {
    const room = start[order - degree[i] + 1];
    // A constant part times a dense operand needs no table.
    cost += b.support
      ? PRODUCT_COST.listed * Math.min(room, b.support.length)
      : (i === 0 ? 2 : PRODUCT_COST.dense) * room;
  }
  if (cost > (subspace ? subspace.space.products + SUBSPACE_COST : space.products)) return undefined;

  const out = space.zeros();
  const touched: number[] | undefined = b.support && [];
  let sum = 0;
  for (const i of a.support) {
    const left = a.coefficients[i];
    sum += touched
      ? addTermTimesFew(monomials, out, left, i, b, touched)
      : addTermTimesAll(monomials, out, left, i, b.coefficients);
  }
  out[0] = a.coefficients[0] * b.coefficients[0];
  checkCoefficients('mul', out, sum);
  return touched ? inspect(monomials, out, touched) : new Polynomial(out, a.mask | b.mask);
}

/** out += left·(monomial i)·right. Returns the sum of what it wrote. */
function addTermTimesAll(
  monomials: Monomials,
  out: number[],
  left: number,
  i: number,
  right: Coefficients,
): number {
  if (i === 0) return combineInto(1, out, left, right);
  const { start, order, degree, products } = monomials;
  const end = start[order - degree[i] + 1];
  let sum = 0;
  let j = 0;
  for (; j < end && j < i; j++) sum += out[monomials.productOf(i, j)] += left * right[j];
  const { index } = products;
  for (const row = j < end ? products.row[i] : 0; j < end; j++) sum += out[index[row + j]] += left * right[j];
  return sum;
}

/** The same for a `right` whose terms are listed. Notes where it wrote in `touched`. */
function addTermTimesFew(
  monomials: Monomials,
  out: number[],
  left: number,
  i: number,
  right: Polynomial,
  touched: number[],
): number {
  const end = monomials.start[monomials.order - monomials.degree[i] + 1];
  let sum = 0;
  for (const j of right.support ?? []) {
    if (j >= end) break;
    const k = monomials.productOf(i, j);
    if (out[k] === 0) insertOnce(touched, k);
    sum += out[k] += left * right.coefficients[j];
  }
  return sum;
}

/** Products come nearly in order, so the place is found from the end. */
function insertOnce(rising: number[], value: number): void {
  let place = rising.length;
  while (place > 0 && rising[place - 1] > value) place--;
  if (place > 0 && rising[place - 1] === value) return;
  rising.push(value);
  for (let k = rising.length - 1; k > place; k--) rising[k] = rising[k - 1];
  rising[place] = value;
}

/** The algebra of some of the variables, and where each of its monomials lies in the whole. */
export interface Subspace {
  readonly space: Workspace;
  readonly indices: readonly number[];
}

/** The index in `to` of each monomial of `from` up to the lower order, when variable v becomes `targets[v]`. */
export function embedding(from: Monomials, to: Monomials, targets: readonly number[]): number[] {
  const indices = [0];
  for (let m = 1; m < from.start[Math.min(from.order, to.order) + 1]; m++) {
    const [parent, target] = [indices[from.parent[m]], targets[from.last[m]]];
    indices.push(parent < 0 || target < 0 ? -1 : to.timesVariable[parent * to.variables + target]);
  }
  return indices;
}

/** The subspace of the variables in a mask, or nothing if it would save too little. */
export function findSubspace(whole: Workspace, mask: VariableMask): Subspace | undefined {
  if (mask >= 1 << MASK_BITS) return undefined;
  const used: number[] = [];
  for (let v = 0; mask >> v > 0; v++) if ((mask >> v) & 1) used.push(v);
  const variables = Math.max(1, used.length);
  if (whole.products - countMonomials(2 * variables, whole.order) < SUBSPACE_COST + 4 * whole.size)
    return undefined;
  const space = workspaceFor(variables, whole.order, whole.kernels.backend);
  return { space, indices: embedding(space.monomials, whole.monomials, used.length > 0 ? used : [0]) };
}
