/** Changes of one variable at a time, in place. */
import type { Monomials } from '../kernels/monomials.js';

type Values = number[] | Float64Array;

const chainTables = new WeakMap<Monomials, Int32Array[]>();

/**
 * A polynomial is a sum of univariate ones in any variable v: those on the chains m, m·v, m·v², … for each m
 * without v. The table lists each chain of two or more as its length followed by its indices.
 */
function chainsOf(monomials: Monomials, variable: number): Int32Array {
  let tables = chainTables.get(monomials);
  if (!tables) chainTables.set(monomials, (tables = []));
  if (tables[variable]) return tables[variable];
  const { start, order, degree, timesVariable, variables } = monomials;
  const table: number[] = [];
  for (let base = 0; base < start[order]; base++) {
    if (monomials.exponentOf(base, variable) > 0) continue;
    table.push(order - degree[base] + 1, base);
    for (let m = base; degree[m] < order;) table.push((m = timesVariable[m * variables + variable]));
  }
  return (tables[variable] = Int32Array.from(table));
}

/** δ → shift + scale·δ in one variable, by repeated synthetic division. */
export function substituteAffine(
  monomials: Monomials,
  values: Values,
  variable: number,
  shift: number,
  scale: number,
): void {
  if (shift === 0 && scale === 1) return;
  const chains = chainsOf(monomials, variable);
  for (let at = 0; at < chains.length; at += chains[at] + 1) {
    const top = at + chains[at];
    for (let first = at + 1; first < top && shift !== 0; first++) {
      let carried = values[chains[top]];
      for (let k = top - 1; k >= first; k--) carried = values[chains[k]] += shift * carried;
    }
    for (let k = at + 2, factor = scale; k <= top && scale !== 1; k++, factor *= scale)
      values[chains[k]] *= factor;
  }
}

export function differentiate(
  monomials: Monomials,
  values: ArrayLike<number>,
  variable: number,
  out: Values,
): void {
  const chains = chainsOf(monomials, variable);
  for (let at = 0; at < chains.length; at += chains[at] + 1) {
    for (let k = 1; k < chains[at]; k++) out[chains[at + k]] = k * values[chains[at + k + 1]];
  }
}

export function integrate(
  monomials: Monomials,
  values: ArrayLike<number>,
  variable: number,
  out: Values,
): void {
  const chains = chainsOf(monomials, variable);
  for (let at = 0; at < chains.length; at += chains[at] + 1) {
    for (let k = 1; k < chains[at]; k++) out[chains[at + k + 1]] = values[chains[at + k]] / k;
  }
}
