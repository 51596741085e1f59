/** Shortcuts for operands with few terms or few variables in use. */
import { countMonomials, type Monomials } from '../kernels/monomials.js';
import { workspaceFor, type Workspace } from '../kernels/workspace.js';
import { checkCoefficients, inspect, MASK_BITS, Polynomial, type VariableMask } from './polynomial.js';

/** A product done here costs about as much as this many in the kernels. */
const SPARSE_PRODUCT_COST = 6;
/** The fixed cost of working in a smaller algebra, in products. */
const SUBSPACE_COST = 400;

/** a·b term by term, or nothing if the dense kernels would be as quick. `a` is the one with few terms. */
export function sparseProduct(space: Workspace, a: Polynomial, b: Polynomial): Polynomial | undefined {
  const { monomials, order } = space;
  const { start, degree } = monomials;
  if (!a.support) return undefined;
  let products = 0;
  for (const i of a.support)
    products += Math.min(start[order - degree[i] + 1], b.support?.length ?? Infinity);
  if (SPARSE_PRODUCT_COST * products > space.products) return undefined;

  const out = space.zeros();
  const right = b.coefficients;
  const touched: number[] = [];
  let sum = 0;
  for (const i of a.support) {
    const left = a.coefficients[i];
    const end = start[order - degree[i] + 1];
    if (!b.support) {
      for (let j = 0; j < end; j++) sum += out[monomials.productOf(i, j)] += left * right[j];
      continue;
    }
    for (const j of b.support) {
      if (j >= end) break;
      const k = monomials.productOf(i, j);
      if (out[k] === 0) insertOnce(touched, k);
      sum += out[k] += left * right[j];
    }
  }
  out[0] = a.coefficients[0] * right[0];
  checkCoefficients('mul', out, sum);
  return b.support ? inspect(monomials, out, touched) : new Polynomial(out, a.mask | b.mask);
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
